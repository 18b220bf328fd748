import { isUtf8 } from 'node:buffer';
import { decompressed } from '../../io/archives/decompress.ts';
import { type InputFile, readBytes } from '../../io/input-file.ts';
import { decodeAs, encodingNamed } from '../../io/text/encodings.ts';
import type { Block } from '../blocks/block.ts';
import { BlockWriter, type Treatment, treatments } from '../blocks/writer.ts';
import type { Passage, ReadOptions } from '../passage.ts';
import { textPassages } from '../passages.ts';

const TOKEN = /\\([a-zA-Z]+)(-?\d+)? ?|\\'([\da-fA-F]{2})|\\([^a-zA-Z])|([{}])|([^\\{}\r\n]+)|[\r\n]+/y;

/** Groups that are not the body's text. Any other that starts with `\*` is skipped too. */
const DESTINATIONS = treatments({
  skip: `fonttbl colortbl stylesheet info pict objdata header headerl headerr headerf footer footerl footerr footerf
    fldinst listtext pntext nonshppict shprslt annotation tc sp`,
  aside: 'footnote shptxt',
  'index-entry': 'xe',
  inline: 'shpinst',
});
const CHARACTERS = new Map(
  Object.entries({
    ...{ emdash: '—', endash: '–', lquote: '‘', rquote: '’', ldblquote: '“', rdblquote: '”', bullet: '•' },
    ...{ emspace: ' ', enspace: ' ', qmspace: ' ', '~': ' ', _: '-', '\\': '\\', '{': '{', '}': '}' },
  }),
);
const BLOCK_END = /^(par|cell|nestcell|row|sect|page|\r|\n)$/;
/** From a font's `\fcharset` to its code page. */
const CODE_PAGES: Record<number, number> = {
  ...{ 77: 10000, 128: 932, 129: 949, 134: 936, 136: 950, 161: 1253, 162: 1254, 163: 1258 },
  ...{ 177: 1255, 178: 1256, 186: 1257, 204: 1251, 222: 874, 238: 1250 },
};

/** What a group inherits, and gives back when it closes. */
interface State {
  font: number;
  /** How many characters follow a `\u` for readers that do not know it. */
  fallbackLength: number;
  isBold?: boolean;
  isRaised?: boolean;
  isHidden?: boolean;
  isDeleted?: boolean;
  destination?: Treatment;
  /** Whether this very group opened its destination. */
  isDestination?: boolean;
}

class RtfInterpreter {
  readonly writer = new BlockWriter();
  readonly #outer: State[] = [];
  #state: State = { font: 0, fallbackLength: 1 };
  readonly #fontPages = new Map<number, number>();
  #documentPage = 1252;
  #defaultFont = 0;
  /** Bytes wait here, since one character may take several. */
  #bytes = '';
  #toSkip = 0;
  #isOptional = false;

  get depth(): number {
    return this.#outer.length;
  }

  bytes(bytes: string): void {
    this.#bytes += bytes.slice(this.#toSkip);
    this.#toSkip = Math.max(0, this.#toSkip - bytes.length);
  }

  brace(brace: string): void {
    this.flush();
    this.#toSkip = 0;
    if (brace === '{') {
      this.#outer.push(this.#state);
      this.#state = { ...this.#state, isDestination: false };
    } else {
      if (this.#state.isDestination) this.writer.close();
      this.#state = this.#outer.pop() ?? this.#state;
    }
  }

  control(word: string, value: number | undefined): void {
    this.flush();
    const destination = DESTINATIONS.get(word) ?? (this.#isOptional ? 'skip' : undefined);
    this.#isOptional = word === '*';
    if (destination && !this.#state.isDestination) {
      this.writer.open(destination);
      this.#state.isDestination = true;
      if (this.#state.destination !== 'skip') this.#state.destination = destination;
    } else if (word === 'u') {
      this.#write(String.fromCharCode(value ?? 0xfffd));
      this.#toSkip = this.#state.fallbackLength;
    } else if (BLOCK_END.test(word)) this.writer.endBlock();
    else if (word === 'line') this.writer.lineBreak();
    else if (word === 'tab') this.writer.cellBreak();
    else if (CHARACTERS.has(word)) this.#write(CHARACTERS.get(word) as string);
    else this.#set(word, value ?? 1);
  }

  flush(): void {
    const bytes = this.#bytes;
    this.#bytes = '';
    if (bytes === '' || this.#state.destination === 'skip') return;
    const page = this.#fontPages.get(this.#state.font) ?? this.#documentPage;
    const encoding = page === 65001 ? 'utf-8' : page === 10000 ? 'macintosh' : `cp${page}`;
    const isAscii = !/[\x80-\xff]/.test(bytes);
    this.#write(
      isAscii ? bytes : decodeAs(encodingNamed(encoding) ?? 'windows-1252', Buffer.from(bytes, 'latin1')),
    );
  }

  #set(word: string, value: number): void {
    const state = this.#state;
    if (word === 'ansicpg') this.#documentPage = value;
    else if (word === 'mac') this.#documentPage = 10000;
    else if (word === 'deff') state.font = this.#defaultFont = value;
    else if (word === 'f') state.font = value;
    else if (word === 'fcharset' && CODE_PAGES[value]) this.#fontPages.set(state.font, CODE_PAGES[value]);
    else if (word === 'uc') state.fallbackLength = value;
    else if (word === 'b') state.isBold = value !== 0;
    else if (word === 'v') state.isHidden = value !== 0;
    else if (word === 'deleted') state.isDeleted = value !== 0;
    else if (/^(super|sub|nosupersub)$/.test(word)) state.isRaised = word === 'super';
    else if (word === 'up') state.isRaised = value > 2;
    else if (word === 'plain') {
      state.isBold = state.isRaised = state.isHidden = state.isDeleted = false;
      state.font = this.#defaultFont;
    }
  }

  #write(text: string): void {
    const { isBold, isRaised, isHidden, isDeleted, destination } = this.#state;
    if (destination === 'index-entry') this.writer.text(text);
    else if (!isHidden && !isDeleted)
      this.writer.element(isRaised ? 'raised' : isBold ? 'keyword' : 'inline', text);
  }
}

function* rtfBlocks(source: string, { warn }: ReadOptions): Generator<Block> {
  const rtf = new RtfInterpreter();
  const tokens = new RegExp(TOKEN);
  for (let token = tokens.exec(source); token; token = tokens.exec(source)) {
    const [, word, value, hex, symbol, brace, text] = token;
    if (word === 'bin') tokens.lastIndex += Math.max(0, Number(value) || 0);
    else if (word ?? symbol) rtf.control(word ?? symbol, value === undefined ? undefined : Number(value));
    else if (hex ?? text) rtf.bytes(text ?? String.fromCharCode(Number.parseInt(hex, 16)));
    else if (brace) rtf.brace(brace);
    if (brace === '}' && rtf.depth === 0) break;
    if (word === 'par') yield* rtf.writer.take();
  }
  rtf.flush();
  if (rtf.depth > 0) warn('ends too soon, and may have been cut short');
  yield* rtf.writer.finish();
}

export async function* readRtf(file: InputFile, options: ReadOptions): AsyncGenerator<Passage> {
  const bytes = await readBytes(decompressed(file));
  // Programs that fill in a template write UTF-8 into it, whatever code page it declares.
  const source = isUtf8(bytes)
    ? bytes.toString().replace(/[\u0080-\uffff]/g, (unit) => `{\\uc0\\u${unit.charCodeAt(0)}}`)
    : bytes.toString('latin1');
  yield* textPassages(rtfBlocks(source.slice(source.indexOf('{\\rtf')), options), options);
}
