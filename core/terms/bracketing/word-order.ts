import type { WordType } from '../../text/token.ts';

export type PhraseWord = Pick<WordType, 'form' | 'upos'> & Partial<Pick<WordType, 'tag'>>;

/** A place where a phrase can divide: before `leftEnd`, and again from `rightStart`. Links stand between. */
export interface Cut {
  leftEnd: number;
  rightStart: number;
  link: 'none' | 'adposition' | 'possessive' | 'conjunction' | 'hyphen';
}

const languages = (codes: string): ReadonlySet<string> => new Set(codes.split(' '));

/** Of two nouns the first is the head, as in "cellule souche". */
const HEAD_INITIAL = languages('ar br ca cy es fa fr ga gl he id it la ms oc pt ro sq sw th tl vi');
/** Adjectives precede and genitives follow, so only tags can tell which word is the head. */
const GENITIVE_FOLLOWS = languages('be bg bs cs el hr mk pl ru sk sl sr uk');
/** The word before an adposition is the modifier, as with Japanese の. */
const POSTPOSITIONAL = languages('az bn et eu fi hi hu ja ka kk ko mr ta te tr ur zh');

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
  language: string,
): Cut {
  const loose = cuts.filter(({ link }) => link === 'adposition' || link === 'possessive');
  if (loose.length > 0) return loose[POSTPOSITIONAL.has(language) ? loose.length - 1 : 0];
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
  language: string,
): boolean {
  if (link === 'possessive') return false;
  if (link === 'conjunction') return true;
  if (link === 'adposition') return !POSTPOSITIONAL.has(language);
  const [leftIsNoun, rightIsNoun] = [NOUN_TAGS.has(left.upos), NOUN_TAGS.has(right.upos)];
  if (leftIsNoun && LABEL.test(right.form)) return true;
  if (!leftIsNoun) return !rightIsNoun && left.upos !== 'ADV' && HEAD_INITIAL.has(language);
  return HEAD_INITIAL.has(language) || (GENITIVE_FOLLOWS.has(language) && Boolean(left.tag));
}
