import { InputError } from '../../core/errors.ts';
import { placeFields } from '../../core/termbases/categories.ts';
import { type Entry, languagesOf } from '../../core/termbases/entry.ts';
import { typedTerm } from '../../core/termbases/text.ts';
import { unitReaderFor } from '../bilingual/recognise.ts';
import type { Unit } from '../bilingual/unit.ts';
import { decompressed } from '../io/archives/decompress.ts';
import { isOfficeFile } from '../io/compound-file.ts';
import { type InputFile, readHead, startsWith } from '../io/input-file.ts';
import { isPdf, unreadableReason } from '../io/signatures.ts';
import { readTextHead } from '../io/text/decode.ts';
import { looksLikeJson, looksLikeXml, rootElement } from '../io/text/recognise.ts';
import { openWorkbook } from '../tables/read.ts';
import type { TableLayout } from './columns.ts';
import { jsonSheet } from './json.ts';
import { statedLanguage } from './language-names.ts';
import type { TermbaseOptions } from './options.ts';
import { nameSides, SIDES } from './sides.ts';
import { readTableEntries } from './table/read.ts';
import { readXmlEntries } from './tbx.ts';

const HEAD_BYTES = 1 << 16;

export const NO_TERMS = 'has no terms';

export interface TermbaseFile {
  /** `units` is PO, TMX or XLIFF. */
  format: 'tbx' | 'multiterm' | 'table' | 'json' | 'units';
  /** Each has at least one term. */
  entries: Entry[];
  /** In the file's order. */
  languages: string[];
  /** Those of them that neither the file nor the caller named. */
  guessed: string[];
  /** What `warn` was told. */
  warnings: string[];
  table?: TableLayout;
}

type Contents = Pick<TermbaseFile, 'format' | 'entries' | 'table'>;

async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}

function entryOfUnit(unit: Unit): Entry {
  const sections = unit.variants.map(({ language, text }, index) => ({
    language: (language && statedLanguage(language)) || SIDES[Math.min(index, 1)],
    terms: [{ text: typedTerm(text) }],
  }));
  return { sections };
}

async function readContents(file: InputFile, options: TermbaseOptions): Promise<Contents> {
  const notTerms = (what: string): InputError =>
    new InputError(`is ${what}; give terms as text, CSV, TSV, XLSX, JSON, PO, TBX or MultiTerm XML`, {
      file: file.name,
    });
  const bytes = await readHead(decompressed(file), HEAD_BYTES);
  if (startsWith(bytes, 'SQLite format 3\0'))
    return { format: 'multiterm', entries: await collect((await import('./sdltb.ts')).readSdltb(file)) };
  if (startsWith(bytes, 'Standard Jet DB', 4) || startsWith(bytes, 'Standard ACE DB', 4))
    throw new InputError(
      'is an Access database, as most Trados termbases are; export it from MultiTerm as XML',
      { file: file.name },
    );
  if (!isOfficeFile(bytes)) {
    if (isPdf(bytes)) throw notTerms('a PDF');
    const reason = unreadableReason(bytes);
    if (reason) throw new InputError(reason, { file: file.name });
    const head = await readTextHead(file, options);
    const root = rootElement(head)?.toLowerCase() ?? '';
    if (/^(martif|tbx|mtf)$/.test(root))
      return {
        format: root === 'mtf' ? 'multiterm' : 'tbx',
        entries: await collect(readXmlEntries(file, options)),
      };
    const readUnits = await unitReaderFor(head);
    if (readUnits)
      return { format: 'units', entries: (await collect(readUnits(file, options))).map(entryOfUnit) };
    if (looksLikeXml(head)) throw notTerms('XML, but not TBX');
    if (looksLikeJson(head) || head.trim() === '[]') {
      const sheets = [await jsonSheet(file, options)];
      return { format: 'json', ...(await readTableEntries(file, sheets, { ...options, hasHeader: true })) };
    }
  }
  const workbook = await openWorkbook(file, { ...options, isVerbatim: true });
  try {
    return { format: 'table', ...(await readTableEntries(file, workbook.sheets, options)) };
  } finally {
    await workbook.close();
  }
}

/** The one reader of all that holds terms, from a plain list to a termbase. Text stays as it was typed. */
export async function readTermbase(file: InputFile, given: TermbaseOptions = {}): Promise<TermbaseFile> {
  const warnings: string[] = [];
  const warn = (message: string): void => {
    if (!warnings.includes(message) && warnings.push(message)) given.warn?.(message);
  };
  const options = { ...given, warn };
  const { format, entries: all, table } = await readContents(file, options);
  const columnLanguages =
    table?.columns.flatMap(({ field, language }) => (field === 'term' && language) || []) ?? [];
  const used = languagesOf(all);
  const order = [...new Set([...columnLanguages.filter((language) => used.includes(language)), ...used])];
  const { tags, guessed } = nameSides(all, order, options);
  const tagged = (language: string): string => tags.get(language) ?? language;
  for (const entry of all) for (const section of entry.sections) section.language = tagged(section.language);
  for (const column of table?.columns ?? []) column.language &&= tagged(column.language);

  const entries = all
    .map(placeFields)
    .filter(({ sections }) => sections.some(({ terms }) => terms.length > 0));
  if (entries.length === 0) warn(NO_TERMS);
  else if (entries.length < all.length)
    warn(`entries without a term were passed over: ${all.length - entries.length}`);
  const present = new Set(languagesOf(entries));
  const languages = [...new Set(order.map(tagged))].filter((language) => present.has(language));
  return { format, entries, languages, guessed, warnings, table };
}
