import { UsageError } from '../errors.ts';
import type { WordType } from '../text/token.ts';
import { sentenceCount, type TokenStream } from '../text/token-stream.ts';
import { type Automaton, type AutomatonNode, buildAutomaton, closure } from './automaton.ts';
import { meetsAll, viewsOf } from './conditions.ts';
import { MAX_LENGTH, type Pattern, spelledLength, USUAL_MAX_LENGTH } from './pattern.ts';

/** A bound on time and memory, far above what a file of thousands of patterns needs. */
const MAX_STEPS = 30_000_000;

export interface MatchOptions {
  /** Keeps the longest match from left to right, with no overlaps. Otherwise every match counts. */
  longest?: boolean;
  /** In tokens. By default 8, or as long as the pattern spells out. */
  maxLength?: number;
}

/** Receives tokens `from` up to `to` of a sentence. */
export type MatchListener = (from: number, to: number, sentence: number) => void;

interface State {
  waiting: AutomatonNode[];
  accepts: boolean;
  /** By word class: null where no match can follow, and missing until it is first needed. */
  next: (State | null | undefined)[];
}

interface ClassTree {
  id: number;
  branches: Map<string | boolean, ClassTree>;
}

/**
 * Finds a pattern in token streams, with one table look-up a token. Word types that the pattern cannot tell apart
 * form a class, and a deterministic automaton over the classes is built as the text calls for it.
 */
export class PatternMatcher {
  readonly #automaton: Automaton;
  readonly #views: ReturnType<typeof viewsOf>;
  readonly #longest: boolean;
  readonly #maxLength: number;
  readonly #classes: ClassTree = { id: -1, branches: new Map() };
  readonly #examples: WordType[] = [];
  readonly #states = new Map<string, State>();
  readonly #start: State;
  #steps = 0;

  constructor(pattern: Pattern, { longest = false, maxLength }: MatchOptions = {}) {
    this.#automaton = buildAutomaton(pattern);
    this.#views = viewsOf([...new Set(this.#automaton.nodes.flatMap((node) => node.conditions ?? []))]);
    this.#longest = longest;
    this.#maxLength = maxLength ?? Math.min(MAX_LENGTH, Math.max(USUAL_MAX_LENGTH, spelledLength(pattern)));
    this.#start = this.#stateOf([this.#automaton.start]);
  }

  /** Reports matches in order of their start, then their end. None is empty or crosses a sentence's end. */
  forEachMatch(stream: TokenStream, onMatch: MatchListener): void {
    const { tokens, sentenceStarts } = stream;
    const classes = Uint32Array.from(stream.types, (type) => this.#classOf(type));
    const longest = this.#longest;
    for (let sentence = 0; sentence < sentenceCount(stream); sentence++) {
      const sentenceEnd = sentenceStarts[sentence + 1];
      for (let from = sentenceStarts[sentence]; from < sentenceEnd; from++) {
        const limit = Math.min(sentenceEnd, from + this.#maxLength);
        let state = this.#start;
        let end = from;
        for (let i = from; i < limit; i++) {
          const wordClass = classes[tokens[i]];
          let next = state.next[wordClass];
          if (next === undefined) next = this.#follow(state, wordClass);
          if (next === null) break;
          state = next;
          if (!state.accepts) continue;
          end = i + 1;
          if (!longest) onMatch(from, end, sentence);
        }
        if (longest && end > from) {
          onMatch(from, end, sentence);
          from = end - 1;
        }
      }
    }
  }

  #classOf(type: WordType): number {
    let tree = this.#classes;
    for (const view of this.#views) {
      const value = view(type);
      let branch = tree.branches.get(value);
      if (!branch) {
        branch = { id: -1, branches: new Map() };
        tree.branches.set(value, branch);
      }
      tree = branch;
    }
    if (tree.id < 0) tree.id = this.#examples.push(type) - 1;
    return tree.id;
  }

  #follow(state: State, wordClass: number): State | null {
    const example = this.#examples[wordClass];
    const passed = state.waiting.filter((node) => meetsAll(example, node.conditions ?? []));
    // A passing node costs more than a failing one: it stays in memory, as part of a state.
    this.#steps += state.waiting.length / 10 + passed.length + 10;
    if (this.#steps > MAX_STEPS)
      throw new UsageError('the pattern is too intricate; repeat less, or split it');
    const next = passed.length === 0 ? null : this.#stateOf(passed.flatMap((node) => node.next));
    state.next[wordClass] = next;
    return next;
  }

  #stateOf(nodes: AutomatonNode[]): State {
    const reached = closure(nodes);
    this.#steps += reached.size;
    const waiting = [...reached].filter((node) => node.conditions).sort((a, b) => a.id - b.id);
    const accepts = reached.has(this.#automaton.end);
    const key = `${accepts} ${waiting.map((node) => node.id)}`;
    const state = this.#states.get(key) ?? { waiting, accepts, next: [] };
    this.#states.set(key, state);
    return state;
  }
}
