import { InputError } from '../../core/errors.ts';
import { languageName, primaryLanguage } from '../../core/text/language-code.ts';
import { decompressed } from '../io/archives/decompress.ts';
import { isZip } from '../io/archives/zip.ts';
import { type InputFile, readHead } from '../io/input-file.ts';
import { isPdf, unreadableReason } from '../io/signatures.ts';
import { readTextHead } from '../io/text/decode.ts';
import { looksLikeXml } from '../io/text/recognise.ts';
import { detectDialect } from '../tables/dialect.ts';
import { looksLikeTable } from '../tables/recognise.ts';
import { sameLanguage } from './languages.ts';
import { readAlignedFiles } from './lines.ts';
import { looksTabbed, unitReaderFor } from './recognise.ts';
import { readBilingualTable } from './table.ts';
import type { BilingualOptions, Unit, UnitReader } from './unit.ts';

const HEAD_BYTES = 1 << 12;
const FORMATS = 'TMX, XLIFF, PO, a table, or lines of "source ||| target"';

/** A user's file, with how it is to be read. */
export interface BilingualInput {
  file: InputFile;
  options: BilingualOptions;
}

/** One file of parallel text, or two that go together. */
export interface UnitSource {
  name: string;
  /** The other's name, of two files that are parallel by line. */
  partner?: string;
  /** Reads from the top each time. Only a thorough reading gives warnings. */
  units(isThorough: boolean): AsyncIterable<Unit>;
}

/** The reader of a file that holds both languages; none for plain text. */
async function readerOf({ file, options }: BilingualInput): Promise<UnitReader | undefined> {
  const bytes = await readHead(decompressed(file), HEAD_BYTES);
  if (isZip(bytes)) return readBilingualTable;
  const reason = bytes.length === 0 ? 'is empty' : unreadableReason(bytes);
  if (reason) throw new InputError(reason, { file: file.name });
  const head = isPdf(bytes) ? undefined : await readTextHead(file, options);
  const reader = head === undefined ? undefined : await unitReaderFor(head);
  if (reader) return reader;
  if (head === undefined || (head.startsWith('<?xml') && looksLikeXml(head)))
    throw new InputError(`is not parallel text: give ${FORMATS}`, { file: file.name });
  const isTable = /\.(csv|tsv)(\.\w+)?$/i.test(file.name) || looksTabbed(head) || looksLikeTable(head);
  return isTable ? readBilingualTable : undefined;
}

function sourceOf({ file, options }: BilingualInput, read: UnitReader): UnitSource {
  return {
    name: file.name,
    units(isThorough) {
      const given = new Set<string>();
      const warn = (message: string): void => {
        if (isThorough && !given.has(message)) options.warn?.(message);
        given.add(message);
      };
      return read(file, { ...options, warn });
    },
  };
}

const NAME_PART = /[^./\\_ -]+/g;

/** The languages in two names that differ in nothing else, such as `news.en.gz` and `news.fr.gz`. */
function languagesInNames(first: string, second: string): string[] | undefined {
  const [a, b] = [first, second].map((name): string[] => name.match(NAME_PART) ?? []);
  const differences = a.flatMap((part, i) => (part === b[i] ? [] : [[part, b[i]]]));
  const isCode = (part: string): boolean => /^[a-z]{2}$/i.test(part) && !!languageName(primaryLanguage(part));
  return a.length === b.length && differences.length === 1 && differences[0].every(isCode)
    ? differences[0]
    : undefined;
}

/** The languages in the names, unless the user asked for others. */
function wantedInNames(first: BilingualInput, second: BilingualInput): string[] | undefined {
  const languages = languagesInNames(first.file.name, second.file.name);
  const isNamed = (code?: string): boolean =>
    !code || !!languages?.some((other) => sameLanguage(code, other));
  return isNamed(first.options.source) && isNamed(first.options.target) ? languages : undefined;
}

function alignedSource(first: BilingualInput, second: BilingualInput): UnitSource {
  const languages = wantedInNames(first, second) ?? [];
  return {
    name: first.file.name,
    partner: second.file.name,
    units(isThorough) {
      const [source, target] = [first, second].map(({ file, options: { encoding, warn } }, side) => ({
        file,
        language: languages[side],
        decoding: { encoding, warn: isThorough ? warn : undefined },
      }));
      return readAlignedFiles(source, target);
    },
  };
}

/** A plain file without a partner may still be CSV that no header or name gave away. */
async function loneSource(input: BilingualInput): Promise<UnitSource | InputError> {
  const { file, options } = input;
  if (
    detectDialect(await readTextHead(file, options)).delimiter !== '\t' &&
    !/\.(txt|md|\w\w)$/i.test(file.name)
  )
    return sourceOf(input, readBilingualTable);
  const reason = `has one language, and no file goes with it: give two line-aligned files, or ${FORMATS}`;
  return new InputError(reason, { file: file.name });
}

/**
 * Recognises each file by its content. Two plain files go together, the source first; among more, those go together
 * whose names differ only in a language code. A file that cannot be used gives an error in its place.
 */
export async function findSources(inputs: BilingualInput[]): Promise<(UnitSource | InputError)[]> {
  const sources = new Map<BilingualInput, UnitSource | InputError>();
  const plain: BilingualInput[] = [];
  for (const input of inputs) {
    try {
      const reader = await readerOf(input);
      if (reader) sources.set(input, sourceOf(input, reader));
      else plain.push(input);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      sources.set(input, error);
    }
  }
  const areTwo = plain.length === 2;
  for (let first = plain.shift(); first; first = plain.shift()) {
    const partner = plain.findIndex((second) => areTwo || wantedInNames(first, second));
    sources.set(
      first,
      partner < 0 ? await loneSource(first) : alignedSource(first, plain.splice(partner, 1)[0]),
    );
  }
  return inputs.flatMap((input) => sources.get(input) ?? []);
}
