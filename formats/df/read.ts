import { InputError } from '../../core/errors.ts';
import { decompressed } from '../io/archives/decompress.ts';
import { type InputFile, readBytes, readHead, startsWith } from '../io/input-file.ts';
import { parseCount } from '../tables/numbers.ts';
import { readRecords } from '../tables/records.ts';
import type { TableOptions } from '../tables/sheet.ts';
import { isStorable, storableEntries } from './storable.ts';

/** WebIDF's files hold no count of documents; this is the one it assumes. */
const WEB_IDF_DOCUMENTS = 25_000_000_000;

const NO_VALUE = /^(|-|n\/?a|nan|null|#n\/a)$/i;
/** As spreadsheets write them, in the languages that termloom reads. */
const YES = /^(true|yes|y|x|1|wahr|waar|vrai|vero|verdadero|verdadeiro|pravda|prawda)$/i;
const NO = /^(|-|false|no|n|0|falsch|onwaar|faux|falso|nepravda|fałsz)$/i;
const ISO_MOMENT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/;

export interface FrequencyEntry {
  word: string;
  df: number;
  savedAt?: Date;
  lowerBound?: boolean;
}

export interface FrequencyFileOptions extends TableOptions {
  /** The heading or number of the column of words, and of that of their frequencies. */
  column?: string;
  dfColumn?: string;
}

export interface FrequencyFile {
  /** The number of documents that the format implies, if it does. */
  documents?: number;
  entries: AsyncIterable<FrequencyEntry> | Iterable<FrequencyEntry>;
}

/** Document frequencies from a table, or from Lingua::JA::WebIDF's Storable file. */
export async function openFrequencyFile(
  file: InputFile,
  options: FrequencyFileOptions = {},
): Promise<FrequencyFile> {
  const head = await readHead(decompressed(file), 16);
  if (startsWith(head, 'ToKyO CaBiNeT')) {
    throw new InputError('is a Tokyo Cabinet database; save its words and frequencies as a table first', {
      file: file.name,
    });
  }
  if (!isStorable(head)) return { entries: tableEntries(file, options) };
  return {
    documents: WEB_IDF_DOCUMENTS,
    entries: webIdfEntries(await readBytes(decompressed(file)), file.name, options),
  };
}

function* webIdfEntries(
  bytes: Buffer,
  file: string,
  { warn }: FrequencyFileOptions,
): Generator<FrequencyEntry> {
  let faults = 0;
  for (const [word, value] of storableEntries(bytes, file)) {
    const [, df, seconds] = /^(\d{1,15})\t(\d{1,11})$/.exec(value) ?? [];
    if (df) yield { word, df: Number(df), savedAt: new Date(Number(seconds) * 1000) };
    else faults++;
  }
  if (faults > 0) warn?.(`entries left out for want of a frequency and a time: ${faults}`);
}

async function* tableEntries(file: InputFile, options: FrequencyFileOptions): AsyncGenerator<FrequencyEntry> {
  const columns = {
    word: {
      headings: ['word', 'term', 'ngram', 'text', 'token', 'lemma'],
      choice: options.column,
      flag: '--column',
    },
    df: {
      headings: ['df', 'document frequency', 'documents', 'doc count', 'docs', 'hits', 'count', 'frequency'],
      isNumeric: true,
      choice: options.dfColumn,
      flag: '--df-column',
    },
    saved: {
      headings: ['saved at', 'savedAt', 'saved', 'fetched at', 'timestamp', 'time', 'date'],
      isOptional: true,
    },
    bound: { headings: ['lower bound', 'lowerBound'], isOptional: true },
  };
  let unknown = 0;
  for await (const { line, values } of readRecords(file, columns, options)) {
    const fail = (reason: string): never => {
      throw new InputError(reason, { file: file.name, line });
    };
    if (NO_VALUE.test(values.df)) {
      unknown++;
      continue;
    }
    const df = parseCount(values.df) ?? fail(`"${values.df.slice(0, 40)}" is not a number of documents`);
    const savedAt = values.saved === '' ? undefined : parseMoment(values.saved);
    if (Number.isNaN(savedAt?.getTime()))
      fail(`"${values.saved.slice(0, 40)}" is neither a date like 2024-01-31 nor Unix seconds`);
    const lowerBound = YES.test(values.bound);
    if (!lowerBound && !NO.test(values.bound))
      fail(`"${values.bound.slice(0, 40)}" under "lower bound" is neither true nor false`);
    yield { word: values.word, df, savedAt, ...(lowerBound && { lowerBound }) };
  }
  if (unknown > 0) options.warn?.(`rows left out for want of a frequency: ${unknown}`);
}

/** Without a zone a time is in UTC, so that it reads the same on every worker. */
function parseMoment(cell: string): Date {
  if (/^\d{9,10}$/.test(cell)) return new Date(Number(cell) * 1000);
  const [, day, time = '00:00', zone = 'Z'] = ISO_MOMENT.exec(cell.replaceAll('/', '-')) ?? [];
  return new Date(day ? `${day}T${time}${zone}` : Number.NaN);
}
