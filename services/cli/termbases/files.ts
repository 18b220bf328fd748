import { extname } from 'node:path';
import type { z } from 'zod';
import { UsageError } from '../../../core/errors.ts';
import { nameKey } from '../../../core/termbases/values.ts';
import type { Row } from '../../../formats/exports/cells.ts';
import { inputFile } from '../../../formats/io/find-files.ts';
import { COLUMN_FIELDS, type ColumnRole } from '../../../formats/termbases/columns.ts';
import { languageNamed } from '../../../formats/termbases/language-names.ts';
import {
  TERMBASE_FORMATS,
  type TermbaseFormat,
  TOOL_NAMES,
  TOOLS,
  type ToolName,
} from '../../../formats/termbases/tools.ts';
import type { importSchema, reportSchema } from '../../api/termbases/schemas.ts';
import { route } from '../client/api-client.ts';
import { withApi } from '../client/connect.ts';
import type { ServerFlags } from '../client/flags.ts';
import { statusOf } from '../files/protected-files.ts';
import type { OutputFlags } from '../flags.ts';
import { counted, inform, warn } from '../messages.ts';
import { outputFormat, writeOutput, writeRows } from '../output.ts';

type Report = z.infer<typeof importSchema>;

interface Languages {
  source?: string;
  target?: string;
}

interface ImportFlags extends ServerFlags, OutputFlags, Languages {
  dryRun?: boolean;
  overwrite?: boolean;
  columns?: string;
  header?: boolean;
  sheet?: string;
  encoding?: string;
}

const CHANGE_COLUMNS = ['file', 'change', 'entry', 'language', 'term', 'field', 'in termbase', 'in file'];

/** "fr" is the French term, and "definition:fr" its definition. An empty one goes by its heading. */
function columnRole(text: string): ColumnRole | null {
  if (text.trim() === '') return null;
  const [name, language] = text.trim().split(':');
  const field = COLUMN_FIELDS.find((known) => nameKey(known) === nameKey(name));
  const tag = languageNamed(language ?? name);
  if (field && (language === undefined || tag)) return { field, language: language && tag };
  if (tag && language === undefined) return { field: 'term', language: tag };
  throw new UsageError(
    `--columns: "${text}" is no language, nor one of ${COLUMN_FIELDS.join(', ')} with or without ":LANGUAGE"`,
  );
}

function changeRows({ file, differences, conflicts }: Report, listsAll: boolean): Row[] {
  return [
    ...conflicts.map((one) => ({
      ...one,
      file,
      change: 'conflict',
      'in termbase': one.current,
      'in file': one.proposed,
    })),
    ...(listsAll ? differences : []).map(({ before, after, ...place }) => {
      const change = before === null ? 'add' : after === null ? 'remove' : 'update';
      return { ...place, file, change, 'in termbase': before, 'in file': after };
    }),
  ];
}

function summarise(report: Report, { dryRun, overwrite }: ImportFlags): void {
  const { file, languages, guessed, conflicts } = report;
  for (const message of report.warnings) warn(`${file}: ${message}`);
  if (guessed.length > 0)
    warn(
      `${file}: names no language for some terms, which were taken for ${guessed.join(' and ')}; --source and --target say which`,
    );
  const [added, updated, unchanged] = [report.added, report.updated, report.unchanged].map((n) =>
    n.toLocaleString('en'),
  );
  const counts = `${added} ${dryRun ? 'to add' : 'added'}, ${updated} ${dryRun ? 'to update' : 'updated'}, ${unchanged} unchanged`;
  inform(`${file}${languages.length > 0 ? ` (${languages.join(', ')})` : ''}: ${counts}.`);
  if (conflicts.length === 0) return;
  const outcome = overwrite
    ? "the file's values count"
    : "the termbase's values stay, unless you add --overwrite";
  warn(`${file}: ${counted(conflicts.length, 'conflict')}; ${outcome}`);
}

export async function importFiles(name: string, paths: string[], flags: ImportFlags): Promise<void> {
  outputFormat(flags);
  if (extname(name) && statusOf(name)?.isFile())
    throw new UsageError(
      `${name} is a file; the termbase's name comes first, as in "termloom termbase import client ${name}"`,
    );
  const { dryRun = false, overwrite, source, target, sheet, encoding, header: hasHeader } = flags;
  const columns = flags.columns && JSON.stringify(flags.columns.split(',').map(columnRole));
  const files = await Promise.all(paths.map((path) => inputFile(path)));
  const query = { dryRun, overwrite, source, target, sheet, encoding, hasHeader, columns };
  const { items } = await withApi(flags, (api) =>
    api.upload<{ items: Report[] }>(route`/v1/termbases/${name}/imports`, files, query),
  );
  const rows = items.flatMap((report) => changeRows(report, dryRun));
  if (rows.length > 0 || flags.out) await writeRows(CHANGE_COLUMNS, rows, flags);
  for (const report of items) summarise(report, flags);
}

function toolNamed(name: string): ToolName {
  const tool = TOOL_NAMES.find((one) =>
    [one, TOOLS[one].title, TOOLS[one].title.split(' ')[0]].some((text) => nameKey(text) === nameKey(name)),
  );
  if (tool) return tool;
  throw new UsageError(`--for: "${name}" is not one of ${TOOL_NAMES.join(', ')}`);
}

/** A tool's TBX is of the edition that it reads, and its TSV is not guarded for a spreadsheet. */
function formatFor(tool: ToolName | undefined, flags: OutputFlags): TermbaseFormat {
  const allowed: readonly TermbaseFormat[] = tool ? TOOLS[tool].formats : TERMBASE_FORMATS;
  const ending = extname(flags.out ?? '')
    .slice(1)
    .toLowerCase();
  let format = flags.format ?? (ending || allowed[0]);
  if (format === 'xml') format = allowed.includes('multiterm') ? 'multiterm' : 'tbx';
  if (tool && format === 'tbx') format = 'tbx2008';
  if (tool === 'omegat' && format === 'utf8') format = 'tsv';
  // So that an ending which fits no format is blamed on --out.
  const asked = flags.format === undefined && format === ending ? undefined : format;
  return outputFormat({ ...flags, format: asked, raw: flags.raw || tool !== undefined }, allowed);
}

export async function exportFile(
  name: string,
  flags: ServerFlags & OutputFlags & Languages & { for?: string },
): Promise<void> {
  const tool = flags.for === undefined ? undefined : toolNamed(flags.for);
  const query = { for: tool, format: formatFor(tool, flags), source: flags.source, target: flags.target };
  const path = route`/v1/termbases/${name}/export`;
  await withApi(flags, async (api) => {
    const { entries, omissions } = await api.get<z.infer<typeof reportSchema>>(`${path}/report`, query);
    await writeOutput(await api.download(path, query), flags.out);
    inform(`Wrote ${counted(entries, 'entry', 'entries')}${tool ? ` for ${TOOLS[tool].title}` : ''}.`);
    for (const { reason, count, examples } of omissions)
      warn(
        `left out: ${reason} (${count.toLocaleString('en')}), as in ${examples.map((text) => `"${text}"`).join(', ')}`,
      );
  });
}
