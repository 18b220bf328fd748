import { inBatches } from '../../../core/collections/batches.ts';
import { UsageError } from '../../../core/errors.ts';
import type { Row } from '../../../formats/exports/cells.ts';
import { inputFile } from '../../../formats/io/find-files.ts';
import type { CountedDfSource, FrequencyLookUp } from '../../api/df/schemas.ts';
import { type ApiClient, route } from '../client/api-client.ts';
import { confirmDeletion, deleteStored } from '../client/confirm.ts';
import { withApi, withWorkers } from '../client/connect.ts';
import type { CorpusFlags, DeletionFlags, ServerFlags, WorkFlags } from '../client/flags.ts';
import { runJob } from '../client/run-job.ts';
import { type Case, isLowerCased, type OutputFlags } from '../flags.ts';
import { counted, inform, warn } from '../messages.ts';
import { outputFormat, writeOutput, writeRows } from '../output.ts';
import { LOOK_UP_BATCH, sixPlaces, withBoundColumn, wordsWithList } from '../queries/rows.ts';
import { withStoredCorpus } from '../workspace/stored.ts';

const COLUMNS = ['name', 'documents', 'corpus', 'fetcher', 'idfType', 'expiresInDays', 'lowerCase'];
const SNAPSHOT_MAX_N = 4;

/** Few enough to be fetched within one request, at a request a second. */
const FETCH_BATCH = 10;

interface SettingFlags extends ServerFlags {
  documents?: number;
  idfType?: number;
  expiresIn?: number;
  case?: Case;
  fetcher?: string | false;
}

export interface Purge {
  removed: number;
  dryRun: boolean;
}

function settingsOf({ documents, idfType, expiresIn, case: mode, fetcher }: SettingFlags): object {
  return {
    documents,
    idfType,
    expiresInDays: expiresIn,
    lowerCase: isLowerCased(mode),
    fetcher: fetcher === false ? null : fetcher,
  };
}

function getSource(api: ApiClient, name: string): Promise<CountedDfSource> {
  return api.get(route`/v1/df-sources/${name}`);
}

async function describe(api: ApiClient, name: string): Promise<string> {
  const source = await getSource(api, name);
  const content =
    source.corpus === null ? `has ${counted(source.values, 'value')}` : `follows corpus "${source.corpus}"`;
  return `DF source "${name}" ${content}, out of ${counted(source.documents, 'document')}.`;
}

export function listSources(flags: ServerFlags & OutputFlags): Promise<void> {
  outputFormat(flags);
  return withApi(flags, (api) => writeRows(COLUMNS, api.list<Row>('/v1/df-sources'), flags));
}

export function showSource(name: string, flags: ServerFlags & OutputFlags): Promise<void> {
  outputFormat(flags);
  return withApi(flags, async (api) => {
    const source = await getSource(api, name);
    const counts = ['values', 'expired', ...(source.lowerBounds > 0 ? ['lowerBounds'] : [])];
    await writeRows([...COLUMNS, ...counts], [source], flags);
  });
}

export async function getFrequencies(
  name: string,
  given: string[],
  flags: ServerFlags & OutputFlags & { words?: string[]; idfType?: number; fetch: boolean },
): Promise<void> {
  outputFormat(flags);
  if (given.length === 0 && flags.words === undefined)
    throw new UsageError('name some words, or a list with --words');
  const wanted = await wordsWithList(given, flags.words);
  async function* rows(api: ApiClient, size: number | undefined): AsyncGenerator<Row> {
    let { fetch } = flags;
    for (const words of inBatches(wanted, size ?? LOOK_UP_BATCH)) {
      const body = { words, idfType: flags.idfType, fetch };
      const { items, warning } = await api.post<FrequencyLookUp>(route`/v1/df-sources/${name}/lookup`, body);
      if (warning) warn(warning);
      // A service that gave nothing for a whole batch is left alone.
      if (warning && items.every(({ status }) => status !== 'fresh')) fetch = false;
      yield* items.map((item) => ({ ...item, idf: item.idf === null ? null : sixPlaces(item.idf) }));
    }
  }
  await withApi(flags, async (api) => {
    const { fetcher, lowerBounds } = await getSource(api, name);
    await writeRows(
      withBoundColumn(['word', 'df', 'idf', 'status', 'savedAt'], fetcher !== null || lowerBounds > 0),
      rows(api, fetcher && flags.fetch ? FETCH_BATCH : undefined),
      flags,
    );
  });
}

