import type { Upos } from '../text/token.ts';
import type { Morphology } from './morphology.ts';
import type { Passage } from './passage.ts';
import { isUnspaced, punctuationOf } from './words.ts';

/** A noun or a determiner is `doubtful`: it may modify the term, or begin another phrase. */
export type Gap = 'article' | 'modifier' | 'doubtful' | 'coordination';

export const LONGEST_GAP = 4;
const MOST_MODIFIERS = 3;
const MODIFIERS: readonly (Upos | undefined)[] = ['ADJ', 'ADV', 'NUM', 'PROPN', 'X', 'DET'];
const CLAUSE_WORDS: readonly (Upos | undefined)[] = ['AUX', 'VERB', 'PRON', 'SCONJ'];

/** What the words from `from` up to `to` are, if they may stand between two words of a term. */
export function gapBetween(
  passage: Passage,
  from: number,
  to: number,
  morphology: Morphology,
): Gap | undefined {
  const { grammar, wordOrder } = morphology.language;
  const words = passage.words.slice(from, to);
  const marks = Array.from({ length: to - from + 1 }, (_, i) => punctuationOf(passage.before(from + i))).join(
    '',
  );
  if (!morphology.hasTagger || isUnspaced(words[0].text) || !/^[,/&]*$|^\(\)$/.test(marks)) return undefined;
  const tokens = words.map(({ start }) => passage.tokenAt(start));
  const tags = tokens.map((token) => (/VerbForm=(Part|Ger)/.test(token?.feats ?? '') ? 'ADJ' : token?.upos));
  const previous = passage.words[from - 1];

  const isModifier = (tag: Upos | undefined, i: number): boolean => {
    if (MODIFIERS.includes(tag)) return true;
    if (tag !== 'NOUN' && tag !== 'VERB') return false;
    // A tagger often errs on a word that it does not know, or knows in two classes.
    const word = morphology.fold(words[i].text);
    return /\d/.test(word) || morphology.likeliest(word)?.wordClass === 'ADJ';
  };
  const before = morphology.fold(previous.text);
  const followsPreposition =
    grammar.prepositions.has(before) || passage.tokenAt(previous.start)?.upos === 'ADP';
  const articles = followsPreposition && tags[0] === 'DET' ? 1 : 0;
  if (articles === tags.length && marks === '') return 'article';
  const areModifiers = tags.every((tag, i) => i < articles || isModifier(tag, i));
  const isShort = tags.length - articles <= MOST_MODIFIERS && (marks === '' || marks === '()');
  if (areModifiers && isShort) return tags.indexOf('DET', articles) < 0 ? 'modifier' : 'doubtful';
  if (tags.length === 1 && tags[0] === 'NOUN' && marks === '' && wordOrder !== 'head-initial')
    return 'doubtful';

  // "heating and cooling systems" drops the head of the first conjunct, "pompes à eau et à chaleur" that of the last.
  if (tags.some((tag, i) => CLAUSE_WORDS.includes(tag) && !(tag === 'VERB' && words.length === 2 && i === 1)))
    return undefined;
  const opens = tags[0] === 'CCONJ' || /[,/&]/.test(passage.before(from));
  const closes = tags.at(-1) === 'CCONJ' || /[/&]/.test(passage.before(to));
  const hasConjunction = tags.includes('CCONJ') || /[/&]/.test(marks);
  const hasConjunct = tags.some((tag) => tag !== 'CCONJ' && tag !== 'DET');
  const endsWell = closes ? tags[0] !== 'CCONJ' : opens && !tags.includes('DET') && tags.at(-1) !== 'ADP';
  return hasConjunction && hasConjunct && endsWell ? 'coordination' : undefined;
}
