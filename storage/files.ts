export type Content = AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>;

export interface FileRecord {
  id: string;
  name: string;
  size: number;
}

export interface StoredFile extends FileRecord {
  open(): AsyncIterable<Uint8Array>;
}

/** The files that a job is given, and those that it makes. */
export interface FileStore {
  write(name: string, content: Content): Promise<FileRecord>;
  open(id: string): Promise<StoredFile>;
}

/** Files are stored and read in pieces of this size. It is part of the stored format. */
export const CHUNK_BYTES = 1 << 20;

export async function* evenChunks(content: Content): AsyncGenerator<Buffer> {
  let pieces: Uint8Array[] = [];
  let length = 0;
  for await (const piece of content) {
    const bytes = typeof piece === 'string' ? Buffer.from(piece) : piece;
    pieces.push(bytes);
    length += bytes.length;
    if (length < CHUNK_BYTES) continue;
    let rest = Buffer.concat(pieces);
    for (; rest.length >= CHUNK_BYTES; rest = rest.subarray(CHUNK_BYTES)) yield rest.subarray(0, CHUNK_BYTES);
    pieces = [rest];
    length = rest.length;
  }
  if (length > 0) yield Buffer.concat(pieces);
}
