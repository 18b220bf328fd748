import { createRequire } from 'node:module';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import type { XzReadableStream } from 'xz-decompress';
import { InputError, messageOf, TermloomError } from '../../../core/errors.ts';
import { type InputFile, inBlocks, startsWith, tooLarge } from '../input-file.ts';
import { LIMITS } from '../limits.ts';

type Bytes = AsyncIterable<Uint8Array>;

interface Compression {
  name: string;
  matches(head: Uint8Array): boolean;
  undo(chunks: Bytes, name: string): Bytes;
}

const BLOCK_BYTES = 1 << 16;

// A failure anywhere in a pipeline also destroys its last stream, whose reader reports it.
const ignore = (): void => {};

/** This decoder works as it is written to and cannot be paused, so its growth is checked from within. */
async function* undoBzip2(chunks: Bytes, name: string): Bytes {
  const { default: unbzip2 } = await import('unbzip2-stream');
  const ready: Uint8Array[] = [];
  let packedBytes = 0;
  let unpackedBytes = 0;
  const decoder = unbzip2().on('data', (block: Buffer) => {
    unpackedBytes += block.length;
    checkExpansion(name, packedBytes, unpackedBytes);
    ready.push(block);
  });
  // With no listener for errors, `write` and `end` throw them.
  for await (const chunk of chunks) {
    packedBytes += chunk.length;
    decoder.write(chunk);
    yield* ready.splice(0);
  }
  decoder.end();
  yield* ready;
}

const XZ_SIGNATURE = '\xfd7zXZ\0';
const XZ_SEAM = Buffer.from(`YZ${XZ_SIGNATURE}`, 'latin1');

/** This library lets one stream be open at a time, and a second waits for ever. So each gets its own copy. */
function freshXzDecoder(): typeof XzReadableStream {
  const require = createRequire(import.meta.url);
  delete require.cache[require.resolve('xz-decompress')];
  return require('xz-decompress').XzReadableStream;
}

/** The library also stops silently after one stream, so files that were joined are cut apart where they meet. */
async function* undoXz(chunks: Bytes): Bytes {
  const Decoder = freshXzDecoder();
  const source = chunks[Symbol.asyncIterator]();
  let held = Buffer.alloc(0);
  async function* oneStream(): Bytes {
    let next: IteratorResult<Uint8Array>;
    do {
      next = await source.next();
      if (!next.done) held = Buffer.concat([held, next.value]);
      const seam = held.indexOf(XZ_SEAM);
      const end = seam >= 0 ? seam + 2 : next.done ? held.length : Math.max(0, held.length - XZ_SEAM.length);
      const bytes = held.subarray(0, end);
      held = held.subarray(end);
      if (bytes.length > 0) yield bytes;
      if (seam >= 0) return;
    } while (!next.done);
  }
  do yield* new Decoder(ReadableStream.from(oneStream()));
  while (startsWith(held, XZ_SIGNATURE));
}

const COMPRESSIONS: Compression[] = [
  {
    name: 'gzip',
    matches: (head) => startsWith(head, '\x1f\x8b\x08'),
    undo: (chunks) => pipeline(Readable.from(chunks), createGunzip({ chunkSize: 1 << 18 }), ignore),
  },
  {
    name: 'bzip2',
    matches: (head) => startsWith(head, 'BZh') && (startsWith(head, '1AY&SY', 4) || head[4] === 0x17),
    undo: undoBzip2,
  },
  {
    name: 'xz',
    matches: (head) => startsWith(head, XZ_SIGNATURE),
    undo: undoXz,
  },
];

/** Refuses a decompression bomb: data that has grown far more than any real text does. */
export function checkExpansion(name: string, packedBytes: number, unpackedBytes: number): void {
  if (unpackedBytes > LIMITS.freeExpansionBytes && unpackedBytes > packedBytes * LIMITS.expansionRatio) {
    throw new InputError(`expands to more than ${LIMITS.expansionRatio} times its size`, { file: name });
  }
}

async function* undoLayers(name: string, chunks: Bytes, depth: number): Bytes {
  const blocks = inBlocks(chunks, BLOCK_BYTES);
  try {
    const { value: head } = await blocks.next();
    if (!head) return;
    const whole = (async function* () {
      yield head;
      yield* blocks;
    })();
    const compression = COMPRESSIONS.find(({ matches }) => matches(head));
    if (!compression) return yield* whole;
    if (depth === LIMITS.archiveDepth)
      throw new InputError('is compressed too many times over', { file: name });
    try {
      yield* undoLayers(name, compression.undo(whole, name), depth + 1);
    } catch (error) {
      if (error instanceof TermloomError || error instanceof SourceFailure) throw error;
      const reason = `is damaged or cut short (${compression.name}: ${messageOf(error)})`;
      throw new InputError(reason, { file: name }, { cause: error });
    }
  } finally {
    await blocks.return(undefined);
  }
}

/** Carries a failure of the storage, which may pass, through decoders that would blame the file for it. */
class SourceFailure extends Error {}

/** The file with gzip, bzip2 and xz undone. Any other file gives its own bytes. */
export function decompressed(file: InputFile): InputFile {
  return {
    name: file.name,
    async *open() {
      let packedBytes = 0;
      let unpackedBytes = 0;
      async function* source(): Bytes {
        try {
          for await (const chunk of file.open()) {
            packedBytes += chunk.length;
            yield chunk;
          }
        } catch (cause) {
          throw new SourceFailure(undefined, { cause });
        }
      }
      try {
        for await (const chunk of undoLayers(file.name, source(), 0)) {
          unpackedBytes += chunk.length;
          checkExpansion(file.name, packedBytes, unpackedBytes);
          if (unpackedBytes > LIMITS.fileBytes) throw tooLarge(file.name, LIMITS.fileBytes);
          yield chunk;
        }
      } catch (error) {
        throw error instanceof SourceFailure ? error.cause : error;
      }
    },
  };
}
