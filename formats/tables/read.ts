import { InputError } from '../../core/errors.ts';
import { normaliseLine } from '../../core/text/normalise.ts';
import { decompressed } from '../io/archives/decompress.ts';
import { officeKind } from '../io/archives/office-kind.ts';
import { isZip, openZip } from '../io/archives/zip.ts';
import { type InputFile, readHead } from '../io/input-file.ts';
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

/** The visible sheets of a CSV, TSV or XLSX file, or the one that was asked for. The caller closes it. */
export async function openWorkbook(file: InputFile, options: TableOptions): Promise<Workbook> {
  if (!isZip(await readHead(decompressed(file), 4))) {
    return { sheets: [await delimitedSheet(file, options)], close: async () => {} };
  }
  const zip = await openZip(file);
  try {
    if (officeKind(zip) !== 'xlsx')
      throw new InputError('is not a table; save it as XLSX or CSV', { file: file.name });
    return {
      sheets: chooseSheets(file, await xlsxSheets(zip, options.isVerbatim), options.sheet),
      close: zip.close,
    };
  } catch (error) {
    await zip.close();
    throw error;
  }
}
