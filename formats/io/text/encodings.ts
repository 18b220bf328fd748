import { createRequire } from 'node:module';
import type iconvLite from 'iconv-lite';
import { UsageError } from '../../../core/errors.ts';

export interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

// Most files are UTF-8, and never need iconv-lite's tables.
function iconv(): typeof iconvLite {
  return createRequire(import.meta.url)('iconv-lite');
}

/** The usual name of an encoding ("Latin-2" → "iso-8859-2"), or undefined for one that is unknown. */
export function encodingNamed(label: string): string | undefined {
  const name = label.trim().toLowerCase();
  for (const spelling of [name, name.replace(/[-_ ]/g, ''), name.replace(/[_ ]/g, '-')]) {
    try {
      return new TextDecoder(spelling).encoding;
    } catch {
      // Not a label of the Encoding Standard in this spelling.
    }
  }
  if (name === 'utf8-bom' || name === 'utf-8-sig') return 'utf-8';
  return /^\w[\w -]*$/.test(name) && !/^(hex|base64)$/.test(name) && iconv().encodingExists(name)
    ? name
    : undefined;
}

/** The usual name of the encoding that a user asked for. */
export function checkEncoding(label: string): string {
  const name = encodingNamed(label);
  if (name) return name;
  throw new UsageError(
    `unknown encoding "${label}"; give one such as utf-8, utf-16le, windows-1252 or shift_jis`,
  );
}

export function decoderFor(encoding: string): Decoder {
  // Node's own decoder reads Windows-1252 as Latin-1 in some releases, so it is the second choice.
  if (!/^utf-(8|16)/.test(encoding) && iconv().encodingExists(encoding)) return iconv().getDecoder(encoding);
  const decoder = new TextDecoder(encoding);
  return { write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() };
}

export function decodeAs(encoding: string, bytes: Buffer): string {
  const decoder = decoderFor(encoding);
  return decoder.write(bytes) + (decoder.end() ?? '');
}
