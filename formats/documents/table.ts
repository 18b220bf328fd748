import { InputError } from '../../core/errors.ts';
import type { InputFile } from '../io/input-file.ts';
import { namesAnyLanguage, namesLanguage } from '../tables/language-headings.ts';
import {
  chosenColumn,
  columnCells,
  columnIndexes,
  dataRows,
  describeColumns,
  headingKey,
  type Outline,
  outlineOf,
} from '../tables/outline.ts';
import { openWorkbook } from '../tables/read.ts';
import type { Passage, ReadOptions } from './passage.ts';
import { recordPassages } from './records.ts';
import { chooseTextField, isTextName } from './text-field.ts';

async function textColumn(
  outline: Outline,
  { column, language, warn }: ReadOptions,
): Promise<number | undefined> {
  if (column !== undefined) return chosenColumn(outline, column);
  const fields = columnIndexes(outline.body).map((index) => ({
    index,
    name: outline.header?.cells[index] || String(index + 1),
    samples: columnCells(outline.body, index),
  }));
  const chosen = await chooseTextField(fields, language, warn);
  return fields.find((field) => field === chosen)?.index;
}

async function* texts(file: InputFile, options: ReadOptions): AsyncGenerator<string> {
  const { column, language } = options;
  const isHeading = (cell: string): boolean =>
    isTextName(cell) ||
    /^(id|title|source|target)$/i.test(cell) ||
    (column !== undefined && headingKey(cell) === headingKey(column)) ||
    (language !== undefined && namesLanguage(cell, language)) ||
    namesAnyLanguage(cell);
  const workbook = await openWorkbook(file, options);
  try {
    const passedOver: Outline[] = [];
    for (const sheet of workbook.sheets) {
      const outline = await outlineOf(sheet, isHeading);
      const index = await textColumn(outline, options);
      if (index === undefined) passedOver.push(outline);
      else for await (const { cells } of dataRows(outline)) yield cells[index] ?? '';
    }
    if (column !== undefined && passedOver.length > 0 && passedOver.length === workbook.sheets.length) {
      const reason = `has no column "${column}"; give --column one of ${describeColumns(passedOver[0])}`;
      throw new InputError(reason, { file: file.name });
    }
  } finally {
    await workbook.close();
  }
}

/** The text column of CSV, TSV or XLSX. */
export function readTableDocument(file: InputFile, options: ReadOptions): AsyncIterable<Passage> {
  return recordPassages(texts(file, options));
}
