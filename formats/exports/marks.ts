import type { TermbaseMark } from '../../core/terms/ranked-term.ts';
import type { Row } from './cells.ts';

/** They come last in a result that was compared with a termbase. */
export const MARK_COLUMNS = ['termbase', 'termbase term'];

export function markCells(mark: TermbaseMark | undefined): Row {
  return { termbase: mark?.status, 'termbase term': mark?.terms.join('; ') || undefined };
}
