import { pairCount } from './bitext.ts';
import type { CountTable } from './count-table.ts';
import { inferBatches } from './inference.ts';
import { BYTES, kernel } from './kernel.ts';
import { estimateModel } from './model.ts';
import { type AlignmentShard, type LoadedShard, withLoadedShard } from './shard.ts';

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
  return withLoadedShard(shard, (loaded) => linksOf(loaded, counts));
}

/** Batches come in no order, so each sentence pair first has room for a link a token, and the gaps are closed after. */
export function linksOf(shard: LoadedShard, counts: CountTable): Links {
  const [source, target] = shard.bitext;
  const rooms = source.starts.map((start, pair) => start + target.starts[pair]);
  const size = source.tokens.length + target.tokens.length;
  const ends = kernel.copyIn(rooms);
  const [sources, targets] = [0, 1].map(() => kernel.reserve(Uint16Array.BYTES_PER_ELEMENT * size));
  const strengths = kernel.reserve(BYTES.float * size);
  inferBatches(shard, estimateModel(shard, counts), { kind: 'hmm' }, (batch) =>
    kernel.functions.linkBatch(batch, ends, sources, targets, strengths),
  );
  return closeGaps(kernel.view(Uint32Array, ends, pairCount(shard.bitext)), {
    starts: rooms,
    sources: kernel.view(Uint16Array, sources, size),
    targets: kernel.view(Uint16Array, targets, size),
    strengths: kernel.view(Float32Array, strengths, size),
  });
}

function closeGaps(ends: Uint32Array, { starts, sources, targets, strengths }: Links): Links {
  let size = 0;
  for (let pair = 0; pair < ends.length; pair++) {
    const start = starts[pair];
    starts[pair] = size;
    for (let link = start; link < ends[pair]; link++, size++) {
      sources[size] = sources[link];
      targets[size] = targets[link];
      strengths[size] = strengths[link];
    }
  }
  starts[ends.length] = size;
  return {
    starts,
    sources: sources.slice(0, size),
    targets: targets.slice(0, size),
    strengths: strengths.slice(0, size),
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
