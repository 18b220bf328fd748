import type { Entry } from '../../../core/termbases/entry.ts';
import type { Chunks } from '../../exports/formats.ts';
import { quotedCell } from '../../exports/rows.ts';
import type { TermbaseFormat } from '../tools.ts';
import type { Omissions } from './omissions.ts';

/** What a writer is given. */
export interface Writing {
  title: string;
  format: TermbaseFormat;
  entries: Entry[];
  /** The source first. */
  languages: string[];
  omissions: Omissions;
}

/** A writer has noted all its omissions by the time it returns. */
export interface Written {
  entries: number;
  chunks(): Chunks;
}

/** A row for a program to read, and so without the apostrophes that keep a spreadsheet from running a cell. */
export function delimitedLine(format: TermbaseFormat, cells: (string | undefined)[]): string {
  if (format === 'tsv')
    return `${cells.map((cell = '') => cell.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')).join('\t')}\n`;
  return `${cells.map((cell = '') => quotedCell(cell)).join(',')}\r\n`;
}
