import { InputError } from '../../core/errors.ts';
import { normaliseLine } from '../../core/text/normalise.ts';
import { decompressed } from '../io/archives/decompress.ts';
import { officeKind } from '../io/archives/office-kind.ts';
import { isZip, openZip } from '../io/archives/zip.ts';
import { compoundKind, isCompoundFile } from '../io/compound-file.ts';
import { type InputFile, readBytes, readHead } from '../io/input-file.ts';
import { delimitedSheet } from './delimited.ts';
import type { Sheet, TableOptions, Workbook } from './sheet.ts';
import { xlsxSheets } from './xlsx.ts';

export function sheetNames(sheets: Sheet[]): string {
  return sheets.map(({ name }) => `"${name}"`).join(', ');
}

function chooseSheets(file: InputFile, sheets: Sheet[], wanted: string | undefined): Sheet[] {
  if (wanted === undefined) return sheets.filter(({ isHidden }) => !isHidden);
  const key = (name: string): string => normaliseLine(name).toLowerCase();
  const sheet = sheets.find(({ name }) => key(name) === key(wanted)) ?? sheets[Number(wanted) - 1];
  if (sheet) return [sheet];
  throw new InputError(`has no sheet "${wanted}"; give --sheet one of ${sheetNames(sheets)}`, {
    file: file.name,
  });
}

const notTable = (file: InputFile): InputError =>
  new InputError('is not a table; save it as XLSX or CSV', { file: file.name });

async function oldSheets(file: InputFile, options: TableOptions): Promise<Sheet[]> {
  const bytes = await readBytes(decompressed(file));
  if (compoundKind(file.name, bytes) !== 'xls') throw notTable(file);
  const { xlsSheets } = await import('./xls.ts');
  return chooseSheets(file, xlsSheets(file.name, bytes, options.isVerbatim), options.sheet);
}

/** The visible sheets of a CSV, TSV, XLSX or XLS file, or the one that was asked for. The caller closes it. */
export async function openWorkbook(file: InputFile, options: TableOptions): Promise<Workbook> {
  const head = await readHead(decompressed(file), 4);
  if (!isZip(head)) {
    const sheets = isCompoundFile(head)
      ? await oldSheets(file, options)
      : [await delimitedSheet(file, options)];
    return { sheets, close: async () => {} };
  }
  const zip = await openZip(file);
  try {
    if (officeKind(zip) !== 'xlsx') throw notTable(file);
    return {
      sheets: chooseSheets(file, await xlsxSheets(zip, options.isVerbatim), options.sheet),
      close: zip.close,
    };
  } catch (error) {
    await zip.close();
    throw error;
  }
}
