import { useMemo, useRef, useState } from 'preact/hooks';
import { post, route } from '../../api/client.ts';
import type { Review } from '../../api/types.ts';
import { reportError } from '../../hooks/toasts.ts';
import { NO_REVIEW, type Reviews, type Row, rowByHand } from './rows.ts';

const ROWS_PER_REQUEST = 2000;

type Change = [Row, Review][];

export interface ReviewState {
  rows: Row[];
  reviews: Reviews;
  canUndo: boolean;
  change(rows: Row[], change: Partial<Review>): void;
  /** Accepts the row that has this form, or a new one. */
  add(text: string): Row;
  /** Returns the rows that it changed back. */
  undo(): Row[];
  /** Resolves when the server has every change so far. */
  saved(): Promise<unknown>;
}

/** Changes show at once, and are saved in the order they were made. One that cannot be saved is taken back. */
export function useReview(corpus: string, loaded: { rows: Row[]; reviews: Reviews }): ReviewState {
  const [, setVersion] = useState(0);
  const state = useMemo(() => ({ ...loaded, history: [] as Change[] }), [loaded]);
  const saving = useRef<Promise<unknown>>(Promise.resolve());

  const show = (change: Change): void => {
    state.reviews = new Map([...state.reviews, ...change]);
    setVersion((version) => version + 1);
  };
  const save = async (change: Change): Promise<void> => {
    for (let from = 0; from < change.length; from += ROWS_PER_REQUEST) {
      const batch = change.slice(from, from + ROWS_PER_REQUEST);
      const items = batch.flatMap(([row, review]) => row.forms.map((form) => ({ form, ...review })));
      await post(route`/v1/corpora/${corpus}/decisions`, { items });
    }
  };
  const apply = (change: Change): Change => {
    const before = change.map(([row]): [Row, Review] => [row, state.reviews.get(row) ?? NO_REVIEW]);
    show(change);
    saving.current = saving.current
      .then(() => save(change))
      .catch((error) => {
        show(before);
        reportError(`Your last change was not saved. ${error.message}.`);
      });
    return before;
  };
  const change = (rows: Row[], fields: Partial<Review>): void => {
    state.history.push(
      apply(rows.map((row) => [row, { ...NO_REVIEW, ...state.reviews.get(row), ...fields }])),
    );
  };

  return {
    rows: state.rows,
    reviews: state.reviews,
    canUndo: state.history.length > 0,
    change,
    add(text) {
      const form = text.toLowerCase();
      const known = state.rows.find((row) => row.forms.includes(form));
      const row = known ?? rowByHand(form);
      if (!known) state.rows = [...state.rows, row];
      change([row], known ? { verdict: 'accepted' } : { verdict: 'accepted', preferred: text });
      return row;
    },
    undo() {
      const last = state.history.pop() ?? [];
      apply(last);
      return last.map(([row]) => row);
    },
    saved: () => saving.current,
  };
}
