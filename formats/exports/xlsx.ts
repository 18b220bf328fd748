import { Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import { TermloomError } from '../../core/errors.ts';
import { escapeXml } from '../io/xml/escape.ts';
import { preview } from '../preview.ts';
import { looksLikeFormula } from '../tables/formula-guard.ts';
import { cellText, displayWidth, type Rows, valuesOf } from './cells.ts';
import { gather } from './gather.ts';

// The XLSX libraries that run without a compiler either hold the whole sheet or cannot write filters.
const EXCEL_ROWS = 1_048_576;
export const EXCEL_CELL_CHARACTERS = 32_767;
const SIZING_ROWS = 200;
const WIDEST_COLUMN = 70;

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** Positions in `cellXfs` below. `literal` stays text even when the user edits the cell. */
const STYLE = { plain: 0, header: 1, literal: 2 };

function relationships(targets: Record<string, string>): string {
  const items = Object.entries(targets).map(
    ([type, target], i) =>
      `<Relationship Id="rId${i + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`;
}

const FIXED_PARTS = {
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}.worksheet+xml"/>
</Types>`,
  '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
  'xl/_rels/workbook.xml.rels': relationships({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
  'xl/styles.xml': `<styleSheet xmlns="${MAIN}">
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="3">
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/>
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0" quotePrefix="1"/>
</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`,
};

/** 0 → A, 26 → AA. */
function columnLetters(index: number): string {
  return (
    (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26))
  );
}

function cell(value: unknown, reference: string, isHeader: boolean): string {
  if (typeof value === 'number' && Number.isFinite(value)) return `<c r="${reference}"><v>${value}</v></c>`;
  const text = cellText(value).slice(0, EXCEL_CELL_CHARACTERS);
  if (text === '') return '';
  const style = isHeader ? STYLE.header : looksLikeFormula(text) ? STYLE.literal : STYLE.plain;
  // Excel reads _x0041_ as "A", unless its first underscore is escaped in the same way.
  const escaped = escapeXml(text).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  return `<c r="${reference}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escaped}</t></is></c>`;
}

/** One sheet with a bold, frozen header and filters, streamed. The same rows give the same bytes. */
export async function* xlsx(columns: string[], rows: Rows): AsyncGenerator<Uint8Array> {
  const letters = columns.map((_, i) => columnLetters(i));
  const lastColumn = letters.at(-1) ?? 'A';
  let rowCount = 0;

  function nextRow(values: unknown[]): string {
    if (++rowCount > EXCEL_ROWS) {
      throw new TermloomError(
        `a sheet holds ${EXCEL_ROWS.toLocaleString('en')} rows at most; write CSV or TSV`,
      );
    }
    const cells = values.map((value, i) => cell(value, `${letters[i]}${rowCount}`, rowCount === 1));
    return `<row r="${rowCount}">${cells.join('')}</row>\n`;
  }

  async function* sheet(): AsyncGenerator<string> {
    const { first, all } = await preview(rows, SIZING_ROWS);
    const sizing = [columns, ...first.map((row) => valuesOf(row, columns))];
    const widths = columns.map((_, i) => {
      const widest = Math.max(
        ...sizing.map((row) => (typeof row[i] === 'number' ? 8 : displayWidth(cellText(row[i])))),
      );
      return `<col min="${i + 1}" max="${i + 1}" width="${Math.min(WIDEST_COLUMN, widest + 4)}" customWidth="1"/>`;
    });
    yield `${DECLARATION}<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">
<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols>${widths.join('')}</cols><sheetData>\n${nextRow(columns)}`;
    for await (const row of all) yield nextRow(valuesOf(row, columns));
    yield `</sheetData><autoFilter ref="A1:${lastColumn}${rowCount}"/></worksheet>`;
  }

  async function* workbook(): AsyncGenerator<string> {
    yield `${DECLARATION}<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews>
<sheets><sheet name="termloom" sheetId="1" r:id="rId1"/></sheets><definedNames>
<definedName name="_xlnm._FilterDatabase" localSheetId="0" hidden="1">termloom!$A$1:$${lastColumn}$${rowCount}</definedName>
</definedNames></workbook>`;
  }

  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  const undated = { mtime: new Date(2000, 0, 1), forceDosTimestamp: true };
  for (const [name, xml] of Object.entries(FIXED_PARTS))
    zip.addBuffer(Buffer.from(DECLARATION + xml), name, undated);
  // Parts are read in turn, so the workbook is made once the number of rows is known.
  const sheetStream = Readable.from(gather(sheet())).on('error', (error) => output.destroy(error));
  zip.addReadStream(sheetStream, 'xl/worksheets/sheet1.xml', undated);
  zip.addReadStream(Readable.from(workbook()), 'xl/workbook.xml', undated);
  zip.end();
  try {
    yield* output;
  } finally {
    sheetStream.destroy();
  }
}
