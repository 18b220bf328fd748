import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { Packr } from 'msgpackr';
import { TermloomError } from '../core/errors.ts';

// The first byte names the format, so that a later one can be told apart.
const MESSAGE_PACK = 1;
const DEFLATED_MESSAGE_PACK = 2;

const packer = new Packr({ moreTypes: true, useRecords: true, mapsAsObjects: false });

/** Plain data (objects, arrays, Maps, Sets, typed arrays) as bytes. Compress what is kept; not what is passed on. */
export function pack(value: unknown, { compress = false } = {}): Buffer {
  const bytes = packer.pack(value);
  if (!compress) return Buffer.concat([Buffer.of(MESSAGE_PACK), bytes]);
  return Buffer.concat([Buffer.of(DEFLATED_MESSAGE_PACK), deflateRawSync(bytes, { level: 1 })]);
}

export function unpack<Value>(bytes: Uint8Array): Value {
  const body = bytes.subarray(1);
  if (bytes[0] === MESSAGE_PACK) return packer.unpack(body);
  if (bytes[0] === DEFLATED_MESSAGE_PACK) return packer.unpack(inflateRawSync(body, { chunkSize: 1 << 18 }));
  throw new TermloomError(`stored data has format ${bytes[0]}, which needs a newer termloom`);
}
