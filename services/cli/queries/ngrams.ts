import { UsageError } from '../../../core/errors.ts';
import type { Row } from '../../../formats/exports/cells.ts';
import type { ApiClient } from '../client/api-client.ts';
import type { CorpusFlags } from '../client/flags.ts';
import type { OutputFlags } from '../flags.ts';
import { outputFormat, writeRows } from '../output.ts';
import { inBatches, wordsWithList } from './rows.ts';
import { withIndexedCorpus } from './stored-corpus.ts';

const COLUMNS = ['ngram', 'frequency', 'documents'];
const USUAL_MAX_N = 4;

interface Flags extends CorpusFlags, OutputFlags {
  phrase?: string[];
  phrases?: string[];
  length?: number;
  prefix?: string;
  minCount?: number;
  top: number;
  all?: boolean;
}

export async function showNgrams(paths: string[], flags: Flags): Promise<void> {
  outputFormat(flags);
  const { length, prefix, minCount } = flags;
  if (flags.phrase === undefined && flags.phrases === undefined) {
    const query = { n: length, prefix, minFrequency: minCount };
    return withIndexedCorpus(
      paths,
      flags,
      { maxN: length ?? USUAL_MAX_N, minCount: minCount ?? 1 },
      (api, corpus) =>
        writeRows(
          COLUMNS,
          api.list<Row>(`${corpus}/ngrams`, query, flags.all ? undefined : flags.top),
          flags,
        ),
    );
  }
  if ((length ?? prefix ?? minCount) !== undefined) {
    throw new UsageError('--length, --prefix and --min-count are for listing, not for looking phrases up');
  }
  const phrases = await wordsWithList(flags.phrase ?? [], flags.phrases);
  await withIndexedCorpus(paths, flags, undefined, (api, corpus) =>
    writeRows(COLUMNS, counts(api, corpus, phrases), flags),
  );
}

async function* counts(api: ApiClient, corpusPath: string, wanted: string[]): AsyncGenerator<Row> {
  for (const phrases of inBatches(wanted)) {
    yield* (await api.post<{ items: Row[] }>(`${corpusPath}/ngrams/lookup`, { phrases })).items;
  }
}
