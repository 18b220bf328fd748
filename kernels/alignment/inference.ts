import { inferHmm } from './hmm';
import { EMPTY_PROBABILITY } from './jumps';
import { Integers, LANES, setLane } from './lanes';
import { inferModelOne } from './model-one';
import { Batch, Hmm, Trellis } from './records';

/** Beyond a lane's sentence the empty word is certain, so those steps change nothing. */
function loadSentences(given: Trellis, generated: Trellis, pairs: Integers): void {
  const text = given.text;
  let longest = 0;
  for (let lane = 0; lane < LANES; lane++) {
    given.firstTokens[lane] = text.starts[pairs[lane]];
    given.lengths[lane] = text.starts[pairs[lane] + 1] - text.starts[pairs[lane]];
    longest = max(longest, given.lengths[lane]);
  }
  given.states = longest;
  generated.steps = longest;
  for (let lane = 0; lane < LANES; lane++) {
    const first = given.firstTokens[lane];
    const length = given.lengths[lane];
    for (let i = 0; i < length; i++)
      setLane(
        generated.emptyEmissions,
        i,
        lane,
        EMPTY_PROBABILITY * given.fromEmptyWord[text.tokens[first + i]],
      );
    for (let i = length; i < longest; i++) setLane(generated.emptyEmissions, i, lane, 1);
  }
}

/** Both probabilities of one word pair, and then both of another. */
function twoWordPairs(translations: usize, first: i32, second: i32): v128 {
  return v128.load64_lane(translations + (second << 3), v128.load64_zero(translations + (first << 3)), 1);
}

function loadEmissions(batch: Batch): void {
  const cells = batch.wordPairs.cells;
  const translations = changetype<usize>(batch.translations);
  const forward = batch.forward.emissions;
  const reverse = batch.reverse.emissions;
  const sourceLength = batch.forward.states;
  const targetLength = batch.reverse.states;
  // The lanes' grids follow each other.
  const first = batch.wordPairs.gridStarts[batch.pairs[0]];
  const size = sourceLength * targetLength;
  for (let i = 0, cell = 0; i < sourceLength; i++) {
    for (let j = 0; j < targetLength; j++, cell++) {
      const at = first + cell;
      const low = twoWordPairs(translations, cells[at], cells[at + size]);
      const high = twoWordPairs(translations, cells[at + 2 * size], cells[at + 3 * size]);
      forward[j * sourceLength + i] = v128.shuffle<f32>(low, high, 0, 2, 4, 6);
      reverse[cell] = v128.shuffle<f32>(low, high, 1, 3, 5, 7);
    }
  }
}

/** Works out the posteriors of four sentence pairs in both directions: by model 1, unless there is an HMM. */
export function inferBatch(batch: Batch, pairs: Integers, hmm: Hmm | null): void {
  batch.pairs = pairs;
  loadSentences(batch.forward, batch.reverse, pairs);
  loadSentences(batch.reverse, batch.forward, pairs);
  loadEmissions(batch);
  if (hmm) {
    inferHmm(hmm, batch.forward);
    inferHmm(hmm, batch.reverse);
  } else {
    inferModelOne(batch.forward, batch.reverse);
    inferModelOne(batch.reverse, batch.forward);
  }
}
