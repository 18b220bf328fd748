import type { WordOrder } from '../../languages/language.ts';
import type { WordType } from '../../text/token.ts';

export type PhraseWord = Pick<WordType, 'form' | 'upos'> & Partial<Pick<WordType, 'tag'>>;

/** A place where a phrase can divide: before `leftEnd`, and again from `rightStart`. Links stand between. */
export interface Cut {
  leftEnd: number;
  rightStart: number;
  link: 'none' | 'adposition' | 'possessive' | 'conjunction' | 'hyphen';
}

const LINK_TAGS = new Set(['ADP', 'DET', 'CCONJ', 'SCONJ', 'PART', 'PUNCT']);
const NOUN_TAGS = new Set(['NOUN', 'PROPN', 'X']);
/** What numbers or names a kind, as in "type 2", "class III" and "vitamin B12". */
const LABEL = /^(\d+\p{L}?|\p{Lu}\d*|[IVX]+|\p{Script=Greek})$/u;

function linkOf(between: readonly PhraseWord[]): Cut['link'] {
  if (between.length === 0) return 'none';
  if (between.some((word) => /^['’]s?$/i.test(word.form))) return 'possessive';
  if (between.some((word) => word.upos === 'CCONJ')) return 'conjunction';
  return between.every((word) => word.upos === 'PUNCT') ? 'hyphen' : 'adposition';
}

/** A cut between each two content words. The words at the edges count as such, as in "in vitro". */
export function cutsOf(words: readonly PhraseWord[]): Cut[] {
  const cuts: Cut[] = [];
  for (let leftEnd = 1, i = 1; i < words.length; i++) {
    if (i < words.length - 1 && LINK_TAGS.has(words[i].upos)) continue;
    cuts.push({ leftEnd, rightStart: i, link: linkOf(words.slice(leftEnd, i)) });
    leftEnd = i + 1;
  }
  return cuts;
}

/**
 * Where a phrase that begins at `from` divides when nothing else is known: at its first preposition, else after
 * a leading adjective, else before its last word, since most compounds branch to the left (Lauer 1995).
 */
export function usualCut(
  words: readonly PhraseWord[],
  from: number,
  cuts: readonly Cut[],
  order: WordOrder,
): Cut {
  const loose = cuts.filter(({ link }) => link === 'adposition' || link === 'possessive');
  if (loose.length > 0) return loose[order === 'postpositional' ? loose.length - 1 : 0];
  const plain = cuts.filter(({ link, leftEnd }) => link === 'none' && words[leftEnd - 1].upos !== 'ADV');
  const choice = plain.length > 0 ? plain : cuts;
  const beginsWithAdjective = words
    .slice(from, choice[0].leftEnd)
    .every(({ upos }) => upos === 'ADJ' || upos === 'VERB' || upos === 'ADV');
  return choice[beginsWithAdjective ? 0 : choice.length - 1];
}

/** Whether the part before a cut governs the part after it, given the head word of each. */
export function headComesFirst(
  left: PhraseWord,
  right: PhraseWord,
  { link }: Cut,
  order: WordOrder,
): boolean {
  if (link === 'possessive') return false;
  if (link === 'conjunction') return true;
  if (link === 'adposition') return order !== 'postpositional';
  const [leftIsNoun, rightIsNoun] = [NOUN_TAGS.has(left.upos), NOUN_TAGS.has(right.upos)];
  if (leftIsNoun && LABEL.test(right.form)) return true;
  if (!leftIsNoun) return !rightIsNoun && left.upos !== 'ADV' && order === 'head-initial';
  return order === 'head-initial' || (order === 'genitive-follows' && Boolean(left.tag));
}
