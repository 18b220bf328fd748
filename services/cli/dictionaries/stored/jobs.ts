import { basename } from 'node:path';
import { UsageError } from '../../../../core/errors.ts';
import { stemOf } from '../../../../formats/dictionaries/formats.ts';
import { comparisonReport } from '../../../../formats/dictionaries/reports.ts';
import { inputFile } from '../../../../formats/io/find-files.ts';
import { readLines } from '../../../../formats/io/text/decode.ts';
import type { FileRecord } from '../../../../storage/files.ts';
import type { RowsResult } from '../../../../workers/dictionary/report.ts';
import type { ComparisonResult } from '../../../../workers/jobs/dictionary-reports.ts';
import { type ApiClient, route } from '../../client/api-client.ts';
import { withWorkers } from '../../client/connect.ts';
import type { WorkFlags } from '../../client/flags.ts';
import { runJob } from '../../client/run-job.ts';
import type { OutputFlags } from '../../flags.ts';
import { counted, inform } from '../../messages.ts';
import { outputFormat, writeRows } from '../../output.ts';
import { wordsWithList } from '../../queries/rows.ts';
import { printLines } from '../print.ts';
import type { DictionaryView } from './manage.ts';

const COLUMNS = {
  ucts: ['source', 'target', 'rank'],
  bws: ['source', 'target', 'rank', 'sourceCount', 'targetCount'],
};

const CLIENT_FLAGS = ['server', 'workers', 'quiet', 'out', 'format', 'raw'];
const OPTION_NAMES: Record<string, string> = { minFrequency: 'minCount', maxFrequency: 'maxCount' };

/** The other flags of each command are its job's options. */
function run<Result>(api: ApiClient, operation: string, flags: WorkFlags, more: object): Promise<Result> {
  const options = Object.fromEntries(
    Object.entries(flags)
      .filter(([name]) => !CLIENT_FLAGS.includes(name))
      .map(([name, value]) => [OPTION_NAMES[name] ?? name, value]),
  );
  return runJob<Result>(api, { type: `dictionary-${operation}`, options: { ...options, ...more } }, flags);
}

function announce(
  { name, sourceLanguage, targetLanguage, statistics }: DictionaryView,
  flags: WorkFlags,
): void {
  const size = counted(statistics.entries, 'entry', 'entries');
  if (!flags.quiet) inform(`Stored "${name}" (${sourceLanguage} → ${targetLanguage}): ${size}.`);
}

export async function importDictionary(path: string, flags: WorkFlags & { name?: string }): Promise<void> {
  const input = await inputFile(path);
  const name = flags.name ?? stemOf(basename(input.name));
  await withWorkers(flags, async (api) => {
    const [file] = (await api.upload<{ items: FileRecord[] }>('/v1/files', [input])).items;
    try {
      announce(await run(api, 'import', flags, { name, file: file.id }), flags);
    } finally {
      // Left alone, it goes after a day.
      await api.regardless.delete(route`/v1/files/${file.id}`).catch(() => {});
    }
  });
}

export async function runOperation(
  operation: string,
  dictionaries: string[],
  flags: WorkFlags & { words?: string[] },
): Promise<void> {
  if (['subtract', 'restrict'].includes(operation) && dictionaries.length === 1 && !flags.words) {
    throw new UsageError(`${operation} needs a second dictionary or --words`);
  }
  const words = flags.words && (await wordsWithList([], flags.words));
  announce(await withWorkers(flags, (api) => run(api, operation, flags, { dictionaries, words })), flags);
}

export async function compareDictionaries(dictionaries: string[], flags: WorkFlags): Promise<void> {
  const result = await withWorkers(flags, (api) =>
    run<ComparisonResult>(api, 'compare', flags, { dictionaries }),
  );
  await printLines(comparisonReport(result.first, result.second, result));
}

export function listPairs(
  report: 'ucts' | 'bws',
  dictionaries: string[],
  flags: WorkFlags & OutputFlags,
): Promise<void> {
  outputFormat(flags);
  return withWorkers(flags, async (api) => {
    const { file } = await run<RowsResult>(api, report, flags, { dictionaries });
    async function* rows(): AsyncGenerator<Record<string, unknown>> {
      const content = await api.download(route`/v1/files/${file.id}`);
      for await (const line of readLines({ name: file.name, open: () => content })) {
        const row = JSON.parse(line);
        yield { ...row, rank: Number(row.rank.toFixed(6)) };
      }
    }
    await writeRows(COLUMNS[report], rows(), flags);
  });
}
