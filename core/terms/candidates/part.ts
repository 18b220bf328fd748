import { NumberList } from '../../collections/number-list.ts';
import { PairNumbering } from '../../collections/pair-numbering.ts';
import { WORD_COUNTS } from '../candidate.ts';
import { HASH_BITS } from './neighbour-sketch.ts';

/** The ways in which candidates are spelt and tagged, each as a sequence of numbered lines of an analysis. */
export interface Readings {
  /** With a line break between each two: one string is packed many times faster than a list. */
  lines: string;
  /** Where each reading's lines begin in `sequences`, followed by its length. */
  starts: Uint32Array;
  sequences: Uint32Array;
  /** Per reading, the `routingHash` of its form. */
  routes: Uint32Array;
}

/** The fields of an occurrence. Its `text` is numbered within the shard, and its `traits` are bits. */
export const FIELD = { reading: 0, from: 1, reach: 2, text: 3, traits: 4, merit: 5 } as const;
export const FIELDS = 6;

/** An occurrence's `reach` is its length in tokens, followed by the sketch bits of its left and right neighbours. */
export const LENGTH_SHIFT = 2 * HASH_BITS;

/** What one shard has of a partition. */
export interface ShardShare {
  shardId: number;
  splitText: string | null;
  /** The number of texts in the shard. */
  texts: number;
  /** `FIELDS` numbers each, in the order of the text. */
  occurrences: Uint32Array;
  /** Per definition of an acronym: the reading that it stands for, and the acronym. */
  definitions: [number, string][];
  /** Rows of a word's number and its `WORD_COUNTS`. */
  wordCounts: Uint32Array;
}

/** What some shards have of one partition, before anything is summed. Parts are stored with these field names. */
export interface CandidatePart {
  language: string;
  readings: Readings;
  /** In lower case, likewise one a line. */
  words: string;
  shares: ShardShare[];
}

/** Numbers sequences of numbers from 0, in the order they first come, by walking a trie. */
export class SequenceNumbering {
  readonly starts = new NumberList();
  readonly sequences = new NumberList();
  readonly #nodes = new PairNumbering();
  /** Per node, the number of the sequence that ends there plus one, or 0. */
  readonly #ending = new NumberList();

  constructor() {
    this.starts.push(0);
  }

  get size(): number {
    return this.starts.length - 1;
  }

  /** The sequence is the first `length` of `steps`. */
  numberOf(steps: readonly number[], length: number): number {
    let node = -1;
    for (let i = 0; i < length; i++) {
      node = this.#nodes.numberOf(node + 1, steps[i]);
      if (node === this.#ending.length) this.#ending.push(0);
    }
    if (this.#ending.at(node) === 0) {
      for (let i = 0; i < length; i++) this.sequences.push(steps[i]);
      this.starts.push(this.sequences.length);
      this.#ending.set(node, this.size);
    }
    return this.#ending.at(node) - 1;
  }
}

export interface Selection {
  /** The shards to keep, in reading order. By default, all as they come. */
  shardIds?: readonly number[];
  /** The routes whose candidates to keep. By default, all. */
  routes?: ReadonlySet<number>;
}

export function linesOf(text: string): string[] {
  return text === '' ? [] : text.split('\n');
}

function numberIn(numbers: Map<string, number>, text: string): number {
  return numbers.get(text) ?? numbers.set(text, numbers.size).size - 1;
}

const UNSEEN = -1;
const LEFT_OUT = -2;

/** One part in which every line, reading and word has one number. */
export function joinParts(
  parts: readonly CandidatePart[],
  { shardIds, routes }: Selection = {},
): CandidatePart {
  const [lines, words, readings] = [
    new Map<string, number>(),
    new Map<string, number>(),
    new SequenceNumbering(),
  ];
  const joinedRoutes = new NumberList();
  const steps: number[] = [];

  function renumbering(part: CandidatePart): (share: ShardShare) => ShardShare {
    const own = part.readings;
    const [ownLines, ownWords] = [linesOf(own.lines), linesOf(part.words)];
    const lineNumbers = new Int32Array(ownLines.length).fill(UNSEEN);
    const wordNumbers = new Int32Array(ownWords.length).fill(UNSEEN);
    const readingNumbers = new Int32Array(own.routes.length).fill(UNSEEN);
    function numberReading(reading: number): number {
      if (routes?.has(own.routes[reading]) === false) return LEFT_OUT;
      const length = own.starts[reading + 1] - own.starts[reading];
      for (let i = 0; i < length; i++) {
        const line = own.sequences[own.starts[reading] + i];
        if (lineNumbers[line] === UNSEEN) lineNumbers[line] = numberIn(lines, ownLines[line]);
        steps[i] = lineNumbers[line];
      }
      const number = readings.numberOf(steps, length);
      if (number === joinedRoutes.length) joinedRoutes.push(own.routes[reading]);
      return number;
    }
    return (share) => {
      const occurrences = share.occurrences.slice();
      let kept = 0;
      for (let at = 0; at < occurrences.length; at += FIELDS) {
        const reading = occurrences[at];
        if (readingNumbers[reading] === UNSEEN) readingNumbers[reading] = numberReading(reading);
        if (readingNumbers[reading] === LEFT_OUT) continue;
        occurrences[kept] = readingNumbers[reading];
        if (kept < at) for (let i = 1; i < FIELDS; i++) occurrences[kept + i] = occurrences[at + i];
        kept += FIELDS;
      }
      const wordCounts = share.wordCounts.slice();
      for (let at = 0; at < wordCounts.length; at += 1 + WORD_COUNTS.length) {
        const word = wordCounts[at];
        if (wordNumbers[word] === UNSEEN) wordNumbers[word] = numberIn(words, ownWords[word]);
        wordCounts[at] = wordNumbers[word];
      }
      const definitions = share.definitions
        .map(([reading, acronym]): [number, string] => [readingNumbers[reading], acronym])
        .filter(([reading]) => reading !== LEFT_OUT);
      return { ...share, occurrences: occurrences.subarray(0, kept), wordCounts, definitions };
    };
  }

  const byShard = new Map<number, () => ShardShare>();
  for (const part of parts) {
    const renumbered = renumbering(part);
    for (const share of part.shares) byShard.set(share.shardId, () => renumbered(share));
  }
  const shares = (shardIds ?? [...byShard.keys()]).map((id) => {
    const share = byShard.get(id);
    if (!share) throw new Error(`the candidates of shard ${id} are missing`);
    return share();
  });
  return {
    language: parts[0]?.language ?? '',
    readings: {
      lines: [...lines.keys()].join('\n'),
      starts: readings.starts.values(),
      sequences: readings.sequences.values(),
      routes: joinedRoutes.values(),
    },
    words: [...words.keys()].join('\n'),
    shares,
  };
}
