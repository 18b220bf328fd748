import { setImmediate } from 'node:timers/promises';
import { crc32 } from 'node:zlib';
import { inBlocks } from '../io/input-file.ts';
import { LZMA_PROPERTIES, LzmaEncoder, RangeEncoder } from './lzma.ts';

// The xz writers on npm are copyleft, need a compiler or a later Node, or store without compressing.

const WINDOW_BYTES = 4 << 20;
const WINDOW_CODE = 20;
const LZMA2_FILTER = 0x21;
const STREAM_FLAGS = [0, 1]; // CRC-32
/** LZMA2's limits on a chunk, less room for one more symbol. */
const CHUNK_PACKED_BYTES = (1 << 16) - 64;
const CHUNK_UNPACKED_BYTES = (1 << 21) - 273;

function uint32(value: number): number[] {
  return [0, 8, 16, 24].map((shift) => (value >>> shift) & 0xff);
}

function variableInteger(value: number): number[] {
  return value < 128 ? [value] : [(value % 128) | 0x80, ...variableInteger(Math.floor(value / 128))];
}

function padding(size: number): number[] {
  return new Array((4 - (size % 4)) % 4).fill(0);
}

function checksumOf(bytes: number[]): number[] {
  return uint32(crc32(Uint8Array.from(bytes)));
}

function withChecksum(bytes: number[]): number[] {
  return [...bytes, ...checksumOf(bytes)];
}

/** The first chunk of a window resets the decoder; the others carry on from the one before. */
function* lzma2Chunks(window: Buffer): Generator<Uint8Array> {
  const encoder = new LzmaEncoder(window);
  for (let position = 0; position < window.length; ) {
    const start = position;
    const end = Math.min(window.length, start + CHUNK_UNPACKED_BYTES);
    const coder = new RangeEncoder();
    while (position < end && coder.size < CHUNK_PACKED_BYTES) position += encoder.encode(coder, position);
    const packed = coder.finish();
    const header = Buffer.from([start === 0 ? 0xe0 : 0x80, 0, 0, 0, 0, LZMA_PROPERTIES]);
    header.writeUIntBE((header[0] << 16) | (position - start - 1), 0, 3);
    header.writeUInt16BE(packed.length - 1, 3);
    yield Buffer.concat([header.subarray(0, start === 0 ? 6 : 5), packed]);
  }
}

/** One xz stream of one block, made in constant memory. */
export async function* compressXz(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const blockHeader = withChecksum([2, 0, LZMA2_FILTER, 1, WINDOW_CODE, 0, 0, 0]);
  yield Uint8Array.from([
    ...Buffer.from('\xfd7zXZ\0', 'latin1'),
    ...withChecksum(STREAM_FLAGS),
    ...blockHeader,
  ]);
  let packedBytes = 0;
  let unpackedBytes = 0;
  let checksum = 0;
  for await (const window of inBlocks(chunks, WINDOW_BYTES)) {
    unpackedBytes += window.length;
    checksum = crc32(window, checksum);
    for (const chunk of lzma2Chunks(window)) {
      packedBytes += chunk.length;
      yield chunk;
      // A server that exports goes on answering.
      await setImmediate();
    }
  }
  const blockEnd = [0, ...padding(packedBytes + 1), ...uint32(checksum)];
  const unpaddedBytes = blockHeader.length + packedBytes + 1 + 4;
  const records = [0, 1, ...variableInteger(unpaddedBytes), ...variableInteger(unpackedBytes)];
  const index = withChecksum([...records, ...padding(records.length)]);
  const footer = [...uint32(index.length / 4 - 1), ...STREAM_FLAGS];
  yield Uint8Array.from([...blockEnd, ...index, ...checksumOf(footer), ...footer, ...Buffer.from('YZ')]);
}
