import { InputError } from '../../core/errors.ts';
import { isZip } from './archives/zip.ts';
import { startsWith } from './input-file.ts';

const DIRECTORY_ENTRY_BYTES = 128;

const MAIN_STREAMS = [
  ['EncryptedPackage', 'is encrypted; save it without a password'],
  ['__properties_version1.0', 'msg'],
  ['PowerPoint Document', 'is an old PowerPoint file; save it as PPTX'],
  ['WordDocument', 'doc'],
  ['Workbook', 'xls'],
  ['Book', 'is older than Excel 97; save it as XLSX'],
] as const;

export function isCompoundFile(head: Uint8Array): boolean {
  return startsWith(head, '\xd0\xcf\x11\xe0');
}

/** Whether it starts as the files of Office do, new or old. Which kind it is shows only further in. */
export function isOfficeFile(head: Buffer): boolean {
  return isZip(head) || isCompoundFile(head);
}

function firstEntry(bytes: Buffer, stream: string): number {
  const name = Buffer.from(`${stream}\0`, 'utf16le');
  let at = bytes.indexOf(name);
  while (at >= 0 && at % DIRECTORY_ENTRY_BYTES !== 0) at = bytes.indexOf(name, at + 1);
  return at;
}

/** Which of the readable formats a compound file holds, by the names in its directory. It throws for any other. */
export function compoundKind(name: string, bytes: Buffer): 'doc' | 'xls' | 'msg' {
  // A document may hold another, such as a chart's workbook. The directory lists its own streams first.
  const directory = bytes.length < 512 ? 0 : (bytes.readUInt32LE(48) + 1) * 2 ** bytes.readUInt16LE(30);
  const [found] = MAIN_STREAMS.map(([stream, kind]) => {
    const inOrder = firstEntry(bytes.subarray(directory), stream);
    return { kind, at: inOrder >= 0 ? inOrder : firstEntry(bytes, stream) >= 0 ? bytes.length : -1 };
  })
    .filter(({ at }) => at >= 0)
    .sort((a, b) => Number(b.kind === 'msg') - Number(a.kind === 'msg') || a.at - b.at);
  const kind = found?.kind ?? 'is a damaged or unknown Office file; save it as DOCX, XLSX, PPTX or PDF';
  if (kind === 'doc' || kind === 'xls' || kind === 'msg') return kind;
  throw new InputError(kind, { file: name });
}
