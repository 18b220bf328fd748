import { UsageError } from '../../../core/errors.ts';
import type { KeywordOptions, NamedKeyword } from '../../../core/weighting/keywords.ts';
import type { Row } from '../../../formats/exports/cells.ts';
import type { ResultFile } from '../../../workers/indexing/queries/result-file.ts';
import type { CountedDfSource } from '../../api/routes/df.ts';
import { route } from '../client/api-client.ts';
import { withCorpus } from '../client/corpus.ts';
import type { CorpusFlags } from '../client/flags.ts';
import { runJob } from '../client/run-job.ts';
import type { OutputFlags } from '../flags.ts';
import { outputFormat, writeRows } from '../output.ts';
import { resultRows, sixPlaces, withBoundColumn, wordsWithList } from './rows.ts';

const COLUMNS = ['document', 'word', 'score', 'tf', 'df', 'idf'];

type Flags = CorpusFlags &
  OutputFlags &
  Omit<KeywordOptions, 'stopWords' | 'n'> & {
    stopWords?: string[];
    length?: number;
    reference?: string;
    all?: boolean;
  };
type Keywords = Iterable<NamedKeyword> | AsyncIterable<NamedKeyword>;

export async function showKeywords(paths: string[], flags: Flags): Promise<void> {
  outputFormat(flags);
  const { segmenter, lowerCase, removePunctuation, normalize, idfType, reference, length } = flags;
  if (length !== undefined && segmenter !== 'letters')
    throw new UsageError('--length goes with --segmenter letters');
  const stopWords = await wordsWithList([], flags.stopWords);
  const top = flags.all ? undefined : flags.top;
  const options = { segmenter, n: length, lowerCase, removePunctuation, stopWords, normalize, idfType, top };
  const write = (keywords: Keywords, hasBounds = false): Promise<void> =>
    writeRows(withBoundColumn(COLUMNS, hasBounds), rounded(keywords), flags);

  const needsStore = (flags.corpus ?? flags.server ?? reference) !== undefined || segmenter === 'lemmas';
  if (paths.length > 0 && !needsStore) {
    const { keywordsOfFiles } = await import('./file-keywords.ts');
    return write(await keywordsOfFiles(paths, flags, options));
  }
  await withCorpus(paths, flags, async (api, corpus) => {
    const result = await runJob<ResultFile>(
      api,
      { type: 'tfidf', corpus, options: { ...options, reference } },
      flags,
    );
    const hasBounds =
      reference !== undefined &&
      (await api.get<CountedDfSource>(route`/v1/df-sources/${reference}`)).lowerBounds > 0;
    await write(resultRows(api, result), hasBounds);
  });
}

async function* rounded(keywords: Keywords): AsyncGenerator<Row> {
  for await (const { score, tf, idf, ...rest } of keywords) {
    yield { lowerBound: false, ...rest, score: sixPlaces(score), tf: sixPlaces(tf), idf: sixPlaces(idf) };
  }
}
