import type { Decision, Outline, Review } from '../../api/types.ts';

export interface Row {
  /** Null for a term that was added by hand. */
  rank: number | null;
  term: string;
  score: number;
  frequency: number;
  documents: number;
  isName: boolean;
  /** In lower case. The first names the row in the address. */
  forms: string[];
}

export type Reviews = ReadonlyMap<Row, Review>;

export interface RowFilter {
  search?: string;
  show?: string;
  kind?: string;
  sort?: string;
  order?: string;
}

export const NO_REVIEW: Review = { verdict: null, preferred: null, note: null, definition: null };

export function rowByHand(form: string): Row {
  return { rank: null, term: form, score: 0, frequency: 0, documents: 0, isName: false, forms: [form] };
}

/** The ranked terms, then those added by hand. A term has the latest decision on any of its forms. */
export function joinDecisions(outline: Outline, decisions: Decision[]): { rows: Row[]; reviews: Reviews } {
  const rows = outline.terms.map(
    ([term, score, frequency, documents, isName, forms], index): Row => ({
      rank: index + 1,
      term,
      score,
      frequency,
      documents,
      isName,
      forms,
    }),
  );
  const decided = new Map<string, Row | undefined>(decisions.map(({ form }) => [form, undefined]));
  for (const row of rows) for (const form of row.forms) if (decided.has(form)) decided.set(form, row);
  const reviews = new Map<Row, Review>();
  for (const { form, verdict, preferred, note, definition } of decisions.toSorted((a, b) =>
    a.decidedAt.localeCompare(b.decidedAt),
  )) {
    const row = decided.get(form) ?? rowByHand(form);
    if (row.rank === null) rows.push(row);
    reviews.set(row, { verdict, preferred, note, definition });
  }
  return { rows, reviews };
}

const KINDS: Record<string, (row: Row) => boolean> = {
  single: (row) => !row.term.includes(' '),
  phrases: (row) => row.term.includes(' '),
  names: (row) => row.isName,
  common: (row) => !row.isName,
  repeated: (row) => row.frequency > 1,
};

const collator = new Intl.Collator('en');
const ORDERS: Record<string, (a: Row, b: Row) => number> = {
  term: (a, b) => collator.compare(a.term, b.term),
  frequency: (a, b) => b.frequency - a.frequency,
  documents: (a, b) => b.documents - a.documents,
};

export function sortRows(rows: Row[], { sort = '', order }: RowFilter): Row[] {
  const sorted = Object.hasOwn(ORDERS, sort) ? rows.toSorted(ORDERS[sort]) : rows;
  return order === 'reverse' ? sorted.toReversed() : sorted;
}

export function filterRows(
  rows: Row[],
  reviews: Reviews,
  cutoff: number,
  { search = '', show, kind = '' }: RowFilter,
): Row[] {
  const wanted = search.trim().toLowerCase();
  const isOfKind = Object.hasOwn(KINDS, kind) ? KINDS[kind] : () => true;
  const isShown = (row: Row): boolean => {
    if (show === 'kept') return row.rank !== null && row.rank <= cutoff;
    return show === undefined || (reviews.get(row)?.verdict ?? 'undecided') === show;
  };
  const matches = (row: Row): boolean =>
    !wanted ||
    row.forms.some((form) => form.includes(wanted)) ||
    (reviews.get(row)?.preferred ?? row.term).toLowerCase().includes(wanted);
  return rows.filter((row) => isShown(row) && isOfKind(row) && matches(row));
}
