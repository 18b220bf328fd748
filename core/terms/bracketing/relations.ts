import { languageOf } from '../../languages/registry.ts';
import type { RankedTerm } from '../ranked-term.ts';
import { type Bracketing, bracket } from './bracket.ts';
import { type AttestedPhrases, lemmaKey } from './evidence.ts';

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

/** Only this many of the best terms are another's broader or narrower term, which bounds the final merge's memory. */
export const MOST_RELATED = 200_000;
const MAX_NARROWER = 30;
/** Shorter endings and beginnings of a closed compound are words too often by chance. */
const MIN_HEAD_LETTERS = 4;
const MIN_MODIFIER_LETTERS = 3;

function constituentOf({ term, words }: Term, whole: Bracketing): Constituent {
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

export interface TermStructure extends Pick<TermRelations, 'structure' | 'reliability'> {
  /** The lemma keys of its heads, from the immediate one down, and on into a compound such as "Wärmepumpe". */
  headKeys: string[];
}

export function structureOf(term: Term, language: string, attested: AttestedPhrases): TermStructure {
  const { words } = term;
  const whole = bracket(words, language, attested.evidenceFor(words));
  const headKeys: string[] = [];
  for (let part = whole.parts?.head; part; part = part.parts?.head)
    headKeys.push(lemmaKey(words.slice(part.from, part.to)));
  const word = languageOf(language).compoundLinks.length > 0 ? lemmaKey([words[whole.headWord]]) : '';
  for (let at = MIN_MODIFIER_LETTERS; at <= word.length - MIN_HEAD_LETTERS; at++)
    headKeys.push(word.slice(at));
  return { structure: constituentOf(term, whole), reliability: whole.reliability, headKeys };
}

/** The hierarchy that follows from the terms' structures: a term is narrower than its head (lexical inclusion). */
export class TermHierarchy {
  readonly #byKey = new Map<string, RelatedTerm>();
  readonly #narrower = new Map<number, RelatedTerm[]>();
  #size = 0;

  get isFull(): boolean {
    return this.#size === MOST_RELATED;
  }

  /** Call it for each term, best first, before `relate`. */
  add(term: string, lemmaKey: string): void {
    if (this.isFull) return;
    const rank = ++this.#size;
    if (!this.#byKey.has(lemmaKey)) this.#byKey.set(lemmaKey, { term, rank });
  }

  /** Call it for each term in turn. Returns its broader terms. */
  relate(term: string, rank: number, headKeys: readonly string[]): RelatedTerm[] {
    const broader = headKeys.map((key) => this.#byKey.get(key)).filter((head) => head !== undefined);
    if (broader.length > 0 && rank <= MOST_RELATED) {
      const siblings = this.narrower(broader[0].rank);
      if (siblings.length < MAX_NARROWER) siblings.push({ term, rank });
      this.#narrower.set(broader[0].rank, siblings);
    }
    return broader;
  }

  /** Complete once every term has been related. */
  narrower(rank: number): RelatedTerm[] {
    return this.#narrower.get(rank) ?? [];
  }
}
