import { startsWith } from './input-file.ts';

const UNREADABLE: [signature: string, reason: string][] = [
  ['{\\rtf', 'is an RTF file; save it as XLSX, CSV or text'],
  ['%!PS', 'is a PostScript file; convert it to PDF'],
  ['\x89PNG', 'is an image; run OCR on it first'],
  ['\xff\xd8\xff', 'is an image; run OCR on it first'],
  ['GIF8', 'is an image; run OCR on it first'],
  ['II*\0', 'is an image; run OCR on it first'],
  ['MM\0*', 'is an image; run OCR on it first'],
  ['7z\xbc\xaf', 'is a 7-Zip archive; unpack it, or pack it as zip or tar'],
  ['Rar!\x1a', 'is a RAR archive; unpack it, or pack it as zip or tar'],
  ['(\xb5/\xfd', 'is compressed with Zstandard; decompress it first'],
];

/** Why a file that starts like this cannot be read, if its kind is known. */
export function unreadableReason(head: Buffer): string | undefined {
  return UNREADABLE.find(([signature]) => startsWith(head, signature))?.[1];
}

/** The header may follow some bytes of rubbish, but text that merely mentions it has no objects. */
export function isPdf(head: Buffer): boolean {
  const start = head.subarray(0, 1024).indexOf('%PDF-');
  return start === 0 || (start > 0 && /\d 0 obj\b/.test(head.toString('latin1', start, start + 1024)));
}

export function isRtf(head: Buffer): boolean {
  return /^(\xef\xbb\xbf)?\s*\{\\rtf/.test(head.toString('latin1', 0, 32));
}
