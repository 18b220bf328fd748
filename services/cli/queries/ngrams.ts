import { inBatches } from '../../../core/collections/batches.ts';
import { UsageError } from '../../../core/errors.ts';
import type { NgramCount } from '../../../storage/ngrams.ts';
import type { CorpusFlags } from '../client/flags.ts';
import type { OutputFlags } from '../flags.ts';
import { outputFormat, writeRows } from '../output.ts';
import { withIndexedCorpus } from '../workspace/indexed.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { LOOK_UP_BATCH, wordsWithList } from './rows.ts';

const COLUMNS = ['ngram', 'frequency', 'documents'];
const USUAL_MAX_N = 4;

interface Flags extends CorpusFlags, OutputFlags {
  phrase?: string[];
  phrases?: string[];
  length?: number;
  prefix?: string;
  minFrequency?: number;
  top: number;
  all?: boolean;
}

export async function showNgrams(paths: string[], flags: Flags): Promise<void> {
  outputFormat(flags);
  const { length, prefix, minFrequency } = flags;
  if (flags.phrase === undefined && flags.phrases === undefined) {
    const query = { n: length, prefix, minFrequency };
    return withIndexedCorpus(
      paths,
      flags,
      { maxN: length ?? USUAL_MAX_N, minCount: minFrequency ?? 1 },
      (workspace) => writeRows(COLUMNS, workspace.ngrams(query, flags.all ? undefined : flags.top), flags),
    );
  }
  if ((length ?? prefix ?? minFrequency) !== undefined) {
    throw new UsageError(
      '--length, --prefix and --min-frequency are for listing, not for looking phrases up',
    );
  }
  const phrases = await wordsWithList(flags.phrase ?? [], flags.phrases);
  await withIndexedCorpus(paths, flags, undefined, (workspace) =>
    writeRows(COLUMNS, counts(workspace, phrases), flags),
  );
}

async function* counts(workspace: Workspace, wanted: string[]): AsyncGenerator<NgramCount> {
  for (const phrases of inBatches(wanted, LOOK_UP_BATCH)) {
    yield* await workspace.countPhrases(phrases);
  }
}
