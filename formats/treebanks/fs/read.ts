import { isUtf8 } from 'node:buffer';
import { InputError } from '../../../core/errors.ts';
import { TreeDocument } from '../../../core/treebanks/document.ts';
import { type FsDeclaration, FsHeader } from '../../../core/treebanks/fs-header.ts';
import { decompressed } from '../../io/archives/decompress.ts';
import { type InputFile, readBytes } from '../../io/input-file.ts';
import { type DecodeOptions, decodeText } from '../../io/text/decode.ts';
import { encodingNamed } from '../../io/text/encodings.ts';
import { displaySettingsOf } from './tail.ts';
import { parseTree } from './tree-line.ts';

/** Reads the FS format: a header of `@` lines, a tree a line, and a tail. */
export async function readFs(file: InputFile, options: DecodeOptions = {}): Promise<TreeDocument> {
  const bytes = await readBytes(decompressed(file));
  const encoding = options.encoding ?? encodingOf(bytes, file.name);
  const lines = decodeText(bytes, { ...options, encoding, name: file.name }).split('\n');
  if (lines.at(-1) === '') lines.pop();

  const document = new TreeDocument({ name: file.name, format: 'FS format', backend: 'fs', encoding });
  const declarations: FsDeclaration[] = [];
  for (let i = 0; i < lines.length; i++) {
    const location = { file: file.name, line: i + 1 };
    let line = lines[i];
    const isHeader = line.startsWith('@') && document.trees.length === 0;
    if (!isHeader && !line.startsWith('[')) {
      if (line.trim() !== '' || document.tail.length > 0) document.tail.push(line);
      continue;
    }
    while (line.endsWith('\\') && i + 1 < lines.length) line = line.slice(0, -1) + lines[++i];
    if (isHeader) {
      const [, kind, modifier, rest] = /^@([POLNWVHKE])([A1-3]?) +(\S.*)$/.exec(line.trimEnd()) ?? [];
      if (!kind) throw new InputError('is not a line of an FS header, such as "@P form"', location);
      const [name, ...values] = rest.split('|');
      if (kind !== 'E') declarations.push({ kind, modifier, name, values });
    } else {
      if (document.trees.length === 0) document.header = new FsHeader(declarations);
      document.appendTree(parseTree(line.trimEnd(), document.header, location));
    }
  }
  if (document.trees.length === 0) document.header = new FsHeader(declarations);
  return Object.assign(document, displaySettingsOf(document.tail, document.header));
}

/** Files that declare no encoding and are not UTF-8 are Czech, from Unix unless they use Windows's extra letters. */
function encodingOf(bytes: Buffer, file: string): string {
  const declared = /^@E +(\S+)/.exec(bytes.toString('latin1', 0, 80))?.[1];
  if (declared) {
    const encoding = encodingNamed(declared);
    if (!encoding) throw new InputError(`declares the unknown encoding "${declared}"`, { file, line: 1 });
    return encoding;
  }
  // A byte order mark overrides this.
  if (isUtf8(bytes) || bytes[0] >= 0xfe) return 'utf-8';
  if (bytes[1] === 0) return 'utf-16le';
  return bytes.some((byte) => byte >= 0x80 && byte < 0xa0) ? 'windows-1250' : 'iso-8859-2';
}
