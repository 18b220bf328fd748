import { TermloomError, UsageError } from '../../../core/errors.ts';
import { type Entry, languagesOf, primaryOf, sectionsIn } from '../../../core/termbases/entry.ts';
import { hasTerms } from '../../../core/termbases/patch.ts';
import { titleOf } from '../../../core/termbases/stored.ts';
import { exportEntries } from '../../exports/entries.ts';
import { EXPORT_FORMATS, isEntryFormat } from '../../exports/formats.ts';
import { describeMemoryFormat } from '../../exports/memory.ts';
import { type TermbaseFormat, TOOLS, type Tool, type ToolName } from '../tools.ts';
import { writeCrowdinTable, writeForMemoQ, writeMultiTerm } from './cat-tools.ts';
import { writeForEngine } from './engines.ts';
import { type Omission, Omissions } from './omissions.ts';
import { writePairs } from './pairs.ts';
import { writeTable } from './table.ts';
import type { Writing, Written } from './writing.ts';

export interface ExportRequest {
  format?: TermbaseFormat;
  for?: ToolName;
  source?: string;
  target?: string;
}

export interface TermbaseExport extends Written {
  file: string;
  mediaType: string;
  omissions: Omission[];
}

const TEN_MEGABYTES = 10_000_000;

function writeWhole(writing: Writing): Written {
  const { format, entries, title, languages, omissions } = writing;
  if (format === 'multiterm') return writeMultiTerm(writing);
  if (format === 'tmx') return writeForEngine(writing, {});
  if (!isEntryFormat(format)) return writeTable(writing);
  if (format === 'skos') omissions.addFields(entries, ['status', 'context', 'definition', 'note']);
  return {
    entries: entries.length,
    chunks: () => exportEntries(format, entries, { title, language: languages[0] }),
  };
}

const WRITERS: Record<ToolName, (writing: Writing) => Written> = {
  memoq: writeForMemoQ,
  multiterm: writeMultiTerm,
  omegat: (writing) => writePairs(writing, false),
  crowdin: (writing) => (writing.format === 'tbx2008' ? writeWhole(writing) : writeCrowdinTable(writing)),
  weblate: (writing) => writePairs(writing, true),
  'translate-toolkit': (writing) => writePairs(writing, false),
  deepl: (writing) => writeForEngine(writing, { termBytes: 1024, fileBytes: 10 * 2 ** 20 }),
  google: (writing) => writeForEngine(writing, {}),
  amazon: (writing) =>
    writeForEngine(writing, {
      termBytes: 200,
      targets: 10,
      fileBytes: TEN_MEGABYTES,
      hasHeader: true,
      regions: ['es-MX', 'fa-AF', 'fr-CA', 'pt-PT', 'zh-TW'],
    }),
  azure: (writing) => writeForEngine(writing, { fileBytes: TEN_MEGABYTES }),
};

/** The languages that were asked for, the source first. A tool that needs a target gets all the others. */
function chosenLanguages(all: string[], { source, target }: ExportRequest, needsTarget: boolean): string[] {
  const missing = [source, target].find(
    (tag) => tag && !all.some((other) => primaryOf(other) === primaryOf(tag)),
  );
  if (missing) throw new UsageError(`the termbase has no terms in "${missing}", only in ${all.join(', ')}`);
  if (source && target) {
    if (source === target) throw new UsageError('the source and the target are the same language');
    return [source, target];
  }
  const given = source ?? target;
  if (!given || !needsTarget) return given ? [given] : all;
  const others = all.filter((tag) => primaryOf(tag) !== primaryOf(given));
  if (source) return [source, ...others];
  if (others.length > 1)
    throw new UsageError(`the termbase has ${all.join(', ')}: name the source language too`);
  return [...others, given];
}

function fileType(format: TermbaseFormat, tool: ToolName | undefined): { mediaType: string; ending: string } {
  if (format === 'multiterm') return { mediaType: 'application/xml; charset=utf-8', ending: 'xml' };
  if (format === 'tmx') return describeMemoryFormat(format);
  // A tool's TSV is no spreadsheet's, and must not be guarded as one.
  if (format === 'tsv' && tool)
    return { mediaType: EXPORT_FORMATS.table.mediaType, ending: tool === 'omegat' ? 'txt' : 'tsv' };
  return EXPORT_FORMATS[format];
}

/** A termbase as a file, with all that the file has no room for. */
export function exportTermbase(title: string, all: Entry[], request: ExportRequest): TermbaseExport {
  const tool: Tool | undefined = request.for && TOOLS[request.for];
  const asked = request.format === 'tbx' && tool ? 'tbx2008' : request.format;
  const format = asked ?? tool?.formats[0] ?? 'tbx';
  if (tool && !tool.formats.includes(format))
    throw new UsageError(`${tool.title} takes ${tool.formats.join(' or ')}, not ${format}`);
  if (all.length === 0) throw new TermloomError(`the termbase "${title}" has no entries to export`);

  const goesByPair = tool?.isBilingual || request.for === 'amazon' || format === 'tmx';
  const chosen = chosenLanguages(languagesOf(all), request, goesByPair === true);
  if (goesByPair && chosen.length < 2)
    throw new TermloomError(`the termbase has terms only in ${chosen[0]}, and no translations`);
  if (tool?.isBilingual && chosen.length > 2)
    throw new UsageError(
      `${tool.title} takes one pair of languages: choose a source and a target from ${chosen.join(', ')}`,
    );

  const omissions = new Omissions();
  const entries = all.flatMap((entry) => {
    const isWhole = request.source === undefined && request.target === undefined;
    const part = isWhole
      ? entry
      : { ...entry, sections: [...new Set(chosen.flatMap((tag) => sectionsIn(entry, tag)))] };
    if (!hasTerms(part)) omissions.add(`entries with no term in ${chosen.join(' or ')}`, titleOf(entry));
    return hasTerms(part) ? part : [];
  });
  const place = (tag: string): number =>
    chosen.findIndex((one) => one === tag || (!chosen.includes(tag) && primaryOf(one) === primaryOf(tag)));
  const languages = goesByPair ? chosen : languagesOf(entries).sort((a, b) => place(a) - place(b));
  const written = (request.for ? WRITERS[request.for] : writeWhole)({
    title,
    format,
    entries,
    languages,
    omissions,
  });
  if (written.entries === 0)
    throw new TermloomError(`no entry has permitted terms in ${chosen.join(' and ')}`);
  const { mediaType, ending } = fileType(format, request.for);
  const file = [title, request.for, tool?.isBilingual && chosen.join('-'), ending].filter(Boolean).join('.');
  return { ...written, file, mediaType, omissions: omissions.list() };
}
