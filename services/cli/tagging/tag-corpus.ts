import { UsageError } from '../../../core/errors.ts';
import { route } from '../client/api-client.ts';
import { outputFormat, writeOutput } from '../output.ts';
import { withIndexedStoredCorpus } from '../workspace/indexed.ts';
import type { TagFlags } from './tag.ts';

/** Writes the tags that a stored corpus has, which are the ones that its terms come from. */
export async function tagCorpus(paths: string[], flags: TagFlags): Promise<void> {
  if (flags.retag) throw new UsageError('--retag works on files, not with --corpus or --server');
  outputFormat(flags, ['conllu']);
  await withIndexedStoredCorpus(paths, flags, undefined, async (api, corpus) =>
    writeOutput(await api.download(route`/v1/corpora/${corpus}/conllu`), flags.out),
  );
}
