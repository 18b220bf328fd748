import type { Zip } from '../io/archives/zip.ts';
import { childElements, readElements, type XmlElement } from '../io/xml/elements.ts';
import { type Sheet, type TableRow, tableRow } from './sheet.ts';

const NOT_TEXT = new Set(['del', 'moveFrom', 'Fallback', 'pPr', 'rPr', 'rt']);
const CHARACTERS = new Map(Object.entries({ p: '\n', br: '\n', cr: '\n', tab: ' ', noBreakHyphen: '-' }));

/** With tracked changes accepted. */
function textIn(element: XmlElement): string {
  if (NOT_TEXT.has(element.name)) return '';
  if (element.name === 't') return element.children.filter((child) => typeof child === 'string').join('');
  return childElements(element).map(textIn).join('') + (CHARACTERS.get(element.name) ?? '');
}

/** Rows and cells may stand within content controls. */
function partsOf(parent: XmlElement, name: string): XmlElement[] {
  return childElements(parent).flatMap((child) => (child.name === name ? child : partsOf(child, name)));
}

/** A merged cell is followed by empty ones, so that the columns stay in place. */
function cellsOf(row: XmlElement): string[] {
  return partsOf(row, 'tc').flatMap((cell) => {
    const [span] = childElements(cell, 'tcPr').flatMap((properties) => childElements(properties, 'gridSpan'));
    return [
      textIn(cell),
      ...Array.from({ length: Math.min(Number(span?.attributes['w:val'] ?? 1), 64) - 1 }, () => ''),
    ];
  });
}

export interface WordTables {
  /** Tables of one width are one sheet, since a long table is often cut at chapters or pages. */
  sheets: Sheet[];
  /** How much of the document's text is in them. */
  share: number;
}

/** The tables of a Word document. A row's line is its number among all the rows. */
export async function wordTables(zip: Zip): Promise<WordTables> {
  const byWidth = new Map<number, TableRow[]>();
  let [line, inside, outside] = [0, 0, 0];
  for (const [path, part] of zip.members) {
    if (!/^word\/document\d*\.xml$/.test(path)) continue;
    for await (const element of readElements(part, (name) => name === 'tr' || name === 'p')) {
      const cells = element.name === 'tr' ? cellsOf(element) : [textIn(element)];
      const row = element.name === 'tr' ? tableRow(++line, cells) : undefined;
      const size = cells.join('').trim().length;
      if (!row || cells.length < 2) {
        outside += size;
        continue;
      }
      inside += size;
      const rows = byWidth.get(cells.length) ?? [];
      byWidth.set(cells.length, rows);
      rows.push(row);
    }
  }
  const sheets = [...byWidth.values()].map((rows, index) => ({
    name: `table ${index + 1}`,
    async *rows() {
      yield* rows;
    },
  }));
  return { sheets, share: inside / Math.max(1, inside + outside) };
}
