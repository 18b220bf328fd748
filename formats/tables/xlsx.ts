import { InputError } from '../../core/errors.ts';
import type { Zip } from '../io/archives/zip.ts';
import type { InputFile } from '../io/input-file.ts';
import { relatedParts, relationshipId, requiredPart } from '../io/office-parts.ts';
import { childElements, readElements, type XmlElement } from '../io/xml/elements.ts';
import { type Sheet, type TableRow, tableRow } from './sheet.ts';

/** The text of a string or a cell, without its formula or its phonetic guide. */
function valueText(node: XmlElement): string {
  if (node.name === 't' || node.name === 'v') {
    return node.children
      .join('')
      .replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number(`0x${code}`)));
  }
  return node.name === 'rPh' ? '' : childElements(node).map(valueText).join('');
}

/** "C7" → 2. */
function columnIndex(reference = ''): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(reference)?.[0];
  return letters
    ? [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1
    : undefined;
}

async function* sheetRows(
  part: InputFile,
  sharedStrings: string[],
  isVerbatim: boolean,
): AsyncGenerator<TableRow> {
  let line = 0;
  for await (const element of readElements(part, (name) => name === 'row')) {
    line = Number(element.attributes.r) || line + 1;
    const cells: string[] = [];
    let column = -1;
    for (const cell of childElements(element, 'c')) {
      const { r: reference, t: type } = cell.attributes;
      const value = valueText(cell);
      column = columnIndex(reference) ?? column + 1;
      if (value === '' || type === 'e') continue;
      if (type === 'b') cells[column] = value === '1' ? 'TRUE' : 'FALSE';
      else cells[column] = type === 's' ? sharedStrings[Number(value)] : value;
    }
    const row = tableRow(line, cells, isVerbatim);
    if (row) yield row;
  }
}

/** The sheets of an Excel workbook. Rows are streamed; only the shared strings are held in memory. */
export async function xlsxSheets(zip: Zip, isVerbatim = false): Promise<Sheet[]> {
  if (zip.members.has('xl/workbook.bin'))
    throw new InputError('is a binary workbook; save it as XLSX', { file: zip.name });
  const parts = await relatedParts(zip, 'xl/workbook.xml');
  const sharedStrings: string[] = [];
  for (const path of [...parts.values()].filter(
    (part) => /sharedStrings\.xml$/i.test(part) && zip.members.has(part),
  )) {
    for await (const item of readElements(requiredPart(zip, path), (name) => name === 'si'))
      sharedStrings.push(valueText(item));
  }
  const sheets: Sheet[] = [];
  for await (const sheet of readElements(requiredPart(zip, 'xl/workbook.xml'), (name) => name === 'sheet')) {
    const { name = '', state = 'visible' } = sheet.attributes;
    const part = requiredPart(zip, parts.get(relationshipId(sheet)) ?? `sheet "${name}"`);
    sheets.push({
      name,
      isHidden: state !== 'visible',
      rows: () => sheetRows(part, sharedStrings, isVerbatim),
    });
  }
  return sheets;
}
