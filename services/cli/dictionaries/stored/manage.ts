import type { z } from 'zod';
import { UsageError } from '../../../../core/errors.ts';
import { PTD_FORMATS } from '../../../../formats/dictionaries/formats.ts';
import { statisticsReport } from '../../../../formats/dictionaries/reports.ts';
import type { dictionarySchema, entrySchema } from '../../../api/dictionaries/schemas.ts';
import { route } from '../../client/api-client.ts';
import { deleteStored } from '../../client/confirm.ts';
import { withApi } from '../../client/connect.ts';
import type { DeletionFlags, ServerFlags } from '../../client/flags.ts';
import type { OutputFlags } from '../../flags.ts';
import { counted, inform, warn } from '../../messages.ts';
import { outputFormat, writeOutput, writeRows } from '../../output.ts';
import { printLines } from '../print.ts';

export type DictionaryView = z.infer<typeof dictionarySchema>;

type Flags = ServerFlags & OutputFlags;

export function listDictionaries(flags: Flags): Promise<void> {
  outputFormat(flags);
  return withApi(flags, (api) => {
    async function* rows(): AsyncGenerator<Record<string, unknown>> {
      for await (const dictionary of api.list<DictionaryView>('/v1/dictionaries')) {
        const { sourceLanguage: source, targetLanguage: target, statistics, origin } = dictionary;
        yield {
          ...dictionary,
          ...statistics,
          source,
          target,
          origin: `${origin.operation} ${origin.inputs.join(', ')}`,
        };
      }
    }
    return writeRows(['name', 'source', 'target', 'entries', 'tokens', 'origin', 'createdAt'], rows(), flags);
  });
}

export async function showStatistics(name: string, flags: ServerFlags): Promise<void> {
  const { statistics } = await withApi(flags, (api) =>
    api.get<DictionaryView>(route`/v1/dictionaries/${name}`),
  );
  await printLines(statisticsReport(statistics));
}

export function exportDictionary(name: string, flags: Flags & { minProbability?: number }): Promise<void> {
  const { out, minProbability } = flags;
  const implied = /\.zip$/i.test(out ?? '') ? 'stardict' : /\.\w+$/.test(out ?? '') ? undefined : 'dmp';
  const format = outputFormat({ ...flags, format: flags.format ?? implied }, [...PTD_FORMATS, 'stardict']);
  if (out === undefined && process.stdout.isTTY && !['dmp', 'json', 'tsv'].includes(format)) {
    throw new UsageError(`${format} cannot be shown on a terminal; add --out FILE`);
  }
  return withApi(flags, async (api) =>
    writeOutput(await api.download(route`/v1/dictionaries/${name}/export`, { format, minProbability }), out),
  );
}

export function lookUp(
  name: string,
  words: string[],
  flags: Flags & { prefix?: boolean; top: number },
): Promise<void> {
  outputFormat(flags);
  return withApi(flags, async (api) => {
    const rows: Record<string, unknown>[] = [];
    for (const word of words) {
      const query = flags.prefix ? { prefix: word } : { word };
      const entries = api.list<z.infer<typeof entrySchema>>(
        route`/v1/dictionaries/${name}/entries`,
        query,
        flags.top,
      );
      const before = rows.length;
      for await (const { translations, ...headword } of entries) {
        if (translations.length === 0) rows.push(headword);
        for (const { word: translation, probability } of translations) {
          rows.push({ ...headword, translation, probability: Number(probability.toPrecision(6)) });
        }
      }
      if (rows.length === before) warn(`"${word}" is not in the dictionary`);
    }
    await writeRows(['word', 'count', 'translation', 'probability'], rows, flags);
  });
}

export async function deleteDictionary(name: string, flags: DeletionFlags): Promise<void> {
  await deleteStored<DictionaryView>(
    route`/v1/dictionaries/${name}`,
    flags,
    ({ statistics }) =>
      `Delete the dictionary "${name}" for good, with its ${counted(statistics.entries, 'entry', 'entries')}?`,
  );
  inform(`Deleted dictionary "${name}".`);
}
