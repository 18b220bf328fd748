import { NumberList } from '../../collections/number-list.ts';
import { MERIT_BONUS, sentenceMerits } from '../occurrence-order.ts';
import { HASH_BITS, sketchBit } from './neighbour-sketch.ts';
import { FIELDS, LENGTH_SHIFT, SequenceNumbering } from './part.ts';
import type { SentenceKind } from './sentence-kind.ts';
import type { Shard } from './shard.ts';
import { BIT, traitsIn } from './traits.ts';

/** Notes a shard's occurrences, sentence by sentence. It spells nothing out. */
export class OccurrenceRecorder {
  /** Each word of a reading is its type × 2, plus 1 after a space. */
  readonly readings = new SequenceNumbering();
  readonly occurrences: NumberList;
  readonly definitions: [number, string][] = [];
  readonly #shard: Shard;
  readonly #traitsOf: ReturnType<typeof traitsIn>;
  readonly #meritOf: (sentence: number) => number;
  readonly #steps: number[] = [];
  #kind!: SentenceKind;
  #text = 0;
  #merit = 0;

  constructor(shard: Shard) {
    this.#shard = shard;
    this.#traitsOf = traitsIn(shard);
    this.#meritOf = sentenceMerits(shard.stream);
    this.occurrences = new NumberList(FIELDS * shard.stream.tokens.length);
  }

  enter(kind: SentenceKind, sentence: number, text: number): void {
    this.#kind = kind;
    this.#text = text;
    this.#merit = this.#meritOf(sentence);
  }

  /** Returns the number of its reading. `traits` are those that its words and neighbours do not show. */
  add(from: number, to: number, traits: number): number {
    for (let token = from; token < to; token++) this.#step(token - from, token);
    return this.#record(to - from, from, to, traits);
  }

  /** The same for a phrase that a coordination or a gloss interrupts. */
  addInterrupted(positions: readonly number[]): number {
    for (const [i, token] of positions.entries()) this.#step(i, token);
    return this.#record(positions.length, positions[0], positions[positions.length - 1] + 1, 0);
  }

  #step(place: number, token: number): void {
    const { stream, spaces } = this.#shard;
    this.#steps[place] = stream.tokens[token] * 2 + (place > 0 ? spaces[token] : 0);
  }

  #record(words: number, from: number, to: number, traits: number): number {
    const { hashes, stream } = this.#shard;
    const reading = this.readings.numberOf(this.#steps, words);
    const left = from > this.#kind.start ? sketchBit(hashes[stream.tokens[from - 1]]) : 0;
    const right = to < this.#kind.end ? sketchBit(hashes[stream.tokens[to]]) : 0;
    const bonus =
      (traits & BIT.maximal ? MERIT_BONUS.maximal : 0) + (traits & BIT.defined ? MERIT_BONUS.defined : 0);
    const { occurrences } = this;
    occurrences.push(reading);
    occurrences.push(from);
    occurrences.push(((to - from) << LENGTH_SHIFT) | (left << HASH_BITS) | right);
    occurrences.push(this.#text);
    occurrences.push(traits | this.#traitsOf(this.#kind, from, to));
    occurrences.push(this.#merit + bonus);
    return reading;
  }
}
