import { pipeline, Readable } from 'node:stream';
import { InputError, TermloomError } from '../../../core/errors.ts';
import { type InputFile, startsWith } from '../input-file.ts';
import { decompressed } from './decompress.ts';
import { memberPath } from './zip.ts';

export const TAR_HEADER_BYTES = 512;

export function isTar(head: Uint8Array): boolean {
  return startsWith(head, 'ustar\0', 257) || startsWith(head, 'ustar  \0', 257);
}

/** The ordinary files of a tar archive, by path. Each can be opened once, before the next is asked for. */
export async function* tarMembers(file: InputFile): AsyncGenerator<[string, InputFile]> {
  const { extract } = await import('tar-stream');
  const entries = extract();
  let sourceFailure: unknown;
  const source = Readable.from(decompressed(file).open()).on('error', (error) => {
    sourceFailure = error;
  });
  const explain = (cause: unknown): unknown =>
    sourceFailure ??
    (cause instanceof TermloomError
      ? cause
      : new InputError('is damaged or cut short (tar)', { file: file.name }, { cause }));
  // A failure also destroys `entries`, and so comes out of the loop below.
  pipeline(source, entries, () => {});
  try {
    for await (const entry of entries) {
      const path = memberPath(entry.header.name);
      async function* open(): AsyncGenerator<Uint8Array> {
        try {
          yield* entry as AsyncIterable<Uint8Array>;
        } catch (error) {
          throw explain(error);
        }
      }
      if (entry.header.type === 'file') yield [path, { name: `${file.name}/${path}`, open }];
      entry.resume();
    }
  } catch (error) {
    throw explain(error);
  } finally {
    source.destroy();
  }
}
