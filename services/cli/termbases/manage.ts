import type { z } from 'zod';
import { isPermitted, languagesOf } from '../../../core/termbases/entry.ts';
import type { Row } from '../../../formats/exports/cells.ts';
import type { changeSchema, entrySchema, savedSchema, termbaseSchema } from '../../api/termbases/schemas.ts';
import { type ApiClient, route } from '../client/api-client.ts';
import { confirmDeletion } from '../client/confirm.ts';
import { withApi } from '../client/connect.ts';
import type { DeletionFlags, ServerFlags } from '../client/flags.ts';
import type { OutputFlags } from '../flags.ts';
import { counted, inform } from '../messages.ts';
import { outputFormat, writeRows } from '../output.ts';

type Termbase = z.infer<typeof termbaseSchema>;
type Entry = z.infer<typeof entrySchema>;
type Flags = ServerFlags & OutputFlags;

interface Filters {
  lang?: string;
  missing?: string;
  duplicates?: boolean;
  status?: string;
  deleted?: boolean;
  top?: number;
}

const tagsOf = ({ languages }: Termbase): string[] => languages.map(({ language }) => language);

async function* mapped<Item>(items: AsyncIterable<Item>, rowOf: (item: Item) => Row): AsyncGenerator<Row> {
  for await (const item of items) yield rowOf(item);
}

export function listTermbases(flags: Flags): Promise<void> {
  outputFormat(flags);
  return withApi(flags, (api) => {
    const rows = mapped(api.list<Termbase>('/v1/termbases'), (one) => ({ ...one, languages: tagsOf(one) }));
    return writeRows(['name', 'entries', 'languages', 'corpora', 'updatedAt'], rows, flags);
  });
}

function entryRow({ sections, ...entry }: Entry): Row {
  const terms = sections.map(({ language, terms }) => [
    language,
    terms.map((term) => (isPermitted(term) ? term.text : `${term.text} (forbidden)`)),
  ]);
  const definition = sections.find((section) => section.definition)?.definition;
  return {
    ...Object.fromEntries(terms),
    entry: entry.id,
    subject: entry.subject,
    definition,
    note: entry.note,
  };
}

export function showEntries(name: string, search: string | undefined, flags: Flags & Filters): Promise<void> {
  const format = outputFormat(flags);
  const { lang: language, missing, duplicates, status, deleted, top } = flags;
  const query = { search, language, missing, duplicates, status, state: deleted ? 'deleted' : undefined };
  const path = route`/v1/termbases/${name}`;
  return withApi(flags, async (api) => {
    const entries: Entry[] = [];
    for await (const entry of api.list<Entry>(`${path}/entries`, query, top)) entries.push(entry);
    const columns = [
      'entry',
      ...languagesOf(entries),
      'subject',
      ...(format === 'table' ? [] : ['definition', 'note']),
    ];
    await writeRows(columns, entries.map(entryRow), flags);
  });
}

export function showHistory(name: string, flags: Flags): Promise<void> {
  outputFormat(flags);
  const columns = ['id', 'createdAt', 'author', 'summary', 'corpus', 'undoneBy'];
  return withApi(flags, (api) =>
    writeRows(columns, api.list<z.infer<typeof changeSchema>>(route`/v1/termbases/${name}/changes`), flags),
  );
}

export async function useTermbase(name: string, flags: ServerFlags & { corpus: string }): Promise<void> {
  const { entries } = await withApi(flags, (api) =>
    api.put<Termbase>(route`/v1/corpora/${flags.corpus}/termbase`, { name }),
  );
  inform(
    `The review of "${flags.corpus}" writes to "${name}", which has ${counted(entries, 'entry', 'entries')}.`,
  );
}

export async function undo(name: string, change: number, flags: ServerFlags): Promise<void> {
  const saved = await withApi(flags, (api) =>
    api.post<z.infer<typeof savedSchema>>(route`/v1/termbases/${name}/changes/${change}/undo`),
  );
  inform(`Undid change ${change}. To bring it back, undo change ${saved.change}.`);
}

async function setState(api: ApiClient, name: string, ids: string[], state: Entry['state']): Promise<number> {
  const items = [];
  for (const id of new Set(ids)) {
    const { version } = await api.get<Entry>(route`/v1/termbases/${name}/entries/${id}`);
    items.push({ id, version, state });
  }
  await api.patch(route`/v1/termbases/${name}/entries`, { items });
  return items.length;
}

export function remove(name: string, ids: string[], flags: DeletionFlags): Promise<void> {
  const path = route`/v1/termbases/${name}`;
  return withApi(flags, async (api) => {
    if (ids.length > 0) {
      const count = await setState(api, name, ids, 'deleted');
      return inform(
        `Deleted ${counted(count, 'entry', 'entries')}; "termloom termbase restore" undoes that.`,
      );
    }
    await confirmDeletion(flags, async () => {
      const { entries, corpora } = await api.get<Termbase>(path);
      const users = corpora.length > 0 ? `, and all that was accepted in ${corpora.join(', ')}` : '';
      return `Delete the termbase "${name}" for good, with its ${counted(entries, 'entry', 'entries')}${users}?`;
    });
    await api.delete(path);
    inform(`Deleted termbase "${name}".`);
  });
}

export async function restore(name: string, ids: string[], flags: ServerFlags): Promise<void> {
  const count = await withApi(flags, (api) => setState(api, name, ids, 'active'));
  inform(`Restored ${counted(count, 'entry', 'entries')}.`);
}
