import { roughSpelling } from '../text/cognates.ts';

const ASCII = 128;
const EDGE = 32;

/** The distinct character bigrams of each word, its two edges included. Cognates share most of theirs. */
export interface Bigrams {
  starts: Uint32Array;
  bigrams: Uint16Array;
  /** Per word, 64 bits with one set for each bigram, which tell most words apart at once. */
  signatures: Uint32Array;
}

export function bigramsOf(words: string[]): Bigrams {
  const starts = new Uint32Array(words.length + 1);
  const signatures = new Uint32Array(2 * words.length);
  const bigrams: number[] = [];
  const latestWord = new Int32Array(ASCII * ASCII).fill(-1);
  for (let word = 0; word < words.length; word++) {
    const spelling = roughSpelling(words[word]);
    for (let i = 0, before = EDGE; i <= spelling.length; i++) {
      const letter = i < spelling.length ? spelling.charCodeAt(i) : EDGE;
      const bigram = before * ASCII + letter;
      before = letter;
      if (latestWord[bigram] === word) continue;
      latestWord[bigram] = word;
      bigrams.push(bigram);
      const bit = Math.imul(bigram, 0x9e3779b1) >>> 26;
      signatures[2 * word + (bit >> 5)] |= 1 << (bit & 31);
    }
    starts[word + 1] = bigrams.length;
  }
  return { starts, bigrams: new Uint16Array(bigrams), signatures };
}
