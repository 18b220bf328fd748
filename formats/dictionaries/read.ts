import type { Ptd, PtdEntry } from '../../core/dictionaries/ptd.ts';
import { InputError } from '../../core/errors.ts';
import { decompressed } from '../io/archives/decompress.ts';
import { type InputFile, inBlocks, readHead, startsWith } from '../io/input-file.ts';
import { type DecodeOptions, streamText } from '../io/text/decode.ts';
import { markedEncoding, unmarkedUtf16 } from '../io/text/encoding-marks.ts';
import { lenientUtf8Decoder } from '../io/text/utf-8.ts';
import type { EntryBatch } from './batch.ts';
import { DumpParser } from './dump-parser.ts';
import { SyntaxFault } from './scanner.ts';

export interface ReadPtdOptions extends DecodeOptions {
  /** Which dictionary of a file that holds several, such as `PT_EN`. By default the last. */
  variable?: string;
}

export interface EntrySink {
  set(word: string, entry: PtdEntry): void;
}

const BLOCK_BYTES = 1 << 16;

/** UTF-8 or else Latin-1, and unlike `streamText` exact: a carriage return or a stray mark can be part of a word. */
async function* exactText(file: InputFile, { warn }: DecodeOptions): AsyncGenerator<string> {
  let isLegacy = false;
  const decoder = lenientUtf8Decoder(() => {
    isLegacy = true;
  });
  for await (const block of inBlocks(file.open(), BLOCK_BYTES)) yield decoder.write(block);
  yield decoder.end() ?? '';
  if (isLegacy) warn?.('has bytes that are not UTF-8, which were read as Latin-1; --encoding overrides it');
}

/** Lines are counted only when something is wrong, by reading the text again. */
async function locate(
  text: AsyncIterable<string>,
  offset: number,
): Promise<{ line: number; column: number }> {
  const place = { line: 1, column: 1 };
  let remaining = offset;
  let previous = '';
  for await (const piece of text) {
    for (const character of piece.slice(0, remaining)) {
      if (character === '\r' || (character === '\n' && previous !== '\r')) place.line++;
      if (character === '\r' || character === '\n') place.column = 1;
      else if (character !== '\ufeff') place.column++;
      previous = character;
    }
    remaining -= piece.length;
    if (remaining <= 0) break;
  }
  return place;
}

/** Streams a dump, JSON or SQLite file, compressed or not. Its content tells which, not its name. */
async function* readEntryBatches(
  input: InputFile,
  { encoding, warn }: DecodeOptions = {},
): AsyncGenerator<EntryBatch> {
  const file = decompressed(input);
  const head = await readHead(file, 4096);
  if (startsWith(head, 'SQLite format 3\0')) return yield* (await import('./sqlite.ts')).readSqlite(file);
  const isWide = (markedEncoding(head) ?? unmarkedUtf16(head) ?? 'utf-8') !== 'utf-8';
  const decode = encoding || isWide ? streamText : exactText;
  const parser = new DumpParser();
  try {
    for await (const text of decode(file, { encoding, warn })) yield* parser.write(text);
    yield* parser.write('', true);
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    const place = await locate(decode(file, { encoding }), error.offset);
    throw new InputError(error.message, { file: file.name, ...place });
  }
}

/** The batches of the dictionary asked for. When the index changes, what came before is to be forgotten. */
export async function* readChosenBatches(
  file: InputFile,
  options: ReadPtdOptions,
): AsyncGenerator<EntryBatch> {
  const wanted = options.variable?.replace(/^\$/, '');
  const names: string[] = [];
  for await (const batch of readEntryBatches(file, options)) {
    names[batch.index] = batch.name;
    if (wanted === undefined || batch.name === wanted) yield batch;
  }
  if (wanted !== undefined && !names.includes(wanted)) {
    throw new InputError(`has no dictionary named ${wanted}, only ${names.join(', ')}`, { file: file.name });
  }
  if (wanted === undefined && names.length > 1) {
    options.warn?.(`holds ${names.join(', ')}; read ${names.at(-1)}, and --variable picks another`);
  }
}

export async function readPtdInto<Sink extends EntrySink>(
  file: InputFile,
  create: () => Sink,
  options: ReadPtdOptions,
): Promise<Sink> {
  let sink = create();
  let current = 0;
  for await (const { index, entries } of readChosenBatches(file, options)) {
    if (index !== current) sink = create();
    current = index;
    for (const [word, entry] of entries) sink.set(word, entry);
  }
  return sink;
}

/** Loads a dump, JSON or SQLite file. A fault is an `InputError` with its line and column. */
export function readPtd(file: InputFile, options: ReadPtdOptions = {}): Promise<Ptd> {
  return readPtdInto(file, () => new Map(), options);
}
