import { InputError } from '../../core/errors.ts';
import { decompressed } from '../io/archives/decompress.ts';
import { isOfficeFile } from '../io/compound-file.ts';
import { readHead } from '../io/input-file.ts';
import { isPdf, unreadableReason } from '../io/signatures.ts';
import { readTextHead } from '../io/text/decode.ts';
import { looksLikeXml } from '../io/text/recognise.ts';
import { stringFormatOf } from '../strings/recognise.ts';
import type { StringsReader } from '../strings/string.ts';
import { detectDialect } from '../tables/dialect.ts';
import { looksLikeTable } from '../tables/recognise.ts';
import { languagesInNames } from './file-names.ts';
import { groupKeyedFiles, type KeyedInput, readKeyedFiles } from './keyed.ts';
import { sameLanguage } from './languages.ts';
import { checkLengths, type LineLayout, readAlignedFiles } from './lines.ts';
import { looksTabbed, unitReaderFor } from './recognise.ts';
import type { BilingualInput, Unit, UnitReader } from './unit.ts';

const HEAD_BYTES = 1 << 12;

const tables = () => import('./table.ts');
const FORMATS = 'TMX, XLIFF, PO, a table, or lines of "source ||| target"';

export type { BilingualInput };

/** One file of parallel text, or two that go together. */
export interface UnitSource {
  name: string;
  /** The other's name, of two files that are parallel by line. */
  partner?: string;
  /** Whether its text must be left as it is, since it comes in tokens. */
  isVerbatim?: boolean;
  /** Reads from the top each time. Only a thorough reading gives warnings. */
  units(isThorough: boolean): AsyncIterable<Unit>;
}

/** The reader of a file that holds both languages, or of one that holds strings by key; neither for plain text. */
async function readerOf({
  file,
  options,
}: BilingualInput): Promise<{ units?: UnitReader; strings?: StringsReader }> {
  const notParallel = (): InputError =>
    new InputError(`is not parallel text: give ${FORMATS}`, { file: file.name });
  const bytes = await readHead(decompressed(file), HEAD_BYTES);
  if (isOfficeFile(bytes)) {
    const { isWordProse, readBilingualTable } = await tables();
    if (await isWordProse(file, options)) throw notParallel();
    return { units: readBilingualTable };
  }
  const reason = bytes.length === 0 ? 'is empty' : unreadableReason(bytes);
  if (reason) throw new InputError(reason, { file: file.name });
  if (isPdf(bytes)) throw notParallel();
  const binary = await unitReaderFor(bytes);
  if (binary) return { units: binary };
  const head = await readTextHead(file, options);
  const units = await unitReaderFor(head);
  if (units) return { units };
  const strings = options.pretokenized ? undefined : await stringFormatOf(head, file.name)?.load();
  if (strings) return { strings };
  if (head.startsWith('<?xml') && looksLikeXml(head)) throw notParallel();
  const isTable = /\.(csv|tsv)(\.\w+)?$/i.test(file.name) || looksTabbed(head) || looksLikeTable(head);
  return { units: isTable ? (await tables()).readBilingualTable : undefined };
}

function sourceOf({ file, options }: BilingualInput, read: UnitReader): UnitSource {
  return {
    name: file.name,
    isVerbatim: options.pretokenized,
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

/** The languages in the names, unless the user asked for others. */
function wantedInNames(first: BilingualInput, second: BilingualInput): string[] | undefined {
  const [a, b] = languagesInNames([first.file.name, second.file.name]);
  const languages = a.stem === b.stem && a.language && b.language ? [a.language, b.language] : undefined;
  const isNamed = (code?: string): boolean =>
    !code || !!languages?.some((other) => sameLanguage(code, other));
  return isNamed(first.options.source) && isNamed(first.options.target) ? languages : undefined;
}

function alignedSource(first: BilingualInput, second: BilingualInput): UnitSource {
  const languages = wantedInNames(first, second) ?? [];
  let layout: Promise<LineLayout> | undefined;
  return {
    name: first.file.name,
    partner: second.file.name,
    isVerbatim: first.options.pretokenized,
    units(isThorough) {
      const [source, target] = [first, second].map(({ file, options: { encoding, warn } }, side) => ({
        file,
        language: languages[side],
        decoding: { encoding, warn: isThorough ? warn : undefined },
      }));
      return readAlignedFiles(source, target, () => {
        layout ??= checkLengths(source, target);
        return layout;
      });
    },
  };
}

/** Two originals beside a memory may have the same number of lines by chance. */
async function areInOneLanguage(inputs: BilingualInput[]): Promise<boolean> {
  const { detectLanguage } = await import('../../core/languages/detect.ts');
  const heads = await Promise.all(inputs.map(({ file, options }) => readTextHead(file, options)));
  const [first, second] = heads.map((head) => detectLanguage(head));
  return !!first?.confident && !!second?.confident && first.language === second.language;
}

/** A plain file without a partner may still be CSV that no header or name gave away. */
async function loneSource(input: BilingualInput): Promise<UnitSource | InputError> {
  const { file, options } = input;
  if (
    detectDialect(await readTextHead(file, options)).delimiter !== '\t' &&
    !/\.(txt|md|\w\w)$/i.test(file.name)
  )
    return sourceOf(input, (await tables()).readBilingualTable);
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
  const keyed: KeyedInput[] = [];
  for (const input of inputs) {
    try {
      const { units, strings } = await readerOf(input);
      if (units) sources.set(input, sourceOf(input, units));
      else if (strings) keyed.push({ ...input, read: strings });
      else plain.push(input);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      sources.set(input, error);
    }
  }
  for (const group of groupKeyedFiles(keyed)) {
    const first = inputs.find(({ file }) => file === group[0].file) as BilingualInput;
    sources.set(
      first,
      sourceOf(first, (_, options) => readKeyedFiles(group, options)),
    );
  }
  const areTwo = plain.length === 2 && (inputs.length === 2 || !(await areInOneLanguage(plain)));
  for (let first = plain.shift(); first; first = plain.shift()) {
    const partner = plain.findIndex((second) => areTwo || wantedInNames(first, second));
    sources.set(
      first,
      partner < 0 ? await loneSource(first) : alignedSource(first, plain.splice(partner, 1)[0]),
    );
  }
  return inputs.flatMap((input) => sources.get(input) ?? []);
}
