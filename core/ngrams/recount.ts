import { hashText } from '../hash.ts';
import { PairNumbering } from '../pair-numbering.ts';
import { compareText } from '../text/compare.ts';
import { segmentEnd, type TokenStream } from '../text/token-stream.ts';
import { appendNgram, type NgramTable } from './count.ts';
import { ngramWord, partitionOfHashes } from './shuffle.ts';

// When text is added to a corpus, only the n-grams that it holds change. The index lacks the rare ones, so their
// counts cannot just be added to: they are counted again in all streams, which is one look-up for each.

const ROOT = 0xffff_ffff;

/** Counts of one partition's n-grams, in the order of `Recount.spellings`. */
export interface RecountPart {
  frequencies: Uint32Array;
  documents: Uint32Array;
}

/** The n-grams of some streams as a trie, and their counts in any streams. Equal arguments give equal numbering. */
export class Recount {
  readonly #maxN: number;
  readonly #words = new Map<string, number>();
  /** An n-gram is the pair of its start and its last word. */
  readonly #ngrams = new PairNumbering();
  readonly #frequencies: Uint32Array;
  readonly #documents: Uint32Array;
  readonly #lastTexts: Uint32Array;
  #text = 0;
  #splitText: string | null = null;

  constructor(added: readonly TokenStream[], maxN: number) {
    this.#maxN = maxN;
    for (const stream of added) {
      for (const { form } of stream.types) {
        const word = ngramWord(form);
        if (!this.#words.has(word)) this.#words.set(word, this.#words.size);
      }
      const { tokens, sentenceStarts } = stream;
      const words = this.#wordsOfTypes(stream);
      for (let from = 0, sentence = 0; from < tokens.length; from++) {
        if (from === sentenceStarts[sentence]) sentence++;
        const end = Math.min(from + maxN, sentenceStarts[sentence]);
        for (let i = from, ngram = ROOT; i < end; i++) ngram = this.#ngrams.numberOf(ngram, words[tokens[i]]);
      }
    }
    this.#frequencies = new Uint32Array(this.#ngrams.size);
    this.#documents = new Uint32Array(this.#ngrams.size);
    this.#lastTexts = new Uint32Array(this.#ngrams.size);
  }

  /** The pieces of a split text must come one after another. */
  count(stream: TokenStream, splitText: string | null): void {
    const words = this.#wordsOfTypes(stream);
    const { segments, sentenceStarts } = stream;
    for (const [segment, { firstSentence }] of segments.entries()) {
      if (splitText === null || splitText !== this.#splitText) this.#text++;
      this.#splitText = splitText;
      for (let sentence = firstSentence; sentence < segmentEnd(stream, segment); sentence++)
        this.#countSentence(stream.tokens, words, sentenceStarts[sentence], sentenceStarts[sentence + 1]);
    }
  }

  /** By partition. */
  counts(partitions: number): RecountPart[] {
    return this.#byPartition(partitions).map((own) => ({
      frequencies: own.map((ngram) => this.#frequencies[ngram]),
      documents: own.map((ngram) => this.#documents[ngram]),
    }));
  }

  /** By partition. */
  spellings(partitions: number): string[][] {
    const [starts, lastWords, words] = [
      this.#ngrams.members(0),
      this.#ngrams.members(1),
      [...this.#words.keys()],
    ];
    const spell = (ngram: number): string =>
      starts[ngram] === ROOT ? words[lastWords[ngram]] : `${spell(starts[ngram])} ${words[lastWords[ngram]]}`;
    return this.#byPartition(partitions).map((own) => Array.from(own, spell));
  }

  #countSentence(tokens: Uint32Array, words: Int32Array, first: number, end: number): void {
    for (let from = first; from < end; from++) {
      for (let i = from, ngram = ROOT; i < end && i < from + this.#maxN && words[tokens[i]] >= 0; i++) {
        ngram = this.#ngrams.find(ngram, words[tokens[i]]);
        if (ngram < 0) break;
        this.#frequencies[ngram]++;
        if (this.#lastTexts[ngram] !== this.#text) this.#documents[ngram]++;
        this.#lastTexts[ngram] = this.#text;
      }
    }
  }

  #wordsOfTypes({ types }: TokenStream): Int32Array {
    return new Int32Array(types.map(({ form }) => this.#words.get(ngramWord(form)) ?? -1));
  }

  #byPartition(partitions: number): Uint32Array[] {
    const [starts, lastWords] = [this.#ngrams.members(0), this.#ngrams.members(1)];
    const wordHashes = Array.from(this.#words.keys(), hashText);
    const homes = new Uint32Array(starts.length);
    const members = Array.from({ length: partitions }, (): number[] => []);
    for (let ngram = 0; ngram < starts.length; ngram++) {
      const [start, word] = [starts[ngram], wordHashes[lastWords[ngram]]];
      if (start === ROOT) homes[ngram] = partitionOfHashes(word, undefined, partitions);
      else if (starts[start] !== ROOT) homes[ngram] = homes[start];
      else homes[ngram] = partitionOfHashes(wordHashes[lastWords[start]], word, partitions);
      members[homes[ngram]].push(ngram);
    }
    return members.map((own) => new Uint32Array(own));
  }
}

/** A partition's tables, with the sums of `parts` in place of what they had for the n-grams of `spellings`. */
export function updateNgrams(
  tables: readonly NgramTable[],
  spellings: readonly string[],
  parts: readonly RecountPart[],
  minCount: number,
): NgramTable[] {
  const sumOf = (field: keyof RecountPart, i: number): number =>
    parts.reduce((sum, part) => sum + part[field][i], 0);
  const changes = tables.map((): number[] => []);
  for (const [i, ngram] of spellings.entries()) {
    if (!ngram.includes(' ') || sumOf('frequencies', i) >= minCount)
      changes[ngram.split(' ').length - 1].push(i);
  }
  return tables.map((old, length) => {
    const table: NgramTable = { n: old.n, ngrams: [], frequencies: [], documents: [] };
    let at = 0;
    const keepBefore = (ngram?: string): void => {
      for (; at < old.ngrams.length && (ngram === undefined || compareText(old.ngrams[at], ngram) < 0); at++)
        appendNgram(table, old.ngrams[at], old.frequencies[at], old.documents[at]);
    };
    for (const i of changes[length].sort((a, b) => compareText(spellings[a], spellings[b]))) {
      keepBefore(spellings[i]);
      if (old.ngrams[at] === spellings[i]) at++;
      appendNgram(table, spellings[i], sumOf('frequencies', i), sumOf('documents', i));
    }
    keepBefore();
    return table;
  });
}
