import { type Bitext, pairCount, sentenceLength } from './bitext.ts';
import { groupPositions } from './grouping.ts';

/** The source and target words that meet in some sentence pair of a shard, numbered row by row. */
export interface WordPairs {
  /** Per row, its source word. */
  sources: Uint32Array;
  /** The first word pair of each row, followed by the number of word pairs. */
  rowStarts: Uint32Array;
  /** Per word pair, its target word. */
  targets: Uint32Array;
  /** Each sentence pair's grid, source token by target token, holding word pairs. */
  cells: Uint32Array;
  gridStarts: Uint32Array;
}

/** Numbers every cell once, through an inverted index and a dense row, so that training does no hashing. */
export function indexWordPairs(bitext: Bitext, sources: Uint32Array): WordPairs {
  const [source, target] = bitext;
  const gridStarts = new Uint32Array(pairCount(bitext) + 1);
  const pairOfToken = new Uint32Array(source.tokens.length);
  for (let pair = 0; pair < pairCount(bitext); pair++) {
    gridStarts[pair + 1] = gridStarts[pair] + sentenceLength(source, pair) * sentenceLength(target, pair);
    pairOfToken.fill(pair, source.starts[pair], source.starts[pair + 1]);
  }

  const cells = new Uint32Array(gridStarts[pairCount(bitext)]);
  const targets = new Uint32Array(cells.length);
  const rowStarts = new Uint32Array(sources.length + 1);
  const { starts, members } = groupPositions(source.tokens, source.words.length);
  const latestPair = new Int32Array(target.words.length).fill(-1);
  const targetTokens = target.tokens;
  let size = 0;
  for (let row = 0; row < sources.length; row++) {
    const rowStart = size;
    for (let member = starts[sources[row]]; member < starts[sources[row] + 1]; member++) {
      const pair = pairOfToken[members[member]];
      const from = target.starts[pair];
      const to = target.starts[pair + 1];
      let cell = gridStarts[pair] + (members[member] - source.starts[pair]) * (to - from);
      for (let token = from; token < to; token++) {
        const word = targetTokens[token];
        if (latestPair[word] < rowStart) {
          latestPair[word] = size;
          targets[size++] = word;
        }
        cells[cell++] = latestPair[word];
      }
    }
    rowStarts[row + 1] = size;
  }
  return { sources, rowStarts, targets: targets.slice(0, size), cells, gridStarts };
}
