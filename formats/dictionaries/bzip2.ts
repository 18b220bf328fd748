import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { inBlocks } from '../io/input-file.ts';

interface Libbzip2 {
  memory: { buffer: ArrayBuffer };
  __wasm_call_ctors(): void;
  emscripten_stack_init(): void;
  malloc(bytes: number): number;
  BZ2_bzBuffToBuffCompress(...parameters: number[]): number;
}

// Node has this global, but only the browser's type library declares it.
declare const WebAssembly: {
  instantiate(code: Uint8Array, imports: object): Promise<{ instance: { exports: Libbzip2 } }>;
};

/** bzip2's first step can grow data by a quarter, and this much still fits one block of 900 kB. */
const PIECE_BYTES = 700_000;
const STREAM_HEADER = Buffer.from('BZh9');
const STREAM_END = Buffer.from('177245385090', 'hex');
const TRAILER_BITS = 80;

/** The package's own loader sets globals and traps the process's uncaught errors, so its module is started here. */
async function loadCompressor(): Promise<(piece: Uint8Array) => Buffer> {
  const path = createRequire(import.meta.url).resolve('bzip2-wasm/bzip2-1.0.8/bzip2.wasm');
  const fail = (): never => {
    throw new Error('bzip2 compression failed');
  };
  const { instance } = await WebAssembly.instantiate(await readFile(path), {
    env: {
      exit: fail,
      emscripten_resize_heap: fail,
      emscripten_memcpy_big: (to: number, from: number, size: number) =>
        heap.copyWithin(to, from, from + size),
    },
    wasi_snapshot_preview1: { fd_close: fail, fd_write: fail, fd_seek: fail },
  });
  const library = instance.exports;
  const heap: Buffer = Buffer.from(library.memory.buffer);
  library.emscripten_stack_init();
  library.__wasm_call_ctors();
  const [input, output, outputSize] = [PIECE_BYTES, 2 * PIECE_BYTES, 4].map((size) => library.malloc(size));
  return (piece) => {
    heap.set(piece, input);
    heap.writeUInt32LE(2 * PIECE_BYTES, outputSize);
    if (library.BZ2_bzBuffToBuffCompress(output, outputSize, input, piece.length, 9, 0, 0) !== 0) fail();
    return heap.subarray(output, output + heap.readUInt32LE(outputSize));
  };
}

/** Joins runs of bits that need not end on a byte. */
class BitJoiner {
  #pending = 0;
  #pendingBits = 0;

  /** Adds the first `bits` bits of `bytes`, and returns the bytes that are now whole. */
  add(bytes: Uint8Array, bits = bytes.length * 8): Uint8Array {
    const whole = new Uint8Array((this.#pendingBits + bits) >> 3);
    for (let i = 0, written = 0; i * 8 < bits; i++) {
      const taken = Math.min(8, bits - i * 8);
      this.#pending = ((this.#pending << taken) | (bytes[i] >> (8 - taken))) & 0xffff;
      this.#pendingBits += taken;
      if (this.#pendingBits < 8) continue;
      this.#pendingBits -= 8;
      whole[written++] = this.#pending >> this.#pendingBits;
    }
    return whole;
  }
}

/** The length of the one block of a stream: what follows it is the end mark, a checksum and up to 7 bits of padding. */
function blockBits(body: Buffer): number {
  const tail = BigInt(`0x${body.subarray(-11).toString('hex')}`);
  const endMark = BigInt(`0x${STREAM_END.toString('hex')}`);
  let padding = 0;
  while (padding < 7 && BigInt.asUintN(48, tail >> BigInt(32 + padding)) !== endMark) padding++;
  return body.length * 8 - TRAILER_BITS - padding;
}

/**
 * Compresses in constant memory. The library makes a stream of each piece, and their blocks are joined into one
 * stream, because Lingua::PTD stops reading after the first.
 */
export async function* compressBzip2(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const compress = await loadCompressor();
  const bits = new BitJoiner();
  let checksum = 0;
  yield STREAM_HEADER;
  for await (const piece of inBlocks(chunks, PIECE_BYTES)) {
    const body = compress(piece).subarray(STREAM_HEADER.length);
    checksum = ((checksum << 1) | (checksum >>> 31)) ^ body.readInt32BE(6);
    yield bits.add(body, blockBits(body));
  }
  const trailer = Buffer.concat([STREAM_END, Buffer.alloc(5)]);
  trailer.writeInt32BE(checksum, STREAM_END.length);
  yield bits.add(trailer, TRAILER_BITS + 7);
}
