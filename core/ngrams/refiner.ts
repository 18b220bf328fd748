import { sortRange } from '../collections/sort-range.ts';

/** The windows that begin with each n-gram of one length. A group's windows lie together, in text order. */
interface Groups {
  /** Per group, where its windows end. */
  ends: number[];
  /** Each is 8 times where its words start in `Windows.words`, plus its length less one. */
  windows: Uint32Array;
  /** The text of each of those windows. */
  texts: Uint32Array;
}

/** All of a partition's windows, as one group. */
export interface Windows extends Groups {
  words: Uint16Array | Uint32Array;
}

/** N-grams of one length, each as one of the shorter n-grams and a word. */
export interface Extensions {
  stems: number[];
  words: number[];
  frequencies: number[];
  documents: number[];
}

const NO_WORD = -1;

/**
 * Sorts windows one word at a time, as a suffix array is built. A group that is too rare is dropped, for no longer
 * n-gram can be commoner than its start.
 */
export class Refiner {
  readonly #words: Windows['words'];
  readonly #minCount: number;
  #depth = 0;
  #groups: Groups;
  #next: Groups;
  /** By place in `#groups`. */
  readonly #nextWords: Int32Array;
  /** By word, within the group in hand. */
  readonly #frequencies: Int32Array;
  readonly #documents: Int32Array;
  readonly #lastTexts: Uint32Array;
  readonly #places: Int32Array;
  /** The words that follow that group's n-gram often enough. */
  readonly #common: Float64Array;

  constructor({ words, windows, texts, ends }: Windows, wordCount: number, minCount: number) {
    this.#words = words;
    this.#minCount = minCount;
    this.#groups = { ends, windows, texts };
    this.#next = {
      ends: [],
      windows: new Uint32Array(windows.length),
      texts: new Uint32Array(windows.length),
    };
    this.#nextWords = new Int32Array(windows.length);
    this.#frequencies = new Int32Array(wordCount);
    this.#documents = new Int32Array(wordCount);
    this.#lastTexts = new Uint32Array(wordCount);
    this.#places = new Int32Array(wordCount);
    this.#common = new Float64Array(wordCount);
  }

  /** Divides each group by its windows' next words. The new groups are those of the n-grams returned. */
  refine(): Extensions {
    const extensions: Extensions = { stems: [], words: [], frequencies: [], documents: [] };
    const { ends } = this.#groups;
    this.#fetchNextWords(ends.at(-1) ?? 0);
    this.#next.ends = [];
    for (let group = 0, from = 0; group < ends.length; from = ends[group++]) {
      this.#addGroups(this.#tally(from, ends[group]), group, extensions);
      this.#deal(from, ends[group]);
      this.#clearTally(from, ends[group]);
    }
    [this.#groups, this.#next] = [this.#next, this.#groups];
    this.#depth++;
    return extensions;
  }

  /** In a loop of its own, the processor waits for many of these scattered words at once. */
  #fetchNextWords(count: number): void {
    const [words, nextWords, depth] = [this.#words, this.#nextWords, this.#depth];
    const { windows } = this.#groups;
    for (let i = 0; i < count; i++)
      nextWords[i] = depth <= (windows[i] & 7) ? words[(windows[i] >>> 3) + depth] : NO_WORD;
  }

  /** Returns how many words are common enough. */
  #tally(from: number, to: number): number {
    const frequencies = this.#frequencies;
    const lastTexts = this.#lastTexts;
    const { texts } = this.#groups;
    let common = 0;
    for (let i = from; i < to; i++) {
      const word = this.#nextWords[i];
      if (word === NO_WORD) continue;
      if (frequencies[word] === 0) this.#documents[word] = 1;
      else if (lastTexts[word] !== texts[i]) this.#documents[word]++;
      lastTexts[word] = texts[i];
      if (++frequencies[word] === this.#minCount) this.#common[common++] = word;
    }
    return common;
  }

  #addGroups(count: number, stem: number, extensions: Extensions): void {
    const { ends } = this.#next;
    sortRange(this.#common, 0, count);
    for (let i = 0; i < count; i++) {
      const word = this.#common[i] | 0;
      extensions.stems.push(stem);
      extensions.words.push(word);
      extensions.frequencies.push(this.#frequencies[word]);
      extensions.documents.push(this.#documents[word]);
      this.#places[word] = ends.length > 0 ? ends[ends.length - 1] : 0;
      ends.push(this.#places[word] + this.#frequencies[word]);
    }
  }

  /** Moves windows to their new groups. */
  #deal(from: number, to: number): void {
    const frequencies = this.#frequencies;
    const nextWords = this.#nextWords;
    const { windows, texts } = this.#groups;
    for (let i = from; i < to; i++) {
      if (nextWords[i] === NO_WORD || frequencies[nextWords[i]] < this.#minCount) continue;
      const place = this.#places[nextWords[i]]++;
      this.#next.windows[place] = windows[i];
      this.#next.texts[place] = texts[i];
    }
  }

  #clearTally(from: number, to: number): void {
    const nextWords = this.#nextWords;
    for (let i = from; i < to; i++) if (nextWords[i] !== NO_WORD) this.#frequencies[nextWords[i]] = 0;
  }
}
