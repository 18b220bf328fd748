import { InputError, UsageError } from '../../core/errors.ts';
import type { TreeDocument } from '../../core/treebanks/document.ts';
import { gzipped } from '../io/archives/compress.ts';
import { type InputFile, readHead, startsWith } from '../io/input-file.ts';
import { readTextHead } from '../io/text/decode.ts';
import { readFs } from './fs/read.ts';
import { looksLikeFs } from './fs/recognise.ts';
import { readPml } from './pml/read.ts';
import { looksLikePmlInstance } from './pml/recognise.ts';
import { formatPml } from './pml/write.ts';
import type { TreebankOptions } from './related-files.ts';

/** Reads and writes one format of tree documents. */
export interface Backend {
  name: string;
  /** It sees the first few thousand characters, decompressed. */
  recognises(head: string): boolean;
  read(file: InputFile, options: TreebankOptions): Promise<TreeDocument>;
  write(document: TreeDocument, options: EncodeOptions): Promise<Uint8Array>;
}

export interface EncodeOptions {
  /** Tried before those for PML and FS. */
  backends?: Backend[];
  /** By default, as the document's name ends. */
  gzip?: boolean;
  /** For PML that will stand where its schema does not. */
  embedsSchema?: boolean;
}

const BACKENDS: Backend[] = [
  {
    name: 'pml',
    recognises: looksLikePmlInstance,
    read: readPml,
    write: async (document, options) => Buffer.from(formatPml(document, options)),
  },
  {
    name: 'fs',
    recognises: looksLikeFs,
    read: readFs,
    write: async (document) => (await import('./fs/write.ts')).encodeFs(document),
  },
];

/** Reads a file with the first backend that recognises its content. */
export async function readTreeDocument(
  file: InputFile,
  options: TreebankOptions & { backends?: Backend[] } = {},
): Promise<TreeDocument> {
  const head = await readTextHead(file, options);
  const backend = [...(options.backends ?? []), ...BACKENDS].find((one) => one.recognises(head));
  if (!backend) throw new InputError('is neither a PML instance nor an FS file', { file: file.name });
  const document = await backend.read(file, options);
  if (startsWith(await readHead(file, 2), '\x1f\x8b')) document.format = `gzipped ${document.format}`;
  return Object.assign(document, { backend: backend.name, isUnsaved: false });
}

/** The bytes of a document, as the backend that it names writes them. */
export async function encodeTreeDocument(
  document: TreeDocument,
  options: EncodeOptions = {},
): Promise<Uint8Array> {
  const backend = [...(options.backends ?? []), ...BACKENDS].find(({ name }) => name === document.backend);
  if (!backend) throw new UsageError(`there is no backend called "${document.backend}"`);
  const bytes = await backend.write(document, options);
  return (options.gzip ?? document.name.endsWith('.gz')) ? gzipped(bytes) : bytes;
}
