import { createHash } from 'node:crypto';
import type { Finding } from '../../core/checking/finding.ts';
import { InputError } from '../../core/errors.ts';
import { isZip } from '../io/archives/zip.ts';
import { type InputFile, readBytes } from '../io/input-file.ts';
import { openWorkbook } from '../tables/read.ts';

const FINGERPRINT = /\btl[\da-f]{16}\b/g;

/** Stays the same when a segment moves or its file is renamed, and changes when its text does. */
export function fingerprintOf({ kind, side, source, expected, texts }: Finding): string {
  const facts = JSON.stringify([kind, side, source, kind === 'missing' ? '' : expected, texts]);
  return `tl${createHash('sha256').update(facts).digest('hex').slice(0, 16)}`;
}

async function textOf(file: InputFile): Promise<string> {
  const bytes = await readBytes(file);
  // All that is sought is ASCII, so this reads UTF-16 too.
  if (!isZip(bytes)) return Buffer.from(bytes).toString('latin1').replaceAll('\0', '');
  const workbook = await openWorkbook(file, {});
  try {
    const lines: string[] = [];
    for (const sheet of workbook.sheets)
      for await (const { cells } of sheet.rows()) lines.push(cells.join('\t'));
    return lines.join('\n');
  } finally {
    await workbook.close();
  }
}

/** The findings of an earlier report in any format, or of what a person has left of it. */
export async function readFingerprints(file: InputFile): Promise<string[]> {
  const text = await textOf(file);
  const fingerprints = text.match(FINGERPRINT) ?? [];
  if (fingerprints.length > 0 || /fingerprint|termloom|^\s*(\[\])?\s*$/.test(text)) return fingerprints;
  throw new InputError('is not a report of "termloom check", or has lost its fingerprint column', {
    file: file.name,
  });
}
