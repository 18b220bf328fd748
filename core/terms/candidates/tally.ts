import { hasSpaceBefore } from '../../text/token-stream.ts';
import { extendReading, readingLine } from '../reading.ts';
import { addToSketch, SKETCH_SIZE } from './neighbour-sketch.ts';
import type { Shard } from './shard.ts';
import { BIT } from './traits.ts';

/** A sequence of word types: a node of the trie through which occurrences find their reading and form. */
interface Sequence {
  next: Map<number, Sequence> | null;
  /** Its place in `readings`, or -1 while it is only the start of a candidate. */
  reading: number;
}

export interface ReadingTally {
  reading: string;
  form: number;
  frequency: number;
  caseShown: number;
}

export interface FormTally {
  form: string;
  /** As in `CandidatePart`. */
  occurrences: number[];
  neighbours: number[];
}

export interface Occurrence {
  from: number;
  to: number;
  /** Its tokens, where a coordination interrupts them. */
  positions?: number[];
  text: number;
  traits: number;
  /** Hashes of the words on either side. */
  left: number;
  right: number;
}

/** Counts a shard's occurrences by lower-cased form and by reading. */
export class Tally {
  readonly forms: FormTally[] = [];
  readonly readings: ReadingTally[] = [];
  readonly #shard: Shard;
  readonly #lines: (string | undefined)[];
  readonly #root: Sequence = { next: null, reading: -1 };
  readonly #formNumbers = new Map<string, number>();

  constructor(shard: Shard) {
    this.#shard = shard;
    this.#lines = new Array(shard.stream.types.length);
  }

  /** Returns the number of the occurrence's form. */
  add(occurrence: Occurrence): number {
    const { from, to, text, traits } = occurrence;
    const reading = this.readings[this.#readingOf(occurrence)];
    reading.frequency++;
    if (traits & BIT.caseShown) reading.caseShown++;
    const { occurrences, neighbours } = this.forms[reading.form];
    occurrences.push(from, (to - from) * 2 + (traits & BIT.maximal), text, traits);
    addToSketch(neighbours, 0, occurrence.left);
    addToSketch(neighbours, SKETCH_SIZE, occurrence.right);
    return reading.form;
  }

  #readingOf({ from, to, positions }: Occurrence): number {
    const { stream, lowerCase } = this.#shard;
    const length = positions?.length ?? to - from;
    let sequence = this.#root;
    for (let i = 0; i < length; i++) {
      const token = positions ? positions[i] : from + i;
      const step = stream.tokens[token] * 2 + Number(i > 0 && hasSpaceBefore(stream, token));
      sequence.next ??= new Map();
      let next = sequence.next.get(step);
      if (!next) {
        next = { next: null, reading: -1 };
        sequence.next.set(step, next);
      }
      sequence = next;
    }
    if (sequence.reading >= 0) return sequence.reading;

    let [form, reading] = ['', ''];
    for (let i = 0; i < length; i++) {
      const token = positions ? positions[i] : from + i;
      const type = stream.tokens[token];
      const spaced = i > 0 && hasSpaceBefore(stream, token);
      this.#lines[type] ??= readingLine(stream.types[type]);
      reading = extendReading(reading, this.#lines[type], spaced);
      form += spaced ? ` ${lowerCase[type]}` : lowerCase[type];
    }
    sequence.reading =
      this.readings.push({ reading, form: this.#formNumber(form), frequency: 0, caseShown: 0 }) - 1;
    return sequence.reading;
  }

  #formNumber(form: string): number {
    let number = this.#formNumbers.get(form);
    if (number === undefined) {
      number = this.forms.push({ form, occurrences: [], neighbours: new Array(2 * SKETCH_SIZE).fill(0) }) - 1;
      this.#formNumbers.set(form, number);
    }
    return number;
  }
}
