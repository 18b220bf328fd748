import { PairNumbering } from '../collections/pair-numbering.ts';
import { StringNumbering } from '../collections/string-numbering.ts';
import { hashPair, hashText } from '../hash.ts';
import { segmentEnd, type TokenStream } from '../text/token-stream.ts';
import { membersByHome, ngramWord, partitionOfHashes } from './shuffle.ts';
import { type NgramCount, type NgramTable, overlaid, tableOf } from './table.ts';

// When text is added to a corpus, only the n-grams that it holds change. The index lacks the rare ones, so their
// counts cannot just be added to: they are counted again in all streams, which is one look-up for each.

const ROOT = 0xffff_ffff;

/** For those of one partition's n-grams that were found, triples: place in `Recount.spellings`, frequency, documents. */
export type RecountPart = Uint32Array;

/** An n-gram's frequency, its number of texts, and the last of those. */
const TALLY = 3;

/** The n-grams of some streams as a trie, and their counts in any streams. Equal arguments give equal numbering. */
export class Recount {
  readonly #maxN: number;
  readonly #words = new StringNumbering();
  /** An n-gram is the pair of its start and its last word. A unigram has the number of its word. */
  readonly #ngrams = new PairNumbering();
  readonly #tallies: Uint32Array;
  /** A bit by the hash of each pair. It fits the processor's cache, and turns away most pairs that the trie lacks. */
  readonly #present: Int32Array;
  #text = 0;
  #splitText: string | null = null;

  constructor(added: readonly TokenStream[], maxN: number) {
    this.#maxN = maxN;
    for (const { types } of added) for (const { form } of types) this.#words.numberOf(ngramWord(form));
    for (const word of this.#words.strings.keys()) this.#ngrams.numberOf(ROOT, word);
    for (const stream of added) {
      const { sentenceStarts } = stream;
      const words = this.#wordsOf(stream);
      for (let from = 0, sentence = 0; from < words.length; from++) {
        if (from === sentenceStarts[sentence]) sentence++;
        const end = Math.min(from + maxN, sentenceStarts[sentence]);
        for (let i = from + 1, ngram = words[from]; i < end; i++)
          ngram = this.#ngrams.numberOf(ngram, words[i]);
      }
    }
    this.#tallies = new Uint32Array(TALLY * this.#ngrams.size);
    this.#present = new Int32Array(2 ** Math.ceil(Math.log2(1 + this.#ngrams.size / 4)));
    const [starts, lastWords] = [this.#ngrams.members(0), this.#ngrams.members(1)];
    for (let ngram = 0; ngram < starts.length; ngram++) {
      const hash = hashPair(lastWords[ngram], starts[ngram]);
      this.#present[(hash >>> 5) & (this.#present.length - 1)] |= 1 << hash;
    }
  }

  /** The pieces of a split text must come one after another. */
  count(stream: TokenStream, splitText: string | null): void {
    const words = this.#wordsOf(stream);
    const { segments, sentenceStarts } = stream;
    for (const [segment, { firstSentence }] of segments.entries()) {
      if (splitText === null || splitText !== this.#splitText) this.#text++;
      this.#splitText = splitText;
      for (let sentence = firstSentence; sentence < segmentEnd(stream, segment); sentence++)
        this.#countSentence(words, sentenceStarts[sentence], sentenceStarts[sentence + 1]);
    }
  }

  /** By partition. */
  counts(partitions: number): RecountPart[] {
    const tallies = this.#tallies;
    return this.#byPartition(partitions).map((own) => {
      const triples = new Uint32Array(3 * own.length);
      let size = 0;
      for (let place = 0; place < own.length; place++) {
        if (tallies[TALLY * own[place]] === 0) continue;
        triples[size++] = place;
        triples[size++] = tallies[TALLY * own[place]];
        triples[size++] = tallies[TALLY * own[place] + 1];
      }
      return triples.slice(0, size);
    });
  }

  /** By partition, one a line. */
  spellings(partitions: number): string[] {
    const [starts, lastWords] = [this.#ngrams.members(0), this.#ngrams.members(1)];
    const words = this.#words.strings;
    const spell = (ngram: number): string =>
      starts[ngram] === ROOT ? words[ngram] : `${spell(starts[ngram])} ${words[lastWords[ngram]]}`;
    return this.#byPartition(partitions).map((own) => Array.from(own, spell).join('\n'));
  }

  #countSentence(words: Int32Array, first: number, end: number): void {
    const tallies = this.#tallies;
    const text = this.#text;
    for (let from = first; from < end; from++) {
      const to = Math.min(end, from + this.#maxN);
      for (let next = from + 1, ngram = words[from]; ngram >= 0; next++) {
        tallies[TALLY * ngram]++;
        if (tallies[TALLY * ngram + 2] !== text) tallies[TALLY * ngram + 1]++;
        tallies[TALLY * ngram + 2] = text;
        ngram = next < to && words[next] >= 0 ? this.#extended(ngram, words[next]) : -1;
      }
    }
  }

  #extended(ngram: number, word: number): number {
    const hash = hashPair(word, ngram);
    const mayBePresent = this.#present[(hash >>> 5) & (this.#present.length - 1)] & (1 << hash);
    return mayBePresent ? this.#ngrams.find(ngram, word) : -1;
  }

  /** Per token, its word, or -1 if the added text lacks it. */
  #wordsOf({ types, tokens }: TokenStream): Int32Array {
    const ofType = new Int32Array(types.map(({ form }) => this.#words.find(ngramWord(form))));
    const words = new Int32Array(tokens.length);
    for (let i = 0; i < tokens.length; i++) words[i] = ofType[tokens[i]];
    return words;
  }

  #byPartition(partitions: number): Uint32Array[] {
    const [starts, lastWords] = [this.#ngrams.members(0), this.#ngrams.members(1)];
    const wordHashes = new Uint32Array(this.#words.strings.map((word) => hashText(word)));
    const homes = new Int32Array(starts.length);
    for (let ngram = 0; ngram < starts.length; ngram++) {
      const start = starts[ngram];
      const word = wordHashes[lastWords[ngram]];
      if (start === ROOT) homes[ngram] = partitionOfHashes(word, undefined, partitions);
      else if (starts[start] !== ROOT) homes[ngram] = homes[start];
      else homes[ngram] = partitionOfHashes(wordHashes[start], word, partitions);
    }
    return membersByHome(homes, partitions);
  }
}

/** The `earlier` counts of each length, with the sums of `parts` for the n-grams of `spellings`. */
export function updateNgrams(
  earlier: readonly NgramCount[][],
  spellings: string,
  parts: readonly RecountPart[],
  minCount: number,
): NgramTable[] {
  const ngrams = spellings.split('\n');
  const frequencies = new Uint32Array(ngrams.length);
  const documents = new Uint32Array(ngrams.length);
  for (const triples of parts) {
    for (let i = 0; i < triples.length; i += 3) {
      frequencies[triples[i]] += triples[i + 1];
      documents[triples[i]] += triples[i + 2];
    }
  }
  const changes = earlier.map((): NgramCount[] => []);
  ngrams.forEach((ngram, i) => {
    if (frequencies[i] < (ngram.includes(' ') ? minCount : 1)) return;
    changes[ngram.split(' ').length - 1].push({ ngram, frequency: frequencies[i], documents: documents[i] });
  });
  return changes.map((own, i) => tableOf(i + 1, overlaid([earlier[i], own])));
}
