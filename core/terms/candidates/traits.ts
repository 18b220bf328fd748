import { isHeadFirst } from '../../languages/define.ts';
import { ROLE_BIT } from '../../text/roles/role.ts';
import { TRAITS, type Trait } from '../candidate.ts';
import type { SentenceKind } from './sentence-kind.ts';
import type { Shard } from './shard.ts';

export const BIT = Object.fromEntries(TRAITS.map((trait, i) => [trait, 1 << i])) as Record<Trait, number>;

const OPENING = new Set('(["“„«‘');
const CLOSING = new Set(')]"”“»’');
const TWO_CAPITALS = /\p{Lu}.*\p{Lu}/u;

/** The traits of the occurrence at tokens `from` up to `to`, as bits. Whether it is maximal or defined is not seen here. */
export function traitsOf(shard: Shard, sentence: SentenceKind, from: number, to: number): number {
  const { types, tokens } = shard.stream;
  const before = from > sentence.start ? types[tokens[from - 1]] : undefined;
  const after = to < sentence.end ? types[tokens[to]] : undefined;
  const classBefore = before ? shard.classes[tokens[from - 1]] : 'o';
  const classAfter = after ? shard.classes[tokens[to]] : 'o';
  let traits = 0;

  const freeLeft = classBefore !== 'N' && classBefore !== 'A';
  const freeRight = classAfter !== 'N' && !(isHeadFirst(shard.language) && classAfter === 'A');
  if (freeLeft) traits |= BIT.freeLeft;
  if (freeRight) traits |= BIT.freeRight;
  if (freeLeft && freeRight) traits |= BIT.free;

  let capitalised = true;
  for (let i = from; i < to; i++) {
    const type = tokens[i];
    if (types[type].upos === 'PROPN' || types[type].upos === 'X') traits |= BIT.proper;
    if (!shard.hasCapital[type] && 'NAGV'.includes(shard.classes[type])) capitalised = false;
  }
  if (sentence.showsCase && to - 1 > sentence.firstWord) {
    traits |= capitalised ? BIT.caseShown | BIT.capitalised : BIT.caseShown;
  }

  if (before && after && OPENING.has(before.form) && CLOSING.has(after.form)) traits |= BIT.bracketed;
  if (after?.form === '(' && to + 1 < sentence.end && TWO_CAPITALS.test(types[tokens[to + 1]].form))
    traits |= BIT.abbreviated;
  if (before?.upos === 'DET') traits |= BIT.afterDeterminer;
  if (before?.upos === 'ADP') traits |= BIT.afterPreposition;
  if (after?.upos === 'ADP') traits |= BIT.beforePreposition;
  if (before?.upos === 'NUM' || after?.upos === 'NUM') traits |= BIT.besideNumber;
  if (before?.upos === 'CCONJ' || after?.upos === 'CCONJ') traits |= BIT.coordinated;
  if (sentence.isProse) traits |= BIT.inProse;
  if (sentence.isFragment) traits |= BIT.inFragment;
  if (sentence.isNotation) traits |= BIT.inNotation;
  if (sentence.isForeign) traits |= BIT.inForeignText;
  if (freeLeft && freeRight && (shard.stream.roles?.[from] ?? 0) & ROLE_BIT.heading) traits |= BIT.inHeading;
  if (isKeyword(shard, sentence, from, to)) traits |= BIT.keyword;
  return traits;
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
