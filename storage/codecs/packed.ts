import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import { Packr, REUSE_BUFFER_MODE } from 'msgpackr';
import { TermloomError } from '../../core/errors.ts';

// The first byte names the format, so that a later one can be told apart.
const MESSAGE_PACK = 1;
const BROTLI_MESSAGE_PACK = 2;
const JSON_TEXT = 3;

const CHUNK_BYTES = 1 << 17;
/** As small as the quickest deflate, in half its time. */
const QUICKLY = { params: { [constants.BROTLI_PARAM_QUALITY]: 1 }, chunkSize: CHUNK_BYTES };

/** The packer's buffer never shrinks by itself. */
const MOST_KEPT_BYTES = 1 << 22;

const packer = new Packr({ moreTypes: true, useRecords: true, mapsAsObjects: false });

/** Plain data (objects, arrays, Maps, Sets, typed arrays) as bytes. Compress what is kept; not what is passed on. */
export function pack(value: unknown, { compress = false } = {}): Buffer {
  const { start, end, buffer, byteOffset } = packer.pack(value, REUSE_BUFFER_MODE) as Buffer & {
    start: number;
    end: number;
  };
  const bytes = Buffer.from(buffer, byteOffset + start, end - start);
  if (bytes.length > MOST_KEPT_BYTES) packer.useBuffer(Buffer.allocUnsafeSlow(CHUNK_BYTES));
  if (!compress) return Buffer.concat([Buffer.of(MESSAGE_PACK), bytes]);
  return Buffer.concat([Buffer.of(BROTLI_MESSAGE_PACK), brotliCompressSync(bytes, QUICKLY)]);
}

/** V8's own code for JSON is several times as quick with strings and small objects, and needs no warming up. */
export function packJson(value: unknown): Buffer {
  return packJsonText(JSON.stringify(value));
}

export function packJsonText(json: string): Buffer {
  return Buffer.from(String.fromCharCode(JSON_TEXT) + json);
}

export function unpack<Value>(bytes: Uint8Array): Value {
  const body = bytes.subarray(1);
  if (bytes[0] === MESSAGE_PACK) return packer.unpack(body);
  if (bytes[0] === JSON_TEXT)
    return JSON.parse(Buffer.from(body.buffer, body.byteOffset, body.length).toString());
  if (bytes[0] === BROTLI_MESSAGE_PACK)
    return packer.unpack(brotliDecompressSync(body, { chunkSize: CHUNK_BYTES }));
  throw new TermloomError(`stored data has format ${bytes[0]}, which needs a newer termloom`);
}
