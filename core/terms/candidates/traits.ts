import { isHeadFirst } from '../../languages/define.ts';
import type { Language } from '../../languages/language.ts';
import { ROLE_BIT } from '../../text/roles/role.ts';
import type { Upos, WordType } from '../../text/token.ts';
import { TRAITS, type Trait } from '../candidate.ts';
import type { SentenceKind } from './sentence-kind.ts';
import type { Shard } from './shard.ts';

export const BIT = Object.fromEntries(TRAITS.map((trait, i) => [trait, 1 << i])) as Record<Trait, number>;

const OPENING = new Set('(["“„«‘');
const CLOSING = new Set(')]"”“»’');
const TWO_CAPITALS = /\p{Lu}.*\p{Lu}/u;

const FREE = BIT.freeLeft | BIT.freeRight;
const MARKS = BIT.bracketed | BIT.abbreviated;

/** The traits that a word gives to an occurrence that follows it. */
function traitsAfter({ form, upos }: WordType, wordClass: string): number {
  let traits = wordClass === 'N' || wordClass === 'A' ? 0 : BIT.freeLeft;
  if (OPENING.has(form)) traits |= BIT.bracketed;
  if (upos === 'DET') traits |= BIT.afterDeterminer;
  if (upos === 'ADP') traits |= BIT.afterPreposition;
  return traits | traitsBeside(upos);
}

/** And to one that precedes it. */
function traitsBefore({ form, upos }: WordType, wordClass: string, language: Language): number {
  let traits = wordClass === 'N' || (wordClass === 'A' && isHeadFirst(language)) ? 0 : BIT.freeRight;
  if (CLOSING.has(form)) traits |= BIT.bracketed;
  if (form === '(') traits |= BIT.abbreviated;
  if (upos === 'ADP') traits |= BIT.beforePreposition;
  return traits | traitsBeside(upos);
}

function traitsBeside(upos: Upos): number {
  return (upos === 'NUM' ? BIT.besideNumber : 0) | (upos === 'CCONJ' ? BIT.coordinated : 0);
}

function traitsOfSentence({ isProse, isFragment, isNotation, isForeign }: SentenceKind): number {
  return (
    (isProse ? BIT.inProse : 0) |
    (isFragment ? BIT.inFragment : 0) |
    (isNotation ? BIT.inNotation : 0) |
    (isForeign ? BIT.inForeignText : 0)
  );
}

/** Gives the traits of the occurrence at tokens `from` up to `to`, as bits. Whether it is maximal or defined is not seen here. */
export function traitsIn(shard: Shard): (sentence: SentenceKind, from: number, to: number) => number {
  const { classes, hasCapital, language } = shard;
  const { types, tokens, roles } = shard.stream;
  const after = new Int32Array(types.map((type, i) => traitsAfter(type, classes[i])));
  const before = new Int32Array(types.map((type, i) => traitsBefore(type, classes[i], language)));
  const isProper = types.map(({ upos }) => upos === 'PROPN' || upos === 'X');
  const isSmall = classes.map((wordClass, i) => !hasCapital[i] && 'NAGV'.includes(wordClass));

  return (sentence, from, to) => {
    const left = from > sentence.start ? after[tokens[from - 1]] : BIT.freeLeft;
    const right = to < sentence.end ? before[tokens[to]] : BIT.freeRight;
    let traits = ((left | right) & ~MARKS) | (left & right & BIT.bracketed) | traitsOfSentence(sentence);
    if ((traits & FREE) === FREE) traits |= BIT.free;
    if (right & BIT.abbreviated && to + 1 < sentence.end && TWO_CAPITALS.test(types[tokens[to + 1]].form))
      traits |= BIT.abbreviated;

    let capitalised = true;
    for (let i = from; i < to; i++) {
      if (isProper[tokens[i]]) traits |= BIT.proper;
      if (isSmall[tokens[i]]) capitalised = false;
    }
    if (sentence.showsCase && to - 1 > sentence.firstWord)
      traits |= capitalised ? BIT.caseShown | BIT.capitalised : BIT.caseShown;

    if (!roles) return traits;
    if (traits & BIT.free && roles[from] & ROLE_BIT.heading) traits |= BIT.inHeading;
    return roles[from] & ROLE_BIT.keyword && isKeyword(shard, sentence, from, to)
      ? traits | BIT.keyword
      : traits;
  };
}

function isKeyword(
  { stream, isWord }: Shard,
  { start, end }: SentenceKind,
  from: number,
  to: number,
): boolean {
  const { roles, tokens } = stream;
  if (!roles) return false;
  const isMarked = (i: number) =>
    i >= start && i < end && isWord[tokens[i]] && (roles[i] & ROLE_BIT.keyword) !== 0;
  return isMarked(from) && isMarked(to - 1) && !isMarked(from - 1) && !isMarked(to);
}
