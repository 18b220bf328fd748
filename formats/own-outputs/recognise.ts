import { basename } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { decompressed } from '../io/archives/decompress.ts';
import { isZip, openZip } from '../io/archives/zip.ts';
import { type InputFile, readHead, startsWith } from '../io/input-file.ts';
import { tableKind, taggedDocument, textKind } from './signatures.ts';

const HEAD_BYTES = 1 << 14;
const FIRST_MEMBER_NAME = 30;

export function isBackup(head: Buffer): boolean {
  return isZip(head) && startsWith(head, 'termloom-corpus.json', FIRST_MEMBER_NAME);
}

/** It is still ours after a spreadsheet has saved it, unless it has gained a sheet or lost its headings. */
async function workbookKind(file: InputFile): Promise<string | undefined> {
  const zip = await openZip(file);
  try {
    const workbook = zip.members.get('xl/workbook.xml');
    if (!workbook || !(await readHead(workbook, HEAD_BYTES)).includes('name="termloom"')) return undefined;
    const sheets = await (await import('../tables/xlsx.ts')).xlsxSheets(zip);
    if (sheets.length !== 1) return undefined;
    const rows: string[][] = [];
    for await (const { cells } of sheets[0].rows()) if (rows.push(cells) === 2) break;
    return tableKind(rows[0] ?? [], rows[1]);
  } finally {
    await zip.close();
  }
}

/**
 * What kind of termloom's outputs a file is, by its content: "a term list", say. In doubt it is the user's own.
 * Other taggers write CoNLL-U as we do, so that counts only if its document is among `names`, which have no folder.
 */
export async function ownOutputKind(
  file: InputFile,
  names: ReadonlySet<string>,
): Promise<string | undefined> {
  try {
    const bytes = await readHead(decompressed(file), HEAD_BYTES);
    if (isBackup(bytes)) return 'a backup';
    if (isZip(bytes)) return bytes.includes('xl/') ? await workbookKind(file) : undefined;
    const head = bytes.toString();
    const source = taggedDocument(head);
    if (source === undefined) return textKind(head);
    const isBeside = source.split(/[/\\]/).some((name) => names.has(name) && name !== basename(file.name));
    return isBeside ? 'tagged text' : undefined;
  } catch (error) {
    // Whoever reads the file will say what is wrong with it.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
