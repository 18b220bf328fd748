import { UsageError } from '../../core/errors.ts';

export const ROW_FORMATS = ['table', 'tsv', 'csv', 'json', 'jsonl', 'xlsx'] as const;
export const ENTRY_FORMATS = ['tbx', 'tbx2008', 'skos'] as const;

export type RowFormat = (typeof ROW_FORMATS)[number];
export type EntryFormat = (typeof ENTRY_FORMATS)[number];
export type ExportFormat = RowFormat | EntryFormat;

/** What every export is: a stream of UTF-8 text or of bytes. */
export type Chunks = AsyncIterable<string | Uint8Array>;

export const EXPORT_FORMATS: Record<ExportFormat, { mediaType: string; ending: string }> = {
  table: { mediaType: 'text/plain; charset=utf-8', ending: 'txt' },
  tsv: { mediaType: 'text/tab-separated-values; charset=utf-8', ending: 'tsv' },
  csv: { mediaType: 'text/csv; charset=utf-8', ending: 'csv' },
  json: { mediaType: 'application/json; charset=utf-8', ending: 'json' },
  jsonl: { mediaType: 'application/x-ndjson; charset=utf-8', ending: 'jsonl' },
  xlsx: { mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet', ending: 'xlsx' },
  tbx: { mediaType: 'application/x-tbx+xml; charset=utf-8', ending: 'tbx' },
  tbx2008: { mediaType: 'application/x-tbx+xml; charset=utf-8', ending: 'tbx' },
  skos: { mediaType: 'text/turtle; charset=utf-8', ending: 'ttl' },
};

const SYNONYMS = new Map([
  ['txt', 'tsv'],
  ['tab', 'tsv'],
  ['ndjson', 'jsonl'],
  ['tbx2019', 'tbx'],
  ['ttl', 'skos'],
  ['turtle', 'skos'],
]);

export function isEntryFormat(format: string): format is EntryFormat {
  return ENTRY_FORMATS.some((known) => known === format);
}

/** The allowed format that a name or a file ending stands for. */
export function formatNamed<Format extends string>(
  name: string,
  allowed: readonly Format[],
): Format | undefined {
  const lower = name.toLowerCase();
  const plain = lower.replace(/[-_ ]/g, '');
  const find = (wanted?: string): Format | undefined => allowed.find((format) => format === wanted);
  return find(lower) ?? find(plain) ?? find(SYNONYMS.get(plain));
}

export function checkFormat<Format extends string>(name: string, allowed: readonly Format[]): Format {
  const format = formatNamed(name, allowed);
  if (format) return format;
  throw new UsageError(`cannot write the format "${name}"; choose from ${allowed.join(', ')}`);
}
