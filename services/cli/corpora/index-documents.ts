import { UsageError } from '../../../core/errors.ts';
import type { IndexSummary } from '../../../workers/indexing/stages.ts';
import type { CorpusFlags } from '../client/flags.ts';
import { runJob } from '../client/run-job.ts';
import { counted, inform } from '../messages.ts';
import { withStoredCorpus } from '../workspace/stored.ts';

export async function indexDocuments(
  paths: string[],
  flags: CorpusFlags & { maxWords?: number; minFrequency?: number },
): Promise<void> {
  if (flags.corpus === undefined) throw new UsageError('name the corpus to keep the index in, with --corpus');
  const options = { maxN: flags.maxWords, minCount: flags.minFrequency };
  const { newDocuments, words, texts, language } = await withStoredCorpus(paths, flags, (api, corpus) =>
    runJob<IndexSummary>(api, { type: 'index', corpus, options }, flags),
  );
  if (flags.quiet) return;
  const size = `${counted(words, 'word')} (${language}) in ${counted(texts, 'text')}`;
  inform(`Indexed ${counted(newDocuments, 'new document')}. Corpus "${flags.corpus}" has ${size}.`);
}
