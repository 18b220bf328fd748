import type { CandidatePartition } from '../candidate.ts';
import { grammarOf } from '../grammar.ts';
import type { RankedTerm } from '../ranked-term.ts';
import { type Bracketing, bracket } from './bracket.ts';
import { AttestedPhrases, lemmaKey } from './evidence.ts';

/** A stretch of a term. One of several words has all of `head`, `modifier` and `position`. */
export interface Constituent {
  text: string;
  head?: Constituent;
  modifier?: Constituent;
  /** Where the modifier stands. */
  position?: 'before' | 'after';
  /** The words between the two, such as "of the". */
  link?: string;
}

export interface RelatedTerm {
  term: string;
  /** From 1. */
  rank: number;
}

export interface TermRelations {
  structure: Constituent;
  reliability: number;
  /** The ranked terms among its heads, the nearest first. */
  broader: RelatedTerm[];
  /** The best of the terms whose nearest broader term it is. */
  narrower: RelatedTerm[];
}

type Term = Pick<RankedTerm, 'term' | 'words'>;

const MAX_NARROWER = 30;
/** Shorter endings and beginnings of a closed compound are words too often by chance. */
const MIN_HEAD_LETTERS = 4;
const MIN_MODIFIER_LETTERS = 3;

function structureOf({ term, words }: Term, whole: Bracketing): Constituent {
  let end = 0;
  const ends = words.map(({ form }) => {
    end += form.length + Number(term[end] === ' ');
    return end;
  });
  const textOf = (from: number, to: number): string => term.slice(ends[from - 1] ?? 0, ends[to - 1]).trim();
  function constituent({ from, to, parts }: Bracketing): Constituent {
    if (!parts) return { text: textOf(from, to) };
    const isBefore = parts.modifier.from < parts.head.from;
    const [left, right] = isBefore ? [parts.modifier, parts.head] : [parts.head, parts.modifier];
    return {
      text: textOf(from, to),
      head: constituent(parts.head),
      modifier: constituent(parts.modifier),
      position: isBefore ? 'before' : 'after',
      ...(left.to < right.from && { link: textOf(left.to, right.from) }),
    };
  }
  return constituent(whole);
}

/** The keys of a term's heads, from the immediate one down, and on into a compound such as "Wärmepumpe". */
function* headKeys({ words }: Term, whole: Bracketing, closedCompounds: boolean): Generator<string> {
  for (let part = whole.parts?.head; part; part = part.parts?.head) {
    yield lemmaKey(words.slice(part.from, part.to));
  }
  if (!closedCompounds) return;
  const word = lemmaKey([words[whole.headWord]]);
  for (let at = MIN_MODIFIER_LETTERS; at <= word.length - MIN_HEAD_LETTERS; at++) yield word.slice(at);
}

/**
 * Each term's structure, and the hierarchy that follows from it: a term is narrower than its head (lexical
 * inclusion). `terms` are in rank order, and were ranked from `partitions`.
 */
export function relateTerms(
  terms: readonly Term[],
  partitions: readonly CandidatePartition[],
  { language, known }: { language: string; known?: readonly string[] },
): TermRelations[] {
  const attested = new AttestedPhrases(known);
  for (const { candidates } of partitions) attested.add(candidates);
  const { closedCompounds } = grammarOf(language);
  const byKey = new Map<string, RelatedTerm>();
  for (const [i, { term, words }] of terms.entries()) {
    const key = lemmaKey(words);
    if (!byKey.has(key)) byKey.set(key, { term, rank: i + 1 });
  }

  const relations = terms.map((term): TermRelations => {
    const whole = bracket(term.words, language, attested.evidenceFor(term.words));
    const broader = [...headKeys(term, whole, closedCompounds)].flatMap((key) => byKey.get(key) ?? []);
    return { structure: structureOf(term, whole), reliability: whole.reliability, broader, narrower: [] };
  });
  for (const [i, { broader }] of relations.entries()) {
    const siblings = broader.length > 0 ? relations[broader[0].rank - 1].narrower : undefined;
    if (siblings && siblings.length < MAX_NARROWER) siblings.push({ term: terms[i].term, rank: i + 1 });
  }
  return relations;
}
