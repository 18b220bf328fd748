import { startsWith } from '../input-file.ts';
import { encodingNamed } from './encodings.ts';

const BYTE_ORDER_MARKS = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe\0\0', 'utf-32le'],
  ['\0\0\xfe\xff', 'utf-32be'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
];

const DECLARATIONS = [
  /^\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)/,
  /<meta\s[^>]{0,200}?charset\s*=\s*["']?([\w.-]+)/i,
  /^"Content-Type: text\/plain; ?charset=([\w.-]+)/im,
];

export function markedEncoding(head: Buffer): string | undefined {
  return BYTE_ORDER_MARKS.find(([mark]) => startsWith(head, mark))?.[1];
}

/** The legacy encoding that XML, HTML or PO declares. A claim to be Unicode is left for the bytes to prove. */
export function declaredEncoding(head: Buffer): string | undefined {
  const text = head.toString('latin1', 0, 1 << 14);
  const label = DECLARATIONS.map((declaration) => declaration.exec(text)?.[1]).find(Boolean);
  return label && !/^(utf|ucs|unicode|(us-)?ascii)/i.test(label) ? encodingNamed(label) : undefined;
}

/** Bytes that text in an 8-bit encoding has next to none of. */
function controlShare(bytes: Buffer): number {
  const controls = bytes.filter((byte) => byte < 9 || (byte > 13 && byte < 26) || (byte > 27 && byte < 32));
  return controls.length / (bytes.length || 1);
}

// Letters and punctuation of the alphabets, kana and Hangul, and the commoner block of Han characters.
const USUAL =
  /[\t-\r -~\u00a0-\u06ff\u0904-\u0e7f\u1e00-\u1eff\u2010-\u2027\u3000-\u30ff\u4e00-\u9fa5\uac00-\ud7a3\uff01-\uff5e]/g;
const SEPARATORS = /[\n\r \t,.\u3001\u3002\uff0c]/g;

/** UTF-16 that has no byte order mark: in the right order it has usual characters, and separators. */
export function unmarkedUtf16(head: Buffer): string | undefined {
  const bytes = head.subarray(0, Math.min(4096, head.length & ~1));
  if (!bytes.some((byte) => byte < 9) || bytes.length < 2) return undefined;
  const [little, big] = [bytes, Buffer.from(bytes).swap16()].map((ordered) => {
    const text = ordered.toString('utf16le');
    const share = (pattern: RegExp): number => (text.match(pattern)?.length ?? 0) / text.length;
    const alphabetic = share(/[ -\u0e7f]/g);
    const isText = share(USUAL) > 0.9 && (alphabetic > 0.5 || share(SEPARATORS) > 0.02);
    return isText ? share(USUAL) + alphabetic + share(SEPARATORS) : 0;
  });
  if (little === 0 && big === 0) return undefined;
  return little >= big ? 'utf-16le' : 'utf-16be';
}

export function isBinary(head: Buffer): boolean {
  // Files are sometimes padded with NUL, which says nothing about what comes before.
  const sample = head.subarray(
    0,
    Math.min(8192, head.findLastIndex((byte) => byte !== 0) + 1 || head.length),
  );
  const share = controlShare(sample);
  return share > 0.05 && share * sample.length > 8;
}
