import { useMemo, useState } from 'preact/hooks';
import { getAll, route } from '../../api/client.ts';
import type { Decision, Outline, Review } from '../../api/types.ts';
import type { Edit } from '../../components/editor.tsx';
import { quoted } from '../../direction.ts';
import { useFresh } from '../../saving/fresh.ts';
import { inBatches } from '../../saving/save.ts';
import { type Undo, useUndo } from '../../saving/undo.ts';
import { type KnownRanks, loadKnown, useKnown } from '../review/known.tsx';
import { joinDecisions, NO_REVIEW, nameOf, type Reviews, type Row, rowByHand } from './rows.ts';

/** What people have said of a corpus's terms. */
export interface Judgements {
  added: Row[];
  reviews: Reviews;
  known: KnownRanks;
}

export interface LoadedTerms extends Judgements {
  ranking: Outline['ranking'];
  ranked: Row[];
}

export async function loadDecisions(corpus: string, ranked: Row[]): Promise<Omit<Judgements, 'known'>> {
  return joinDecisions(ranked, await getAll<Decision>(route`/v1/corpora/${corpus}/decisions`));
}

export interface ReviewState extends Judgements {
  /** The ranked terms, then those added by hand. */
  rows: Row[];
  undo: Undo;
  /** Saves only these fields. `seen` is what they were typed over, if that is not what the rows have now. */
  change(rows: Row[], fields: Partial<Review>, save: Edit['save'], seen?: Partial<Review>): void;
  /** Accepts the row that has this form, or a new one. */
  add(text: string): void;
}

/** Changes show at once, and other people's within seconds. */
export function useReview(corpus: string, termbase: string, loaded: LoadedTerms): ReviewState {
  const [, redraw] = useState({});
  const state = useMemo((): Judgements => ({ ...loaded }), [loaded]);
  const show = (change: Partial<Judgements>): void => {
    Object.assign(state, change);
    redraw({});
  };
  useFresh(termbase, async () => {
    const fresh = await loadDecisions(corpus, loaded.ranked);
    return () => show(fresh);
  });
  const known = useKnown(termbase, loaded.known, () => loadKnown(corpus));
  const undo = useUndo(termbase, `terms of ${corpus}`);
  const rows = useMemo(
    () => [...loaded.ranked, ...state.added],
    [loaded, state.added.map(nameOf).join('\n')],
  );

  const change: ReviewState['change'] = (targets, fields, save, seen) => {
    const reviews = new Map(state.reviews);
    const sent = Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, value || null]));
    const items = targets.map(nameOf).map((form) => {
      const before = reviews.get(form) ?? NO_REVIEW;
      reviews.set(form, { ...before, ...fields });
      const shown = Object.keys(fields).map((name) => [name, before[name as keyof Review] || null]);
      return { form, ...sent, seen: seen ?? Object.fromEntries(shown) };
    });
    show({ reviews });
    const path = route`/v1/corpora/${corpus}/decisions`;
    undo.perform(
      inBatches(items, (batch) => ({ method: 'POST', path, body: { items: batch }, ...save })),
      nameOf(targets[0]),
    );
  };
  const add = (text: string): void => {
    const form = text.toLowerCase();
    const listed = rows.find((row) => row.forms.includes(form));
    const row = listed ?? rowByHand(form);
    if (!listed) show({ added: [...state.added, row] });
    const fields: Partial<Review> = listed
      ? { verdict: 'accepted' }
      : { verdict: 'accepted', preferred: text };
    change([row], fields, { label: `the addition of ${quoted(text)}` });
  };
  return { ...state, known, rows, undo, change, add };
}
