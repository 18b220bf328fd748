import { Integers } from './lanes';
import { Text, WordPairs } from './records';

/**
 * Numbers the word pairs of one source word from `first` on, writes them into the cells of its tokens, and returns the
 * next number. `latest` holds each target word's latest word pair, so nothing is hashed.
 */
export function numberRow(
  wordPairs: WordPairs,
  source: Text,
  target: Text,
  tokens: Integers,
  frequency: i32,
  pairOfToken: Integers,
  latest: Integers,
  first: i32,
): i32 {
  const cells = wordPairs.cells;
  const targets = wordPairs.targets;
  const targetTokens = target.tokens;
  let next = first;
  for (let i = 0; i < frequency; i++) {
    const pair = pairOfToken[tokens[i]];
    const end = target.starts[pair + 1];
    let cell = wordPairs.gridStarts[pair] + (tokens[i] - source.starts[pair]) * wordPairs.gridWidths[pair];
    for (let token = target.starts[pair]; token < end; token++) {
      // No branch here, since a processor could not foresee it.
      const word = targetTokens[token];
      const known = latest[word];
      const isNew = i32(known < first);
      const wordPair = known + isNew * (next - known);
      targets[next] = word;
      next += isNew;
      latest[word] = wordPair;
      cells[cell++] = wordPair;
    }
  }
  return next;
}
