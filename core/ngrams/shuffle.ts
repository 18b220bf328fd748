import { hashPair, hashText } from '../hash.ts';
import { segmentEnd, type TokenStream } from '../text/token-stream.ts';

/** One shard's share of one partition. Word ids are indexes into `words`. */
export interface NgramPart {
  splitText: string | null;
  /** The number of texts in the shard. */
  texts: number;
  words: string[];
  /** Triples: word, frequency, number of texts. */
  unigrams: Uint32Array;
  /** The up to `maxN` words from each position whose first two belong to this partition, end to end. */
  windows: Uint16Array | Uint32Array;
  windowLengths: Uint8Array;
  /** Per text, how many windows came from it. */
  windowsPerText: Uint32Array;
}

/** A token as the index spells it: in lower case, and without the space that separates an n-gram's words. */
export function ngramWord(form: string): string {
  return form.toLowerCase().replace(/[\p{Cc} ]/gu, '\u00a0');
}

/** By the hashes of an n-gram's first two words, since "the" alone would overfill a partition. */
export function partitionOfHashes(first: number, second: number | undefined, partitions: number): number {
  return (second === undefined ? first : hashPair(first, second)) % partitions;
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
  const { vocabulary, words } = lowerCaseWords(stream);
  const hashes = vocabulary.map(hashText);
  const frequencies = new Uint32Array(vocabulary.length);
  const textCounts = new Uint32Array(vocabulary.length);
  const lastText = new Int32Array(vocabulary.length).fill(-1);
  const lengths = new Uint8Array(words.length);
  const positions = Array.from({ length: partitions }, (): number[] => []);
  const windowsPerText = positions.map(() => new Uint32Array(stream.segments.length));

  for (let text = 0; text < stream.segments.length; text++) {
    for (
      let sentence = stream.segments[text].firstSentence;
      sentence < segmentEnd(stream, text);
      sentence++
    ) {
      const end = stream.sentenceStarts[sentence + 1];
      for (let i = stream.sentenceStarts[sentence]; i < end; i++) {
        const word = words[i];
        frequencies[word]++;
        if (lastText[word] !== text) textCounts[word]++;
        lastText[word] = text;
        lengths[i] = Math.min(maxN, end - i);
        if (lengths[i] < 2) continue;
        const partition = partitionOfHashes(hashes[word], hashes[words[i + 1]], partitions);
        positions[partition].push(i);
        windowsPerText[partition][text]++;
      }
    }
  }

  const unigramsOf = positions.map((): number[] => []);
  for (let word = 0; word < vocabulary.length; word++)
    unigramsOf[partitionOfHashes(hashes[word], undefined, partitions)].push(word);

  return positions.map((starts, partition) => {
    const subset = new Subset(vocabulary);
    const unigrams = unigramsOf[partition].flatMap((word) => [
      subset.id(word),
      frequencies[word],
      textCounts[word],
    ]);
    const windowLengths = new Uint8Array(starts.length);
    let total = 0;
    for (let k = 0; k < starts.length; k++) {
      windowLengths[k] = lengths[starts[k]];
      total += windowLengths[k];
    }
    const windows = vocabulary.length <= 0x10000 ? new Uint16Array(total) : new Uint32Array(total);
    let at = 0;
    for (const start of starts) {
      for (let i = start; i < start + lengths[start]; i++) windows[at++] = subset.id(words[i]);
    }
    return {
      splitText,
      texts: stream.segments.length,
      words: subset.words,
      unigrams: Uint32Array.from(unigrams),
      windows,
      windowLengths,
      windowsPerText: windowsPerText[partition],
    };
  });
}

function lowerCaseWords(stream: TokenStream): { vocabulary: string[]; words: Uint32Array } {
  const ids = new Map<string, number>();
  const wordOfType = stream.types.map((type) => {
    const word = ngramWord(type.form);
    if (!ids.has(word)) ids.set(word, ids.size);
    return ids.get(word) as number;
  });
  return { vocabulary: [...ids.keys()], words: stream.tokens.map((type) => wordOfType[type]) };
}

/** Renumbers the words that one partition uses. */
class Subset {
  readonly words: string[] = [];
  readonly #vocabulary: string[];
  readonly #ids: Int32Array;

  constructor(vocabulary: string[]) {
    this.#vocabulary = vocabulary;
    this.#ids = new Int32Array(vocabulary.length).fill(-1);
  }

  id(word: number): number {
    if (this.#ids[word] < 0) this.#ids[word] = this.words.push(this.#vocabulary[word]) - 1;
    return this.#ids[word];
  }
}
