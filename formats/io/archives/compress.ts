import { Readable } from 'node:stream';
import { createGzip, gzipSync, type ZlibOptions } from 'node:zlib';

/** gzip's header names the system that made it. Ours always says Unix, so that every system gives the same bytes. */
const SYSTEM_OFFSET = 9;
const UNIX = 3;

export function gzipped(content: Uint8Array | string, options?: ZlibOptions): Buffer {
  const bytes = gzipSync(content, options);
  bytes[SYSTEM_OFFSET] = UNIX;
  return bytes;
}

export async function* gzippedChunks(chunks: AsyncIterable<Uint8Array | string>): AsyncGenerator<Buffer> {
  let isFirst = true;
  for await (const bytes of Readable.from(chunks).compose(createGzip())) {
    if (isFirst) bytes[SYSTEM_OFFSET] = UNIX;
    isFirst = false;
    yield bytes;
  }
}
