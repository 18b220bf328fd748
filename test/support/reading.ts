import { readDocument } from '../../formats/documents/read.ts';
import { fileOf } from '../../formats/io/input-file.ts';

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

/** A file that arrives in chunks of one size. */
export function chunkedFile(name, content, size) {
  const bytes = Buffer.from(content);
  return {
    name,
    async *open() {
      for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
    },
  };
}

/** Reads a document under a name that says nothing of its format. */
export async function readContent(content, options = {}) {
  const warnings = [];
  const warn = (message) => warnings.push(message);
  const passages = await collect(readDocument(fileOf('input', await content), { warn, ...options }));
  const lines = passages.flatMap((passage) => (passage.kind === 'text' ? passage.text.split('\n') : []));
  return { passages, lines, warnings };
}

export async function linesOf(content, options = {}) {
  return (await readContent(content, options)).lines;
}