export function buildSource(
  source: string,
  paths: string[],
  flags: CorpusFlags & SettingFlags & { snapshot?: boolean },
): Promise<void> {
  const kind =
    flags.corpus === undefined ? { snapshot: true, maxN: SNAPSHOT_MAX_N } : { snapshot: flags.snapshot };
  return withStoredCorpus(paths, flags, async (api, corpus) => {
    await runJob(
      api,
      { type: 'df-build', corpus, options: { source, ...settingsOf(flags), ...kind } },
      flags,
    );
    if (!flags.quiet) inform(await describe(api, source));
  });
}

export async function importValues(
  source: string,
  path: string,
  flags: CorpusFlags & SettingFlags & { dfColumn?: string },
): Promise<void> {
  const input = await inputFile(path);
  const { replace, column, dfColumn, sheet, encoding } = flags;
  await withWorkers(flags, async (api) => {
    const [{ id: file }] = (await api.upload<{ items: { id: string }[] }>('/v1/files', [input])).items;
    try {
      const options = { source, file, ...settingsOf(flags), replace, column, dfColumn, sheet, encoding };
      const { values } = await runJob<{ values: number }>(api, { type: 'df-import', options }, flags);
      if (!flags.quiet) inform(`Imported ${counted(values, 'value')}. ${await describe(api, source)}`);
    } finally {
      // If this fails, the server deletes the file after a day.
      await api.regardless.delete(route`/v1/files/${file}`).catch(() => {});
    }
  });
}

export function exportValues(name: string, flags: ServerFlags & OutputFlags): Promise<void> {
  outputFormat(flags);
  return withApi(flags, async (api) => {
    const { corpus, fetcher, lowerBounds } = await getSource(api, name);
    if (corpus !== null)
      throw new UsageError(`"${name}" stores no values: list them with ngrams --corpus ${corpus} --all`);
    const columns = withBoundColumn(['word', 'df', 'savedAt'], fetcher !== null || lowerBounds > 0);
    await writeRows(columns, api.list<Row>(route`/v1/df-sources/${name}/values`), flags);
  });
}

export function createSource(name: string, flags: SettingFlags): Promise<void> {
  return withApi(flags, async (api) => {
    await api.post('/v1/df-sources', { name, ...settingsOf(flags) });
    inform(await describe(api, name));
  });
}

export async function changeSource(name: string, flags: SettingFlags): Promise<void> {
  await withApi(flags, (api) => api.put(route`/v1/df-sources/${name}`, settingsOf(flags)));
  inform(`Changed DF source "${name}".`);
}

export async function purgeSource(
  source: string,
  flags: WorkFlags & DeletionFlags & { days: number; dryRun?: boolean },
): Promise<void> {
  const options = { source, days: flags.days, dryRun: flags.dryRun };
  if (!flags.dryRun)
    await confirmDeletion(
      flags,
      async () =>
        `Remove for good the values of "${source}" that are at least ${counted(flags.days, 'day')} old?`,
    );
  await reportPurge(
    await withWorkers(flags, (api) => runJob<Purge>(api, { type: 'df-purge', options }, flags)),
  );
}

export function reportPurge({ removed, dryRun }: Purge): Promise<void> {
  return writeOutput(`${dryRun ? 'Would remove' : 'Removed'} ${counted(removed, 'value')}.\n`);
}

export async function deleteSource(name: string, flags: DeletionFlags): Promise<void> {
  await deleteStored<CountedDfSource>(
    route`/v1/df-sources/${name}`,
    flags,
    ({ values }) =>
      `Delete the DF source "${name}" for good, with its ${counted(values, 'value')} and its schedules?`,
  );
  inform(`Deleted DF source "${name}".`);
}
