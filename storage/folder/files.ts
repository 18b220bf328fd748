import { randomUUID } from 'node:crypto';
import { CHUNK_BYTES, type Content, evenChunks, type FileRecord, type StoredFile } from '../files.ts';
import type { Folder } from './folder.ts';

export async function writeFile(folder: Folder, name: string, content: Content): Promise<FileRecord> {
  const file = { id: randomUUID(), name, size: 0 };
  for await (const bytes of evenChunks(content)) {
    folder.append(['bytes', file.id], bytes);
    file.size += bytes.length;
  }
  return file;
}

export function openFile(folder: Folder, file: FileRecord): StoredFile {
  return {
    ...file,
    async *open() {
      for (let start = 0; start < file.size; start += CHUNK_BYTES)
        yield folder.slice(['bytes', file.id], start, CHUNK_BYTES);
    },
  };
}
