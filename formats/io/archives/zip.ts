import { isUtf8 } from 'node:buffer';
import { Readable } from 'node:stream';
import * as zlib from 'node:zlib';
import type { Entry, ZipFile } from 'yauzl';
import { InputError, messageOf, TermloomError } from '../../../core/errors.ts';
import { type InputFile, startsWith } from '../input-file.ts';
import { LIMITS } from '../limits.ts';
import { checkExpansion, decompressed } from './decompress.ts';
import { type SpooledFile, spool } from './spool.ts';

export interface Zip {
  name: string;
  /** The files in it, by their path. Each has the name `archive.zip/path`. */
  members: Map<string, InputFile>;
  close(): Promise<void>;
}

export function isZip(head: Uint8Array): boolean {
  return startsWith(head, 'PK\x03\x04') || startsWith(head, 'PK\x05\x06');
}

/** A member's path as a label that cannot point outside its archive. Nothing is ever written to it. */
export function memberPath(path: string): string {
  const parts = path.replace(/^[a-z]:/i, '').split(/[/\\]/);
  return parts
    .filter((part) => !['', '.', '..'].includes(part))
    .join('/')
    .replaceAll('\0', '');
}

export function tooManyMembers(name: string): InputError {
  return new InputError(`holds more than ${LIMITS.archiveMembers.toLocaleString('en')} files`, {
    file: name,
  });
}

function damaged(name: string, error: unknown): Error {
  if (error instanceof TermloomError) return error;
  const detail = messageOf(error).replace(/^end of central directory.*/is, 'its directory is missing');
  return new InputError(`is damaged or cut short (zip: ${detail})`, { file: name }, { cause: error });
}

function member(archive: ZipFile, entry: Entry, name: string): InputFile {
  return {
    name,
    async *open() {
      if (entry.isEncrypted())
        throw new InputError('is encrypted; save it without a password', { file: name });
      try {
        let checksum = 0;
        for await (const chunk of await archive.openReadStreamPromise(entry)) {
          checksum = zlib.crc32(chunk, checksum);
          yield chunk;
        }
        if (checksum !== entry.crc32) throw new Error('wrong checksum');
      } catch (error) {
        throw damaged(name, error);
      }
    },
  };
}

async function listMembers(source: SpooledFile): Promise<Map<string, InputFile>> {
  const { default: yauzl } = await import('yauzl');
  const reader = new (class extends yauzl.RandomAccessReader {
    override _readStreamForRange(start: number, end: number): Readable {
      return Readable.from(source.range(start, end), { objectMode: false });
    }
  })();
  // Names are decoded here: yauzl would refuse a whole archive for one absolute path.
  const archive = await yauzl.fromRandomAccessReaderPromise(reader, source.size, {
    autoClose: false,
    decodeStrings: false,
  });
  if (archive.entryCount > LIMITS.archiveMembers) throw tooManyMembers(source.name);
  const members = new Map<string, InputFile>();
  let unpackedBytes = 0;
  for await (const entry of archive.eachEntry()) {
    // yauzl holds each member to its declared size, so a bomb shows before anything is unpacked.
    unpackedBytes += entry.uncompressedSize;
    checkExpansion(source.name, source.size, unpackedBytes);
    // macOS writes names in UTF-8 without setting the flag that says so.
    const flags = entry.generalPurposeBitFlag | (isUtf8(entry.fileNameRaw) ? 0x800 : 0);
    const storedPath = yauzl.getFileNameLowLevel(flags, entry.fileNameRaw, entry.extraFields, false);
    const isLink = entry.externalFileAttributes >>> 28 === 0o12;
    if (storedPath.endsWith('/') || isLink) continue;
    let path = memberPath(storedPath);
    if (members.has(path)) path += ` (${members.size + 1})`;
    members.set(path, member(archive, entry, `${source.name}/${path}`));
  }
  return members;
}

/** Opens a zip archive or an office file. The caller closes it. */
export async function openZip(file: InputFile): Promise<Zip> {
  const source = await spool(file.name, decompressed(file).open());
  try {
    return { name: file.name, members: await listMembers(source), close: source.close };
  } catch (error) {
    await source.close();
    throw damaged(file.name, error);
  }
}
