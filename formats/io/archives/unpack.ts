import { InputError } from '../../../core/errors.ts';
import { type InputFile, readHead } from '../input-file.ts';
import { LIMITS } from '../limits.ts';
import { isClutter } from './clutter.ts';
import { checkExpansion, decompressed } from './decompress.ts';
import { officeKind } from './office-kind.ts';
import { type SpooledFile, spool } from './spool.ts';
import { isTar, TAR_HEADER_BYTES, tarMembers } from './tar.ts';
import { isZip, openZip, tooManyMembers } from './zip.ts';

type Unpacked = AsyncGenerator<InputFile | InputError>;

/** What one file has unpacked to so far, nested archives included. */
interface Tally {
  packedBytes: number;
  unpackedBytes: number;
  members: number;
}

function asInputError(error: unknown): InputError {
  if (error instanceof InputError) return error;
  throw error;
}

async function* unpackMembers(
  archive: string,
  members: Iterable<[string, InputFile]> | AsyncIterable<[string, InputFile]>,
  depth: number,
  tally: Tally,
): Unpacked {
  if (depth === LIMITS.archiveDepth) {
    throw new InputError(`archives are nested more than ${LIMITS.archiveDepth} deep`, { file: archive });
  }
  let isEmpty = true;
  for await (const [path, member] of members) {
    if (++tally.members > LIMITS.archiveMembers) throw tooManyMembers(archive);
    checkExpansion(archive, tally.packedBytes, tally.unpackedBytes);
    if (isClutter(path)) continue;
    isEmpty = false;
    let copy: SpooledFile;
    try {
      copy = await spool(member.name, member.open());
    } catch (error) {
      if (asInputError(error).location.file === archive) throw error;
      yield asInputError(error);
      continue;
    }
    try {
      tally.unpackedBytes += copy.size;
      yield* unpackAt(copy, depth + 1, tally);
    } finally {
      await copy.close();
    }
  }
  if (isEmpty) throw new InputError('is an empty archive', { file: archive });
}

async function* unpackAt(file: InputFile, depth: number, tally: Tally, original = file): Unpacked {
  try {
    const head = await readHead(decompressed(original), TAR_HEADER_BYTES);
    if (isTar(head)) return yield* unpackMembers(file.name, tarMembers(file), depth, tally);
    if (!isZip(head)) return yield original;
    const zip = await openZip(file);
    try {
      if (officeKind(zip)) yield original;
      else yield* unpackMembers(file.name, zip.members, depth, tally);
    } finally {
      await zip.close();
    }
  } catch (error) {
    yield asInputError(error);
  }
}

/**
 * The files within a zip or tar archive, nested ones included, or else the file itself. What is broken comes as an
 * error among the rest. A member can be read, any number of times, until the next is asked for.
 */
export function unpack(file: InputFile): Unpacked {
  const tally = { packedBytes: 0, unpackedBytes: 0, members: 0 };
  async function* open(): AsyncGenerator<Uint8Array> {
    for await (const chunk of file.open()) {
      tally.packedBytes += chunk.length;
      yield chunk;
    }
  }
  return unpackAt({ name: file.name, open }, 0, tally, file);
}
