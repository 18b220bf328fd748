import { isAscii, isUtf8 } from 'node:buffer';
import { type Decoder, decodeAs } from './encodings.ts';

// Over bytes read as Latin-1: a run of well-formed sequences (Unicode, table 3-7), or else one stray byte.
const SEQUENCES_OR_STRAY =
  /((?:[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}){1,256})|[\x80-\xff]/g;

/** Where the bytes end, less a last character that is not complete. */
function completeLength(bytes: Buffer): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back];
    if (byte < 0x80) break;
    if (byte >= 0xc0)
      return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** Whether the bytes are UTF-8, but for some damage. Legacy text seldom forms a sequence by chance. */
export function isMostlyUtf8(bytes: Buffer): boolean {
  const complete = bytes.subarray(0, completeLength(bytes));
  if (isUtf8(bytes) || (isUtf8(complete) && !isAscii(complete))) return true;
  let evidence = 0;
  let strays = 0;
  for (const [, sequences] of bytes.toString('latin1').matchAll(SEQUENCES_OR_STRAY)) {
    // Western accents and quotation marks, the "Ã©" and "â€™" of mojibake, are all but proof.
    if (sequences) evidence += /^(\xc3.|\xe2\x80.){1,2}$/.test(sequences) ? 10 : sequences.length;
    else strays++;
  }
  return evidence > 4 * strays;
}

/** Decodes UTF-8, and stray bytes as Windows-1252: they come from text pasted in from another file. */
export function lenientUtf8Decoder(onStray: () => void): Decoder {
  let held: Buffer = Buffer.alloc(0);
  function decode(bytes: Buffer): string {
    if (isUtf8(bytes)) return bytes.toString();
    onStray();
    const upperHalf = decodeAs('windows-1252', Buffer.from(Array.from({ length: 128 }, (_, i) => 128 + i)));
    return bytes
      .toString('latin1')
      .replace(SEQUENCES_OR_STRAY, (match, sequences) =>
        sequences ? Buffer.from(match, 'latin1').toString() : upperHalf[match.charCodeAt(0) - 128],
      );
  }
  return {
    write(chunk) {
      const bytes = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
      const length = completeLength(bytes);
      held = bytes.subarray(length);
      return decode(bytes.subarray(0, length));
    },
    end: () => decode(held),
  };
}
