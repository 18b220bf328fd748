import { roughSpelling } from '../text/cognates.ts';
import type { Bitext } from './bitext.ts';
import type { WordPairs } from './word-pairs.ts';

const LEAST_DICE = 0.5;
const COGNATE_COUNT = 2;
const ASCII = 128;

/** The distinct character bigrams of each word, its two edges included. */
function bigramsOf(words: string[]): { starts: Uint32Array; bigrams: Uint16Array } {
  const starts = new Uint32Array(words.length + 1);
  const bigrams: number[] = [];
  const latestWord = new Int32Array(ASCII * ASCII).fill(-1);
  for (let word = 0; word < words.length; word++) {
    const spelling = ` ${roughSpelling(words[word])} `;
    for (let i = 1; i < spelling.length; i++) {
      const bigram = spelling.charCodeAt(i - 1) * ASCII + spelling.charCodeAt(i);
      if (latestWord[bigram] !== word) bigrams.push(bigram);
      latestWord[bigram] = word;
    }
    starts[word + 1] = bigrams.length;
  }
  return { starts, bigrams: new Uint16Array(bigrams) };
}

/** A pseudo-count for each word pair that is spelled alike, by the Dice coefficient of its bigrams. */
export function cognateCounts(bitext: Bitext, { sources, rowStarts, targets }: WordPairs): Float32Array {
  const source = bigramsOf(bitext[0].words);
  const { starts, bigrams } = bigramsOf(bitext[1].words);
  const counts = new Float32Array(targets.length);
  const inSource = new Uint8Array(ASCII * ASCII);
  for (let row = 0; row < sources.length; row++) {
    const own = source.bigrams.subarray(source.starts[sources[row]], source.starts[sources[row] + 1]);
    for (const bigram of own) inSource[bigram] = 1;
    for (let pair = rowStarts[row]; pair < rowStarts[row + 1]; pair++) {
      const from = starts[targets[pair]];
      const to = starts[targets[pair] + 1];
      let shared = 0;
      for (let i = from; i < to; i++) shared += inSource[bigrams[i]];
      const dice = (2 * shared) / (own.length + to - from);
      if (dice >= LEAST_DICE) counts[pair] = COGNATE_COUNT * dice * dice;
    }
    for (const bigram of own) inSource[bigram] = 0;
  }
  return counts;
}
