import { UsageError } from '../../../core/errors.ts';
import type { KeywordOptions, NamedKeyword } from '../../../core/weighting/keywords.ts';
import type { Row } from '../../../formats/exports/cells.ts';
import type { CorpusFlags } from '../client/flags.ts';
import { type Case, isLowerCased, type OutputFlags } from '../flags.ts';
import { outputFormat, writeRows } from '../output.ts';
import { withWorkspace } from '../workspace/open.ts';
import { resultRows, sixPlaces, withBoundColumn, wordsWithList } from './rows.ts';

const COLUMNS = ['document', 'word', 'score', 'tf', 'df', 'idf'];

type Flags = CorpusFlags &
  OutputFlags &
  Omit<KeywordOptions, 'stopWords' | 'n' | 'lowerCase'> & {
    stopList?: string[];
    case?: Case;
    length?: number;
    dfSource?: string;
    all?: boolean;
  };

export async function showKeywords(paths: string[], flags: Flags): Promise<void> {
  outputFormat(flags);
  const { segmenter, removePunctuation, normalize, idfType, dfSource: reference, length } = flags;
  const lowerCase = isLowerCased(flags.case);
  if (length !== undefined && segmenter !== 'letters')
    throw new UsageError('--length goes with --segmenter letters');
  const stopWords = await wordsWithList([], flags.stopList);
  const top = flags.all ? undefined : flags.top;
  const options = { segmenter, n: length, lowerCase, removePunctuation, stopWords, normalize, idfType, top };
  await withWorkspace(paths, flags, async (workspace) => {
    const result = await workspace.run('tfidf', { ...options, reference });
    await writeRows(
      withBoundColumn(COLUMNS, result.hasLowerBounds ?? false),
      rounded(resultRows(workspace, result)),
      flags,
    );
  });
}

async function* rounded(keywords: AsyncIterable<NamedKeyword>): AsyncGenerator<Row> {
  for await (const { score, tf, idf, ...rest } of keywords) {
    yield { lowerBound: false, ...rest, score: sixPlaces(score), tf: sixPlaces(tf), idf: sixPlaces(idf) };
  }
}
