import type { BothSides, NumberedText } from '../alignment/bitext.ts';
import type { Point } from './band.ts';
import type { Expectation } from './lexicon.ts';
import { type Block, sentencesIn } from './link.ts';

/** A word of more sentences than this says little about where a sentence is, and would cost quadratic time. */
const MOST_SENTENCES = 24;
const CANDIDATES_PER_SENTENCE = 3;

export interface Anchor {
  point: Point;
  weight: number;
}

function sentencesByStem({ tokens, starts }: NumberedText, sentences: number[]): Map<number, number[]> {
  const index = new Map<number, number[]>();
  for (const sentence of sentences) {
    for (const stem of tokens.subarray(starts[sentence], starts[sentence + 1])) {
      const list = index.get(stem) ?? [];
      if (list.length === 0) index.set(stem, list);
      if (list.length <= MOST_SENTENCES && list.at(-1) !== sentence) list.push(sentence);
    }
  }
  return index;
}

/** For each source sentence, the target sentences that have most of the rare words that it leads one to expect. */
export function candidateAnchors(
  [sources, targets]: BothSides<number[]>,
  expected: readonly Expectation[],
  target: NumberedText,
): Anchor[] {
  const index = sentencesByStem(target, targets);
  const anchors: Anchor[] = [];
  for (const source of sources) {
    const weights = new Map<number, number>();
    const { stems, counts } = expected[source];
    for (const [i, stem] of stems.entries()) {
      const sentences = index.get(stem) ?? [];
      if (sentences.length > MOST_SENTENCES) continue;
      const weight = Math.min(1, counts[i]) * Math.log(targets.length / sentences.length);
      for (const sentence of sentences) weights.set(sentence, (weights.get(sentence) ?? 0) + weight);
    }
    const best = [...weights]
      .filter(([, weight]) => weight > Math.log(targets.length) / 2)
      .sort((a, b) => b[1] - a[1] || a[0] - b[0])
      .slice(0, CANDIDATES_PER_SENTENCE);
    for (const [sentence, weight] of best.sort((a, b) => b[0] - a[0]))
      anchors.push({ point: [source, sentence], weight });
  }
  return anchors;
}

/** The heaviest increasing subsequence, by a Fenwick tree over the columns. Anchors come by row, right to left. */
function heaviestChain(anchors: Anchor[], { from, to }: Block): Point[] {
  const tree = new Int32Array(to[1] - from[1] + 1).fill(-1);
  const totals = new Float64Array(anchors.length);
  const previous = new Int32Array(anchors.length);
  const heavier = (a: number, b: number): number => (b >= 0 && (a < 0 || totals[b] > totals[a]) ? b : a);
  let end = -1;
  for (const [i, { point, weight }] of anchors.entries()) {
    const column = point[1] - from[1];
    previous[i] = -1;
    for (let at = column; at > 0; at -= at & -at) previous[i] = heavier(previous[i], tree[at]);
    totals[i] = weight + (previous[i] < 0 ? 0 : totals[previous[i]]);
    for (let at = column + 1; at < tree.length; at += at & -at) tree[at] = heavier(tree[at], i);
    end = heavier(end, i);
  }
  const chain: Point[] = [];
  for (let at = end; at >= 0; at = previous[at]) chain.push(anchors[at].point);
  return chain.reverse();
}

/** Whether both texts advance about as far between two points. */
function areInStep(first?: Point, second?: Point): boolean {
  if (!first || !second) return false;
  const [down, across] = [second[0] - first[0], second[1] - first[1]];
  return Math.abs(down - across) <= 2 + Math.min(down, across) / 2;
}

/** Places where the texts very probably correspond, in order. A match that no neighbour bears out is chance. */
export function findAnchors(block: Block, expected: readonly Expectation[], target: NumberedText): Point[] {
  const chain = heaviestChain(candidateAnchors(sentencesIn(block), expected, target), block);
  return chain.filter((point, i) => areInStep(chain[i - 1], point) && areInStep(point, chain[i + 1]));
}
