import type { Decision, Outline, Review } from '../../api/types.ts';
import type { KnownRanks } from '../review/known.tsx';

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

export const nameOf = (row: Row): string => row.forms[0];

/** By the names of their rows. */
export type Reviews = ReadonlyMap<string, Review>;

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

export function rankedRows(outline: Outline): Row[] {
  return outline.terms.map(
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
}

/** A term has the latest decision on any of its forms. One on no term's form has added a term by hand. */
export function joinDecisions(ranked: Row[], decisions: Decision[]): { added: Row[]; reviews: Reviews } {
  const added: Row[] = [];
  const decided = new Map<string, Row | undefined>(decisions.map(({ form }) => [form, undefined]));
  for (const row of ranked) for (const form of row.forms) if (decided.has(form)) decided.set(form, row);
  const reviews = new Map<string, Review>();
  for (const { form, verdict, preferred, note, definition } of decisions.toSorted((a, b) =>
    a.decidedAt.localeCompare(b.decidedAt),
  )) {
    const row = decided.get(form) ?? rowByHand(form);
    if (row.rank === null) added.push(row);
    reviews.set(nameOf(row), { verdict, preferred, note, definition });
  }
  return { added, reviews };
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
  { reviews, known }: { reviews: Reviews; known: KnownRanks },
  cutoff: number,
  { search = '', show, kind = '' }: RowFilter,
): Row[] {
  const wanted = search.trim().toLowerCase();
  const isOfKind = Object.hasOwn(KINDS, kind) ? KINDS[kind] : () => true;
  const isShown = (row: Row): boolean => {
    if (show === 'kept') return row.rank !== null && row.rank <= cutoff;
    if (show === undefined) return true;
    const verdict = reviews.get(nameOf(row))?.verdict ?? 'undecided';
    if (show === 'known') return known.has(row.rank) || verdict === 'accepted';
    return show === 'new' ? verdict === 'undecided' && !known.has(row.rank) : verdict === show;
  };
  const matches = (row: Row): boolean =>
    !wanted ||
    row.forms.some((form) => form.includes(wanted)) ||
    (reviews.get(nameOf(row))?.preferred || row.term).toLowerCase().includes(wanted);
  return rows.filter((row) => isShown(row) && isOfKind(row) && matches(row));
}
