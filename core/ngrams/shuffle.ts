import { StringNumbering } from '../collections/string-numbering.ts';
import { hashPair, hashText } from '../hash.ts';
import { segmentEnd, type TokenStream } from '../text/token-stream.ts';

/** One shard's share of one partition. Words are numbered by their place in `words`. */
export interface NgramPart {
  splitText: string | null;
  /** With a line break after each. */
  words: string;
  /** Triples: word, frequency, number of texts. */
  unigrams: Uint32Array;
  /** A window is the up to `maxN` words from a position whose first two belong to this partition. Each is a byte. */
  windows: Uint8Array;
  /** The words of the windows, end to end, or only once where they overlap. */
  tokens: Uint16Array | Uint32Array;
}

/** `advance` is how far into `tokens` it starts after the window before. Neither that nor `length` is above 8. */
function windowOf(advance: number, length: number, isFirstOfText: boolean): number {
  return (advance << 4) | ((length - 1) << 1) | (isFirstOfText ? 1 : 0);
}

export function advanceOf(window: number): number {
  return window >> 4;
}

export function lengthOf(window: number): number {
  return ((window >> 1) & 7) + 1;
}

export function opensText(window: number): boolean {
  return (window & 1) === 1;
}

/** A token as the index spells it: in lower case, and without the space that separates an n-gram's words. */
export function ngramWord(form: string): string {
  const lower = form.toLowerCase();
  return /[\p{Cc} ]/u.test(lower) ? lower.replace(/[\p{Cc} ]/gu, '\u00a0') : lower;
}

/** By the hashes of an n-gram's first two words, since "the" alone would overfill a partition. */
export function partitionOfHashes(first: number, second: number | undefined, partitions: number): number {
  return ((second === undefined ? first : hashPair(first, second)) >>> 0) % (partitions >>> 0);
}

export function ngramPartition(words: string[], partitions: number): number {
  return partitionOfHashes(hashText(words[0]), words.length > 1 ? hashText(words[1]) : undefined, partitions);
}

/** Splits a shard's positions among the partitions that count them. No window crosses a sentence's end. */
export function shuffleNgrams(
  stream: TokenStream,
  splitText: string | null,
  maxN: number,
  partitions: number,
): NgramPart[] {
  const shard = wordsOf(stream, maxN);
  const { words, lengths, vocabulary } = shard;
  const hashes = new Int32Array(vocabulary.map((word) => hashText(word)));
  const wordHomes = hashes.map((hash) => partitionOfHashes(hash, undefined, partitions));
  const windowHomes = new Int32Array(words.length);
  for (let i = 0; i < words.length; i++)
    windowHomes[i] =
      lengths[i] < 2 ? -1 : partitionOfHashes(hashes[words[i]], hashes[words[i + 1]], partitions);

  const ownWords = membersByHome(wordHomes, partitions);
  const subset = new Subset(vocabulary);
  return membersByHome(windowHomes, partitions).map((positions, partition) => {
    const unigrams = new Uint32Array(3 * ownWords[partition].length);
    ownWords[partition].forEach((word, i) => {
      unigrams[3 * i] = subset.id(word);
      unigrams[3 * i + 1] = shard.frequencies[word];
      unigrams[3 * i + 2] = shard.textCounts[word];
    });
    return { splitText, unigrams, ...windowsAt(positions, shard, subset), words: subset.takeWords() };
  });
}

interface ShardWords {
  vocabulary: string[];
  /** By word. */
  frequencies: Uint32Array;
  textCounts: Uint32Array;
  /** By position: its word, its text, and the length of its window. */
  words: Uint32Array;
  texts: Int32Array;
  lengths: Uint8Array;
}

function wordsOf(stream: TokenStream, maxN: number): ShardWords {
  const { types, tokens, segments, sentenceStarts } = stream;
  const numbering = new StringNumbering();
  const wordOfType = new Uint32Array(types.map(({ form }) => numbering.numberOf(ngramWord(form))));
  const vocabulary = numbering.strings;
  const frequencies = new Uint32Array(vocabulary.length);
  const textCounts = new Uint32Array(vocabulary.length);
  const lastText = new Int32Array(vocabulary.length).fill(-1);
  const words = new Uint32Array(tokens.length);
  const texts = new Int32Array(tokens.length);
  const lengths = new Uint8Array(tokens.length);
  for (let text = 0; text < segments.length; text++) {
    const last = segmentEnd(stream, text);
    for (let sentence = segments[text].firstSentence; sentence < last; sentence++) {
      const end = sentenceStarts[sentence + 1];
      for (let i = sentenceStarts[sentence]; i < end; i++) {
        const word = wordOfType[tokens[i]];
        frequencies[word]++;
        if (lastText[word] !== text) textCounts[word]++;
        lastText[word] = text;
        words[i] = word;
        texts[i] = text;
        lengths[i] = Math.min(maxN, end - i);
      }
    }
  }
  return { vocabulary, frequencies, textCounts, words, texts, lengths };
}

/** For each partition, the indexes at which `homes` names it, in order. */
export function membersByHome(homes: Int32Array, partitions: number): Uint32Array[] {
  const sizes = new Uint32Array(partitions);
  for (let i = 0; i < homes.length; i++) if (homes[i] >= 0) sizes[homes[i]]++;
  const members = Array.from(sizes, (size) => new Uint32Array(size));
  for (let i = homes.length - 1; i >= 0; i--) if (homes[i] >= 0) members[homes[i]][--sizes[homes[i]]] = i;
  return members;
}

function windowsAt(
  positions: Uint32Array,
  { vocabulary, words, texts, lengths }: ShardWords,
  subset: Subset,
): Pick<NgramPart, 'windows' | 'tokens'> {
  const windows = new Uint8Array(positions.length);
  const room = Math.min(8 * positions.length, words.length);
  const tokens = vocabulary.length <= 0x10000 ? new Uint16Array(room) : new Uint32Array(room);
  let size = 0;
  for (let k = 0, last = 0, copiedTo = 0, text = -1; k < positions.length; k++) {
    const start = positions[k];
    windows[k] = windowOf(Math.min(start, copiedTo) - last, lengths[start], texts[start] !== text);
    for (let i = Math.max(start, copiedTo); i < start + lengths[start]; i++)
      tokens[size++] = subset.id(words[i]);
    copiedTo = start + lengths[start];
    last = start;
    text = texts[start];
  }
  return { windows, tokens: tokens.slice(0, size) };
}

/** Renumbers the words that one partition uses. */
class Subset {
  readonly #vocabulary: string[];
  readonly #ids: Int32Array;
  #words: number[] = [];

  constructor(vocabulary: string[]) {
    this.#vocabulary = vocabulary;
    this.#ids = new Int32Array(vocabulary.length).fill(-1);
  }

  id(word: number): number {
    if (this.#ids[word] < 0) this.#ids[word] = this.#words.push(word) - 1;
    return this.#ids[word];
  }

  /** The words so far, as `NgramPart.words`. The next partition then starts with none. */
  takeWords(): string {
    const spellings = this.#words.map((word) => this.#vocabulary[word]);
    for (const word of this.#words) this.#ids[word] = -1;
    this.#words = [];
    spellings.push('');
    return spellings.join('\n');
  }
}
