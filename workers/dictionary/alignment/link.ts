import type { Links } from '../../../core/alignment/links.ts';
import type { TaskContext } from '../../contract/definition.ts';
import { ALL_LINKS } from './channels.ts';
import { parallelText } from './layout.ts';
import type { ParallelTextOptions } from './options.ts';

/** A shard's links under the trained model. */
export async function linkShard(context: TaskContext<ParallelTextOptions>, part: number): Promise<Links> {
  if ((await parallelText(context)).shards === 1) return context.exchange.get(ALL_LINKS);
  return (await import('./train.ts')).linkByLastRound(context, part);
}
