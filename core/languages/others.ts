import { conventions } from '../text/conventions.ts';
import { words } from '../text/word-list.ts';
import type { Definition } from './define.ts';

const ORDINAL_STOP = conventions({ ordinalStop: true });

/** Languages of which we know a line's worth. One that gains more leaves this list for a folder. */
export const OTHER_LANGUAGES: readonly Definition[] = [
  { code: 'ar', wordOrder: 'head-initial', stemmer: 'arabic' },
  { code: 'az', wordOrder: 'postpositional' },
  { code: 'be', wordOrder: 'genitive-follows' },
  { code: 'bg', wordOrder: 'genitive-follows' },
  { code: 'bn', wordOrder: 'postpositional' },
  { code: 'br', wordOrder: 'head-initial' },
  { code: 'bs', wordOrder: 'genitive-follows' },
  { code: 'cy', wordOrder: 'head-initial' },
  { code: 'et', wordOrder: 'postpositional', conventions: ORDINAL_STOP },
  { code: 'eu', wordOrder: 'postpositional', stemmer: 'basque' },
  { code: 'fa', wordOrder: 'head-initial' },
  { code: 'ga', wordOrder: 'head-initial', stemmer: 'irish' },
  { code: 'he', signOfProse: /\p{sc=Hebrew}/u, wordOrder: 'head-initial' },
  { code: 'hi', wordOrder: 'postpositional' },
  { code: 'hu', wordOrder: 'postpositional', conventions: ORDINAL_STOP, stemmer: 'hungarian' },
  { code: 'hy', stemmer: 'armenian' },
  { code: 'is', conventions: ORDINAL_STOP },
  { code: 'ka', wordOrder: 'postpositional' },
  { code: 'kk', wordOrder: 'postpositional' },
  { code: 'la', wordOrder: 'head-initial' },
  { code: 'lv', conventions: ORDINAL_STOP },
  { code: 'mk', wordOrder: 'genitive-follows' },
  { code: 'mo', stemmer: 'romanian' },
  { code: 'mr', wordOrder: 'postpositional' },
  { code: 'ms', wordOrder: 'head-initial' },
  { code: 'oc', wordOrder: 'head-initial' },
  { code: 'sq', wordOrder: 'head-initial' },
  {
    code: 'sr',
    shibboleths: {
      neighbours: ['hr'],
      words: words(`vreme gde ovde mesto pre posle uvek deo dve primer reč reči sledeći sledeće takođe tačno
      uslov opšte lepo umesto vrednost promena izmene uspeo`),
    },
    wordOrder: 'genitive-follows',
    conventions: ORDINAL_STOP,
  },
  { code: 'sw', wordOrder: 'head-initial' },
  { code: 'ta', wordOrder: 'postpositional', stemmer: 'tamil' },
  { code: 'te', wordOrder: 'postpositional' },
  { code: 'th', signOfProse: /\p{sc=Thai}/u, wordOrder: 'head-initial' },
  { code: 'tl', wordOrder: 'head-initial' },
  { code: 'ur', wordOrder: 'postpositional' },
  { code: 'vi', wordOrder: 'head-initial' },
];
