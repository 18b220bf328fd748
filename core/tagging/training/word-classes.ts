import { hashText } from '../../hash.ts';
import type { Entry } from '../dictionary/dictionary.ts';
import { classKeys } from '../tagger/dictionary-features.ts';
import { fold } from '../tagger/features.ts';
import type { TaggedWord } from '../tagger/tagger.ts';

/** This many of the commonest words are each a class of their own. */
const FREQUENT_WORDS = 60;
/** Beyond this many, the longest forms are left out of the model: their endings say enough. */
const MAX_LEXICON_FORMS = 400_000;
/** A paradigm or an ending has a class once this many words share it, of the tags that have this share of them. */
const ANALOGY = { words: 4, share: 0.2 };

/** From a form's hash to the readings that a lexicon gives it. */
export function listedClasses(
  words: readonly TaggedWord[],
  lexicon: ReadonlyMap<string, ReadonlySet<string>> = new Map(),
): Map<number, string> {
  const readings = new Map<string, string[]>();
  const shortestFirst = [...lexicon].sort((a, b) => a[0].length - b[0].length);
  for (const [form, names] of shortestFirst.slice(0, MAX_LEXICON_FORMS)) {
    const word = fold(form);
    readings.set(word, [...(readings.get(word) ?? []), ...names]);
  }
  const counts = new Map<string, number>();
  for (const word of words.map(({ form }) => fold(form))) counts.set(word, (counts.get(word) ?? 0) + 1);
  const frequent = [...counts].sort((a, b) => b[1] - a[1]).slice(0, FREQUENT_WORDS);
  for (const [word] of frequent) readings.set(word, [...(readings.get(word) ?? []), `=${word}`]);
  return new Map(
    Array.from(readings, ([word, names]) => [hashText(word), [...new Set(names)].sort().join(' ')]),
  );
}

/** From the keys of paradigms and endings to the parts of speech that the treebank's words with them have. */
export function analogyClasses(
  words: readonly TaggedWord[],
  entryOf: (form: string) => Entry,
): Map<number, string> {
  const votes = new Map<number, Map<string, number>>();
  for (const { form, upos } of new Map(words.map((word) => [fold(word.form) + word.upos, word])).values()) {
    const { readings } = entryOf(form);
    for (const reading of readings.length > 0 ? readings : [undefined]) {
      for (const key of classKeys(fold(form), reading)) {
        const byUpos = votes.get(key) ?? new Map<string, number>();
        votes.set(key, byUpos.set(upos, (byUpos.get(upos) ?? 0) + 1 / Math.max(readings.length, 1)));
      }
    }
  }
  const classes = new Map<number, string>();
  for (const [key, byUpos] of votes) {
    const total = [...byUpos.values()].reduce((sum, count) => sum + count);
    const likely = [...byUpos].filter(([, count]) => count >= ANALOGY.share * total).map(([upos]) => upos);
    if (total >= ANALOGY.words && likely.length > 0) classes.set(key, likely.sort().join(' '));
  }
  return classes;
}
