import { type Cell, readXls, type Workbook } from 'xls-reader';
import { InputError, messageOf } from '../../core/errors.ts';
import { type Sheet, tableRow } from './sheet.ts';

function cellText(cell: Cell): string {
  if (cell instanceof Date) return cell.toISOString().replace('T00:00:00.000Z', '');
  if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE';
  return typeof cell === 'object' ? '' : String(cell);
}

function opened(name: string, bytes: Buffer): Workbook {
  try {
    return readXls(bytes);
  } catch (error) {
    const reason = `is damaged or has a password (${messageOf(error)}); save it as XLSX`;
    throw new InputError(reason, { file: name }, { cause: error });
  }
}

/** The sheets of an Excel 97–2003 workbook. */
export function xlsSheets(name: string, bytes: Buffer, isVerbatim = false): Sheet[] {
  return opened(name, bytes).sheets.map((sheet) => ({
    name: sheet.name,
    isHidden: sheet.visibility !== 'visible',
    async *rows() {
      for (const [index, cells] of sheet.rows.entries()) {
        const row = tableRow(index + 1, cells.map(cellText), isVerbatim);
        if (row) yield row;
      }
    },
  }));
}
