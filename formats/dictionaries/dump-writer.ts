import type { PtdEntry, SortedEntries } from '../../core/dictionaries/ptd.ts';
import { compareText } from '../../core/text/compare.ts';
import { millionths } from './decimals.ts';

const CHUNK_BYTES = 1 << 19;
/** Enough for all of a line but its word. */
const LINE_BYTES = 128;
const SHORT_LIST = 64;

interface Line {
  word: string;
  millionths: number;
}

/** By the probability as written, so that saving a dump again changes nothing; ties as in NATools' own sample. */
function order(a: Line, b: Line): number {
  return b.millionths - a.millionths || compareText(b.word, a.word);
}

function linesOf({ translations }: PtdEntry): Line[] {
  const lines: Line[] = [];
  const isShort = translations.size <= SHORT_LIST;
  translations.forEach((probability, word) => {
    const line = { word, millionths: millionths(probability) };
    // Insertion is several times faster than `sort` on lists as short and as nearly ordered as these.
    let i = lines.length;
    for (; isShort && i > 0 && order(line, lines[i - 1]) < 0; i--) lines[i] = lines[i - 1];
    lines[i] = line;
  });
  return isShort ? lines : lines.sort(order);
}

/** Writes straight into bytes: making and joining strings took most of the time of saving. */
class DumpBuffer {
  #bytes = Buffer.allocUnsafe(2 * CHUNK_BYTES);
  size = 0;

  take(): Buffer {
    const chunk = Buffer.from(this.#bytes.subarray(0, this.size));
    this.size = 0;
    return chunk;
  }

  entry(word: string, entry: PtdEntry): void {
    this.#key(2, word);
    this.ascii(`{\n      count => ${entry.count},\n      trans => {\n`);
    for (const line of linesOf(entry)) {
      this.#key(10, line.word);
      this.#probability(line.millionths);
      this.ascii(',\n');
    }
    this.ascii('      }\n  },\n');
  }

  ascii(text: string): void {
    const bytes = this.#bytes;
    let end = this.size;
    for (let i = 0; i < text.length; i++) bytes[end++] = text.charCodeAt(i);
    this.size = end;
  }

  #key(indent: number, word: string): void {
    const needed = this.size + 3 * word.length + LINE_BYTES;
    if (needed > this.#bytes.length) this.#bytes = Buffer.concat([this.#bytes], 2 * needed);
    const bytes = this.#bytes;
    let end = this.size;
    for (let i = 0; i < indent; i++) bytes[end++] = 0x20;
    bytes[end++] = 0x27;
    for (let i = 0; i < word.length; i++) {
      const code = word.charCodeAt(i);
      if (code >= 0x800) {
        end += bytes.write(word.slice(i).replace(/['\\]/g, '\\$&'), end);
        break;
      }
      if (code === 0x27 || code === 0x5c) bytes[end++] = 0x5c;
      if (code >= 0x80) bytes[end++] = 0xc0 | (code >> 6);
      bytes[end++] = code < 0x80 ? code : 0x80 | (code & 0x3f);
    }
    this.size = end;
    this.ascii("' => ");
  }

  #probability(value: number): void {
    const whole = Math.floor(value / 1e6);
    this.ascii(whole === 0 ? '0.' : `${whole}.`);
    let fraction = (whole === 0 ? value : value % 1e6) | 0;
    for (let i = 5; i >= 0; i--, fraction = (fraction / 10) | 0)
      this.#bytes[this.size + i] = 0x30 + (fraction % 10);
    this.size += 6;
  }
}

/** Lingua::PTD's written form. */
export async function* writeDump(entries: SortedEntries): AsyncGenerator<Uint8Array> {
  const buffer = new DumpBuffer();
  buffer.ascii('use utf8;\n$a = {\n');
  for await (const [word, entry] of entries) {
    buffer.entry(word, entry);
    if (buffer.size >= CHUNK_BYTES) yield buffer.take();
  }
  buffer.ascii('}\n');
  yield buffer.take();
}
