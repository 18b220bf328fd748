import { Floats, Integers } from './lanes';
import { CountTable } from './records';

const UNSEEN: f32 = 1e-4;
/** Products of smaller numbers would leave the range that processors work in at full speed. */
const LEAST_PROBABILITY: f32 = 1e-14;

/** What backing off needs to know of a word: see core/alignment/model.ts. */
class BackOff {
  word: i32 = 0;
  stem: i32 = 0;
  root: i32 = 0;
  wordWeight: f32 = 0;
  stemWeight: f32 = 0;
  rootWeight: f32 = 0;
  shareOfStem: f32 = 0;
  shareOfRoot: f32 = 0;

  /** Of another word given this one, from the links between them at each level. */
  @inline
  probabilityOf(other: BackOff, word: f32, stem: f32, root: f32): f32 {
    return (
      word * this.wordWeight +
      stem * this.stemWeight * other.shareOfStem +
      root * this.rootWeight * other.shareOfRoot +
      LEAST_PROBABILITY
    );
  }
}

function backOffOf(backOffs: usize, word: i32): BackOff {
  return changetype<BackOff>(backOffs + word * offsetof<BackOff>());
}

/** In `links`, which goes by column, puts one row's counts in the place of another's. */
export function swapRows(
  counts: CountTable,
  starts: Integers,
  members: Integers,
  old: i32,
  row: i32,
  links: Floats,
): void {
  const columns = counts.columns;
  for (let i = starts[old], end = starts[old + 1]; i < end; i++) links[columns[members[i]]] = 0;
  for (let i = starts[row], end = starts[row + 1]; i < end; i++)
    links[columns[members[i]]] = counts.values[members[i]];
}

/** Both probabilities of each of a source word's pairs. `links` holds the counts of the word and its prefixes. */
export function estimateRow(
  sourceBackOffs: usize,
  targetBackOffs: usize,
  sourceWord: i32,
  targets: Integers,
  from: i32,
  to: i32,
  links: Floats,
  cognates: Floats,
  probabilities: Floats,
): void {
  const source = backOffOf(sourceBackOffs, sourceWord);
  for (let pair = from; pair < to; pair++) {
    const target = backOffOf(targetBackOffs, targets[pair]);
    const word = links[target.word] + cognates[pair];
    const stem = links[target.stem] + cognates[pair];
    const root = links[target.root] + cognates[pair] + UNSEEN;
    probabilities[2 * pair] = source.probabilityOf(target, word, stem, root);
    probabilities[2 * pair + 1] = target.probabilityOf(source, word, stem, root);
  }
}
