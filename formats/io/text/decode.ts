import { isAscii } from 'node:buffer';
import { InputError } from '../../../core/errors.ts';
import { decompressed } from '../archives/decompress.ts';
import { type InputFile, inBlocks, readBytes } from '../input-file.ts';
import { LIMITS } from '../limits.ts';
import { declaredEncoding, isBinary, markedEncoding, unmarkedUtf16 } from './encoding-marks.ts';
import { checkEncoding, type Decoder, decoderFor } from './encodings.ts';
import { guessEncoding } from './guess-encoding.ts';
import { isMostlyUtf8, lenientUtf8Decoder } from './utf-8.ts';

export interface DecodeOptions {
  /** Overrides a declaration or a guess, but not a byte order mark. */
  encoding?: string;
  /** Hears of a guess or a repair. The caller adds the file's name. */
  warn?(message: string): void;
}

const BLOCK_BYTES = 1 << 16;
/** How much is read, from the first byte beyond ASCII, before the encoding is chosen. */
const SAMPLE_BYTES = 1 << 18;
const HEAD_CHARACTERS = 1 << 15;

/** Decodes one file, block by block. While it has seen only ASCII, it leaves the choice of encoding open. */
class FileDecoder {
  readonly #name: string;
  readonly #options: DecodeOptions;
  #decoder: Decoder | undefined;
  #declared: string | undefined;
  #started = false;
  #sample: Buffer = Buffer.alloc(0);
  #afterCarriageReturn = false;

  constructor(name: string, options: DecodeOptions) {
    this.#name = name;
    this.#options = options;
  }

  write(block: Buffer): string {
    if (!this.#started) this.#start(block);
    if (this.#decoder) return this.#tidy(this.#decoder.write(block));
    if (this.#sample.length === 0 && isAscii(block)) return this.#tidy(block.toString('latin1'));
    this.#sample = Buffer.concat([this.#sample, block]);
    return this.#sample.length < SAMPLE_BYTES ? '' : this.#decodeSample();
  }

  end(): string {
    const rest = this.#decoder ? '' : this.#decodeSample();
    return rest + this.#tidy(this.#decoder?.end() ?? '');
  }

  #start(head: Buffer): void {
    this.#started = true;
    this.#declared = declaredEncoding(head);
    const asked = this.#options.encoding;
    const unordered = asked !== undefined && /^utf-?16$/i.test(asked);
    const known =
      markedEncoding(head) ??
      (unordered ? unmarkedUtf16(head) : undefined) ??
      (asked && checkEncoding(asked));
    const encoding = known || this.#reported(unmarkedUtf16(head));
    if (encoding) this.#use(encoding);
    else if (this.#declared === 'iso-2022-jp') this.#use(this.#declared);
    else if (isBinary(head)) throw new InputError('is not text, or is damaged', { file: this.#name });
  }

  #decodeSample(): string {
    const sample = this.#sample;
    const encoding = isMostlyUtf8(sample)
      ? 'utf-8'
      : (this.#declared ?? this.#reported(guessEncoding(sample)));
    return this.#tidy(this.#use(encoding).write(sample));
  }

  #reported<Guess extends string | undefined>(guess: Guess): Guess {
    if (guess) this.#options.warn?.(`read as ${guess}, which is a guess; --encoding overrides it`);
    return guess;
  }

  #use(encoding: string): Decoder {
    let warned = false;
    const onStray = (): void => {
      if (!warned) this.#options.warn?.('is UTF-8 but for some bytes, which were read as windows-1252');
      warned = true;
    };
    this.#decoder = encoding === 'utf-8' ? lenientUtf8Decoder(onStray) : decoderFor(encoding);
    return this.#decoder;
  }

  #tidy(decoded: string): string {
    if (decoded === '') return '';
    let text = this.#afterCarriageReturn && decoded.startsWith('\n') ? decoded.slice(1) : decoded;
    this.#afterCarriageReturn = decoded.endsWith('\r');
    if (text.includes('\r')) text = text.replace(/\r\n?/g, '\n');
    // Files that were joined end to end have byte order marks in the middle too. Control-Z ends a DOS file.
    for (const noise of ['\0', '\ufeff', '\x1a']) if (text.includes(noise)) text = text.replaceAll(noise, '');
    return text;
  }
}

/** Text from bytes in any encoding: well-formed, with `\n` line ends, and without NUL or byte order marks. */
export function decodeText(bytes: Uint8Array, options: DecodeOptions & { name: string }): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const decoder = new FileDecoder(options.name, options);
  let text = '';
  for (let start = 0; start < buffer.length; start += BLOCK_BYTES) {
    text += decoder.write(buffer.subarray(start, start + BLOCK_BYTES));
  }
  return text + decoder.end();
}

/** A whole file, decompressed, as `decodeText` reads it. */
export async function readText(file: InputFile, options: DecodeOptions = {}): Promise<string> {
  return decodeText(await readBytes(decompressed(file)), { ...options, name: file.name });
}

/** The text of `readText` in pieces, which depend on the file's bytes alone and never split a character. */
export async function* streamText(file: InputFile, options: DecodeOptions = {}): AsyncGenerator<string> {
  const decoder = new FileDecoder(file.name, options);
  for await (const block of inBlocks(decompressed(file).open(), BLOCK_BYTES)) {
    const text = decoder.write(block);
    if (text) yield text;
  }
  const rest = decoder.end();
  if (rest) yield rest;
}

/** The text in runs of whole lines, each without its last line end. */
export async function* readLineRuns(file: InputFile, options: DecodeOptions = {}): AsyncGenerator<string> {
  let unfinished = '';
  let finished = 0;
  for await (const text of streamText(file, options)) {
    const end = text.lastIndexOf('\n');
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) finished++;
    if (end >= 0) yield [unfinished, text.slice(0, end)].join('');
    unfinished = end >= 0 ? text.slice(end + 1) : unfinished + text;
    if (unfinished.length > LIMITS.recordCharacters) {
      const reason = `the line is longer than ${LIMITS.recordCharacters.toLocaleString('en')} characters`;
      throw new InputError(reason, { file: file.name, line: finished + 1 });
    }
  }
  if (unfinished) yield unfinished;
}

/** The lines of `readLines`, many at a time: several times faster on a large file. */
export async function* readLineBatches(
  file: InputFile,
  options: DecodeOptions = {},
): AsyncGenerator<string[]> {
  for await (const run of readLineRuns(file, options)) yield run.split('\n');
}

/** Every line, empty ones included, without its line end. */
export async function* readLines(file: InputFile, options: DecodeOptions = {}): AsyncGenerator<string> {
  for await (const lines of readLineBatches(file, options)) yield* lines;
}

/** The start of the text, for recognising its format. It ends with a whole line if it can, and warns of nothing. */
export async function readTextHead(file: InputFile, { encoding }: DecodeOptions = {}): Promise<string> {
  let head = '';
  for await (const text of streamText(file, { encoding })) {
    head += text;
    if (head.length > HEAD_CHARACTERS)
      return head.slice(0, head.lastIndexOf('\n', HEAD_CHARACTERS) + 1 || HEAD_CHARACTERS);
  }
  return head;
}
