import { createHash } from 'node:crypto';
import type { Entry } from '../../core/termbases/entry.ts';
import { type ImportPlan, type ImportSource, planImport } from '../../core/termbases/import.ts';
import type { Sql } from '../client.ts';
import { saveChange, type Writer } from './changes.ts';
import { loadEntries, loadVersions } from './entries.ts';
import { disown } from './termbases.ts';

function fingerprintOf(entry: Entry): string {
  return createHash('sha256').update(JSON.stringify(entry)).digest('hex').slice(0, 16);
}

export async function importEntries(
  writer: Writer,
  name: string,
  source: ImportSource,
  { overwrite, isSaved }: { overwrite: boolean; isSaved: boolean },
): Promise<ImportPlan & { change: number | null }> {
  const { sql, termbaseId } = writer;
  const entries = await loadEntries(sql, termbaseId);
  const exported = source.entries.flatMap(({ id, version }) => (id && version ? { id, version } : []));
  const versionOf = await loadVersions(sql, termbaseId, entries.length > 0 ? exported : []);
  const baseOf = ({ id, version }: Entry): Entry | undefined => versionOf(id, version)?.content;
  const plan = planImport(source, { entries, baseOf, fingerprintOf }, overwrite);
  if (!isSaved) return { ...plan, change: null };
  const [added, updated] = [plan.added, plan.updated].map((count) => count.toLocaleString('en'));
  const summary = `Imported ${name}: ${added} added, ${updated} updated`;
  await disown(sql, termbaseId);
  return { ...plan, change: await saveChange(writer, { action: 'import', summary, entries: plan.revised }) };
}

/** Until Postgres has looked at what a large import wrote, it plans its searches for an empty table. */
export async function analyseTermbases(sql: Sql): Promise<void> {
  await sql`analyze (skip_locked) termbase_entries, termbase_versions, termbase_terms`;
}
