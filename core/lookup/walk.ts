import { UsageError } from '../errors.ts';
import { caseVariants } from './case.ts';
import type { EquivalenceTable } from './equivalences.ts';
import { NONE, type PatriciaTree } from './patricia-tree.ts';
import { hasOption, SEARCH } from './search-options.ts';

export interface SearchSettings {
  /** For the GCI options. */
  table?: EquivalenceTable;
  /** Steps through the tree that searches may still take. One that uses them up is refused as too broad. */
  budget?: { steps: number };
}

/** How many characters of the query are tried before a walk is begun within an entry. */
const LOOKAHEAD = 6;
/** What trying one of them costs, against a step of the walk. */
const GLANCE_STEPS = 1 / 32;
/** And what beginning a walk costs. */
const START_STEPS = 8;

/** A place in the tree that some of the query has led to. */
export interface Place {
  node: number;
  /** How much of the node's label lies behind. */
  offset: number;
  /** What the entries below have before the match, and in it. */
  before: string;
  matched: string;
  queryEnd: number;
  mismatches: number;
  /** False just after an empty substitution, with which no match may end. */
  mayEnd: boolean;
}

/** One way to pass some of the query: the entry must have one spelling of each of `characters` in turn. */
interface Move {
  length: number;
  characters: string[][];
  cost: number;
}

function movesAt(query: string, at: number, options: number, table?: EquivalenceTable): Move[] {
  if (at === query.length) return [];
  const ignoreCase = hasOption(options, at === 0 ? SEARCH.CI_FIRST : SEARCH.CI_TAIL);
  const spellings = (character: string): string[] => (ignoreCase ? caseVariants(character) : [character]);
  const [character] = query.slice(at, at + 2);
  const moves = spellings(character).map((spelling) => ({
    length: character.length,
    characters: [[spelling]],
    cost: Number(spelling !== character),
  }));
  if (!table || !hasOption(options, at === 0 ? SEARCH.GCI_FIRST : SEARCH.GCI_TAIL)) return moves;
  for (const { length, substitute } of table.substitutions(query, at, ignoreCase)) {
    if (at === 0 && (length === 0 || substitute === '')) continue;
    const cost = Math.max(1, [...query.slice(at, at + length)].length);
    moves.push({ length, characters: Array.from(substitute, spellings), cost });
  }
  return moves;
}

function follow(tree: PatriciaTree, place: Place, text: string): Place | undefined {
  let { node, offset } = place;
  for (let i = 0; i < text.length; i++, offset++) {
    if (offset === tree.labelLength(node)) {
      node = tree.child(node, text.charCodeAt(i));
      offset = 0;
      if (node === NONE) return undefined;
    } else if (tree.unitAt(node, offset) !== text.charCodeAt(i)) return undefined;
  }
  return { ...place, node, offset, matched: place.matched + text };
}

/** Follows one query through a tree, along every route that its options allow. */
export class QueryWalk {
  readonly #tree: PatriciaTree;
  readonly #query: string;
  readonly #options: number;
  readonly #table: EquivalenceTable | undefined;
  readonly #moves: Move[][] = [];
  /** How much of the query any match must pass. */
  readonly #needed: number;
  readonly #budget: { steps: number };

  constructor(tree: PatriciaTree, query: string, options: number, settings: SearchSettings) {
    this.#tree = tree;
    this.#query = query;
    this.#options = options;
    this.#table = settings.table;
    this.#needed = hasOption(options, SEARCH.WHOLE) ? Math.min(query.length, LOOKAHEAD) : 1;
    this.#budget = settings.budget ?? { steps: Number.POSITIVE_INFINITY };
  }

  spend(steps: number): void {
    this.#budget.steps -= steps;
    if (this.#budget.steps >= 0) return;
    throw new UsageError(
      `the search for "${this.#query}" is too broad: narrow it, or send fewer queries at once`,
    );
  }

  /** A quick test that allocates nothing. It may be wrong only when it says yes. */
  mayBeginAt(node: number, offset: number, at = 0): boolean {
    if (at >= this.#needed) return at > 0;
    this.spend(GLANCE_STEPS);
    for (const { length, characters } of this.#movesAt(at)) {
      if (characters.length === 0) return true;
      for (const spelling of characters[0]) {
        const unit = spelling.charCodeAt(0);
        const isAtEnd = offset === this.#tree.labelLength(node);
        const next = isAtEnd ? this.#tree.child(node, unit) : node;
        if (isAtEnd ? next === NONE : this.#tree.unitAt(node, offset) !== unit) continue;
        if (length === 0 || characters.length > 1 || spelling.length > 1) return true;
        if (this.mayBeginAt(next, isAtEnd ? 1 : offset + 1, at + length)) return true;
      }
    }
    return false;
  }

  /**
   * Every place that a prefix of the query leads to from `start`, by its cheapest route. Routes that meet are
   * merged, so the work grows with the places reached and not with the ways to reach them.
   */
  placesFrom(start: Place): Place[] {
    this.spend(START_STEPS);
    const byQueryEnd = [new Map([['', start]])];
    for (let at = 0; at < byQueryEnd.length; at++) {
      for (const place of byQueryEnd[at]?.values() ?? []) {
        for (const next of this.#movesAt(at).flatMap((move) => this.#after(place, move))) {
          byQueryEnd[next.queryEnd] ??= new Map();
          const places = byQueryEnd[next.queryEnd];
          const key = `${next.node} ${next.offset} ${next.mayEnd}`;
          if (next.mismatches >= (places.get(key)?.mismatches ?? Number.POSITIVE_INFINITY)) continue;
          // Deleting first puts a bettered place at the end, where this loop will come to it again.
          places.delete(key);
          places.set(key, next);
        }
      }
    }
    return byQueryEnd.flatMap((places) => [...places.values()].filter((place) => place.mayEnd));
  }

  #movesAt(at: number): Move[] {
    this.#moves[at] ??= movesAt(this.#query, at, this.#options, this.#table);
    return this.#moves[at];
  }

  #after(place: Place, { length, characters, cost }: Move): Place[] {
    this.spend(1);
    let places = [place];
    for (const spellings of characters) {
      places = places.flatMap((from) => spellings.flatMap((text) => follow(this.#tree, from, text) ?? []));
    }
    return places.map((reached) => ({
      ...reached,
      queryEnd: place.queryEnd + length,
      mismatches: place.mismatches + cost,
      mayEnd: length > 0 && characters.length > 0,
    }));
  }
}
