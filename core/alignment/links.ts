import { pairCount } from './bitext.ts';
import type { CountTable } from './count-table.ts';
import { Inference } from './inference.ts';
import { estimateModel } from './model.ts';
import type { AlignmentShard } from './shard.ts';

const LEAST_POSTERIOR = 0.5;

/** The word links of a shard, ordered by sentence pair, source token and target token. */
export interface Links {
  /** The first link of each sentence pair, followed by the number of links. */
  starts: Uint32Array;
  /** Per link, the position of each token in its sentence. */
  sources: Uint16Array;
  targets: Uint16Array;
  /** Per link, the mean of its posteriors in the two directions. */
  strengths: Float32Array;
}

/** Links the tokens whose mean posterior is over a half. */
export function findLinks(shard: AlignmentShard, counts: CountTable): Links {
  const inference = new Inference(shard, estimateModel(shard, counts));
  const [forward, reverse] = inference.trellises.map(({ posteriors }) => posteriors);
  const starts = new Uint32Array(pairCount(shard.bitext) + 1);
  const sources: number[] = [];
  const targets: number[] = [];
  const strengths: number[] = [];
  for (let pair = 0; pair + 1 < starts.length; pair++) {
    inference.infer(pair, 'hmm');
    const { states: sourceLength, steps: targetLength } = inference.trellises[0];
    for (let i = 0; i < sourceLength; i++) {
      for (let j = 0; j < targetLength; j++) {
        const strength = (forward[j * sourceLength + i] + reverse[i * targetLength + j]) / 2;
        if (strength <= LEAST_POSTERIOR) continue;
        sources.push(i);
        targets.push(j);
        strengths.push(strength);
      }
    }
    starts[pair + 1] = sources.length;
  }
  return {
    starts,
    sources: new Uint16Array(sources),
    targets: new Uint16Array(targets),
    strengths: new Float32Array(strengths),
  };
}

/** A line of `i-j` links for each sentence pair, as Moses and fast_align write them. */
export function formatLinks({ starts, sources, targets }: Links): string {
  const lines: string[] = [];
  for (let pair = 0; pair + 1 < starts.length; pair++) {
    let line = '';
    for (let link = starts[pair]; link < starts[pair + 1]; link++)
      line += `${line ? ' ' : ''}${sources[link]}-${targets[link]}`;
    lines.push(`${line}\n`);
  }
  return lines.join('');
}
