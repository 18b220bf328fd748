import type { TableOptions } from '../tables/sheet.ts';
import type { ColumnRole } from './columns.ts';

export interface TermbaseOptions extends TableOptions {
  /** The languages of a file that names none. One that names its own is read whole, whatever these say. */
  source?: string;
  target?: string;
  /** The heading or number of a table's only column of terms. */
  column?: string;
  /** What each column of a table holds, from the left. Any that is left out is told by its heading. */
  columns?: (ColumnRole | null)[];
  /** Whether a table starts with a row of headings. */
  hasHeader?: boolean;
}
