import { languageOf } from '../../languages/registry.ts';
import type { CandidatePartition } from '../candidate.ts';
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

/** Each term's structure, and the hierarchy that follows from it: a term is narrower than its head (lexical inclusion). */
export class TermHierarchy {
  readonly #language: string;
  readonly #attested: AttestedPhrases;
  readonly #byKey = new Map<string, RelatedTerm>();
  readonly #narrower = new Map<number, RelatedTerm[]>();

  /** `terms` are in rank order, and were ranked from `partitions`. */
  constructor(
    terms: Iterable<Term>,
    partitions: readonly CandidatePartition[],
    { language, known }: { language: string; known?: readonly string[] },
  ) {
    this.#language = language;
    this.#attested = new AttestedPhrases(known);
    for (const { candidates } of partitions) this.#attested.add(candidates);
    let rank = 0;
    for (const { term, words } of terms) {
      const key = lemmaKey(words);
      rank++;
      if (!this.#byKey.has(key)) this.#byKey.set(key, { term, rank });
    }
  }

  /** Call it for each term in turn. */
  relate(term: Term, rank: number): Omit<TermRelations, 'narrower'> {
    const whole = bracket(term.words, this.#language, this.#attested.evidenceFor(term.words));
    const keys = [...headKeys(term, whole, languageOf(this.#language).compoundLinks.length > 0)];
    const broader = keys.flatMap((key) => this.#byKey.get(key) ?? []);
    if (broader.length > 0) {
      const siblings = this.narrower(broader[0].rank);
      if (siblings.length < MAX_NARROWER) siblings.push({ term: term.term, rank });
      this.#narrower.set(broader[0].rank, siblings);
    }
    return { structure: structureOf(term, whole), reliability: whole.reliability, broader };
  }

  /** Complete once every term has been related. */
  narrower(rank: number): RelatedTerm[] {
    return this.#narrower.get(rank) ?? [];
  }
}
