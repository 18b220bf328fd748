import { PairNumbering } from '../../pair-numbering.ts';
import { hasSpaceBefore } from '../../text/token-stream.ts';
import { analysisLine, extendAnalysis } from '../analysis.ts';
import type { Shard } from './shard.ts';
import { BIT } from './traits.ts';

export interface AnalysisCount {
  analysis: string;
  form: number;
  frequency: number;
  caseShown: number;
}

export interface Occurrence {
  from: number;
  to: number;
  /** Its tokens, where a coordination interrupts them. */
  positions?: number[];
  text: number;
  traits: number;
  /** The bits that the words on either side have in a sketch of neighbours. */
  left: number;
  right: number;
}

/** An occurrence's form, its fields in a `CandidatePart`, and its two neighbours. */
export const RECORD_FIELDS = 7;

/** Counts a shard's occurrences by lower-cased form and by analysis. */
export class OccurrenceCounter {
  readonly forms: string[] = [];
  /** Per form. */
  readonly frequencies: number[] = [];
  readonly analyses: AnalysisCount[] = [];
  #occurrences: Uint32Array;
  #filled = 0;
  readonly #shard: Shard;
  readonly #lines: (string | undefined)[];
  /** A trie of sequences of word types, so that only a new sequence is spelt out. */
  readonly #nodes = new PairNumbering();
  readonly #analysisOfNode: (AnalysisCount | undefined)[] = [undefined];
  readonly #formNumbers = new Map<string, number>();

  constructor(shard: Shard) {
    this.#shard = shard;
    this.#lines = new Array(shard.stream.types.length);
    this.#occurrences = new Uint32Array(RECORD_FIELDS * (shard.stream.tokens.length + 1));
  }

  /** `RECORD_FIELDS` numbers each, in the order they came. */
  get occurrences(): Uint32Array {
    return this.#occurrences.subarray(0, this.#filled);
  }

  /** Returns the number of the occurrence's form. */
  add(occurrence: Occurrence): number {
    const { from, to, text, traits, left, right } = occurrence;
    const node = this.#nodeOf(occurrence);
    this.#analysisOfNode[node] ??= this.#newAnalysis(occurrence);
    const analysis = this.#analysisOfNode[node];
    analysis.frequency++;
    if (traits & BIT.caseShown) analysis.caseShown++;
    this.frequencies[analysis.form]++;
    if (this.#filled === this.#occurrences.length) {
      const earlier = this.#occurrences;
      this.#occurrences = new Uint32Array(2 * earlier.length);
      this.#occurrences.set(earlier);
    }
    const row = this.#occurrences;
    row[this.#filled++] = analysis.form;
    row[this.#filled++] = from;
    row[this.#filled++] = (to - from) * 2 + (traits & BIT.maximal);
    row[this.#filled++] = text;
    row[this.#filled++] = traits;
    row[this.#filled++] = left;
    row[this.#filled++] = right;
    return analysis.form;
  }

  #nodeOf({ from, to, positions }: Occurrence): number {
    const { stream } = this.#shard;
    let node = 0;
    for (let i = 0; i < (positions?.length ?? to - from); i++) {
      const token = positions ? positions[i] : from + i;
      const step = stream.tokens[token] * 2 + Number(i > 0 && hasSpaceBefore(stream, token));
      node = this.#nodes.numberOf(node, step) + 1;
      if (node === this.#analysisOfNode.length) this.#analysisOfNode.push(undefined);
    }
    return node;
  }

  #newAnalysis({ from, to, positions }: Occurrence): AnalysisCount {
    const { stream, lowerCase } = this.#shard;
    let form = '';
    let analysis = '';
    for (let i = 0; i < (positions?.length ?? to - from); i++) {
      const token = positions ? positions[i] : from + i;
      const type = stream.tokens[token];
      const spaced = i > 0 && hasSpaceBefore(stream, token);
      this.#lines[type] ??= analysisLine(stream.types[type]);
      analysis = extendAnalysis(analysis, this.#lines[type], spaced);
      form += spaced ? ` ${lowerCase[type]}` : lowerCase[type];
    }
    const count = { analysis, form: this.#formNumber(form), frequency: 0, caseShown: 0 };
    this.analyses.push(count);
    return count;
  }

  #formNumber(form: string): number {
    let number = this.#formNumbers.get(form);
    if (number === undefined) {
      number = this.forms.push(form) - 1;
      this.frequencies.push(0);
      this.#formNumbers.set(form, number);
    }
    return number;
  }
}
