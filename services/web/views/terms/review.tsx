import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Outline, Review } from '../../api/types.ts';
import { ActionButton, Choice } from '../../components/controls.tsx';
import { Empty } from '../../components/states.tsx';
import { VirtualGrid } from '../../components/virtual-grid.tsx';
import { counted, number } from '../../format.ts';
import { setParameters, useLocation } from '../../hooks/location.ts';
import { announce } from '../../hooks/toasts.ts';
import type { CorpusState } from '../corpus/corpus-state.ts';
import { termColumns } from './columns.tsx';
import { KeysDialog, TermExport } from './dialogs.tsx';
import { useReview } from './review-state.ts';
import { filterRows, NO_REVIEW, type Reviews, type Row, sortRows } from './rows.ts';
import { ScoreCurve } from './score-curve.tsx';
import { useSelection } from './selection.ts';
import { TermPanel } from './term-panel.tsx';

const SHOW = [
  ['', 'All terms'],
  ['kept', 'Above the cut-off'],
  ['undecided', 'Undecided'],
  ['accepted', 'Accepted'],
  ['rejected', 'Rejected'],
] as const;
const KINDS = [
  ['', 'Any kind'],
  ['single', 'Single words'],
  ['phrases', 'Phrases'],
  ['common', 'No names'],
  ['names', 'Only names'],
  ['repeated', 'Seen twice or more'],
] as const;

export interface LoadedTerms {
  ranking: Outline['ranking'];
  rows: Row[];
  reviews: Reviews;
}

export function TermReview({ state, loaded }: { state: CorpusState; loaded: LoadedTerms }): JSX.Element {
  const { ranking } = loaded;
  const corpus = state.corpus.name;
  const { parameters } = useLocation();
  const { search = '', show, kind, sort, order } = parameters;
  const review = useReview(corpus, loaded);
  const { rows, reviews } = review;
  const scores = useMemo(
    () => loaded.rows.filter((row) => row.rank !== null).map((row) => row.score),
    [loaded],
  );
  const cutoff = Math.min(
    Math.abs(Number.parseInt(parameters.cutoff ?? '', 10)) || ranking.cutoff,
    scores.length,
  );
  const sorted = useMemo(() => sortRows(rows, parameters), [rows, sort, order]);
  const shown = useMemo(
    () => filterRows(sorted, reviews, cutoff, parameters),
    [sorted, reviews, show === 'kept' && cutoff, search, show, kind],
  );
  const { current, marked, targets, goTo, move, toggle, mark } = useSelection(shown, parameters.term);
  const [dialog, setDialog] = useState<'keys' | 'export'>();
  const grid = useRef<HTMLTableElement>(null);
  const focusGrid = (): void => grid.current?.focus({ preventScroll: true });
  useEffect(focusGrid, []);
  const count = (verdict: string): number =>
    [...reviews.values()].filter((each) => each.verdict === verdict).length;

  const change = (fields: Partial<Review>): void => {
    if (targets.length === 0) return;
    review.change(targets, fields);
    if (fields.verdict === undefined) return;
    const what = targets.length > 1 ? counted(targets.length, 'term') : `“${targets[0].term}”`;
    announce(
      `${fields.verdict === null ? 'Cleared' : fields.verdict === 'accepted' ? 'Accepted' : 'Rejected'} ${what}.`,
    );
    if (fields.verdict !== null)
      goTo(shown[shown.indexOf(targets[targets.length - 1]) + 1] ?? shown[current]);
    mark([]);
    focusGrid();
  };
  const undo = (): void => {
    const restored = review.undo();
    announce(
      restored.length > 0
        ? `Undid the change to ${counted(restored.length, 'term')}.`
        : 'There is nothing to undo.',
    );
    if (restored.length > 0) goTo(restored[0]);
    focusGrid();
  };
  const reveal = (row: Row): void => {
    if (!shown.includes(row)) setParameters({ search: undefined, show: undefined, kind: undefined });
    goTo(row);
    focusGrid();
  };
  const add = (text: string): void => {
    review.add(text);
    announce(`Added “${text}” as an accepted term.`);
  };
  const rerank = async (): Promise<void> => {
    await review.saved();
    await state.submit('extract', {
      ...ranking.options,
      model: undefined,
      ranker: 'decisions',
      store: 'all',
    });
    setParameters({
      show: 'undecided',
      term: undefined,
      sort: undefined,
      order: undefined,
      cutoff: undefined,
    });
    focusGrid();
  };
  const focus = (id: string) => () => document.getElementById(id)?.focus();
  const keys = {
    a: () => change({ verdict: 'accepted' }),
    r: () => change({ verdict: 'rejected' }),
    c: () => change({ verdict: null }),
    u: undo,
    'ctrl+z': undo,
    'ctrl+a': () => mark(shown),
    escape: () => mark([]),
    ' ': () => toggle(shown[current]),
    e: focus('edit-preferred'),
    d: focus('edit-definition'),
    n: focus('edit-note'),
    '/': focus('term-search'),
    '?': () => setDialog('keys'),
  };
  const classOf = (row: Row): string =>
    [
      reviews.get(row)?.verdict,
      (row.rank ?? 0) > cutoff && 'below',
      row.rank === cutoff && !sort && !order && 'cutoff',
    ]
      .filter(Boolean)
      .join(' ');

  return (
    <div class="review">
      <div class="toolbar">
        <input
          id="term-search"
          type="search"
          aria-label="Search terms"
          placeholder="Search terms"
          value={search}
          onInput={(event) => setParameters({ search: event.currentTarget.value })}
          onKeyDown={({ key }) => key === 'Enter' && focusGrid()}
        />
        <Choice
          aria-label="Show"
          options={SHOW}
          value={show ?? ''}
          onChoose={(value) => setParameters({ show: value })}
        />
        <Choice
          aria-label="Kind"
          options={KINDS}
          value={kind ?? ''}
          onChoose={(value) => setParameters({ kind: value })}
        />
        <span class="muted grow">
          {number(shown.length)} shown · {number(count('accepted'))} accepted · {number(count('rejected'))}{' '}
          rejected
        </span>
        <button type="button" class="quiet wide" onClick={() => setDialog('keys')}>
          Keys
        </button>
        <button type="button" disabled={!review.canUndo} onClick={undo}>
          Undo
        </button>
        <ActionButton
          disabled={state.activeJob !== undefined || count('accepted') + count('rejected') === 0}
          action={rerank}
        >
          Re-rank from my decisions
        </ActionButton>
        <button type="button" class="primary" onClick={() => review.saved().then(() => setDialog('export'))}>
          Export
        </button>
      </div>
      <div class="list">
        {scores.length > 1 && (
          <ScoreCurve
            scores={scores}
            cutoff={cutoff}
            automatic={ranking.cutoff}
            onMove={(value) => setParameters({ cutoff: value })}
          />
        )}
        <VirtualGrid
          label="Terms"
          gridRef={grid}
          columns={termColumns(reviews, parameters)}
          items={shown}
          current={current}
          isSelected={(row) => marked.has(row)}
          classOf={classOf}
          onMove={move}
          keys={keys}
        >
          {shown.length === 0 && (
            <Empty title="No term matches">
              {search.trim() && (
                <button type="button" onClick={() => add(search.trim())}>
                  Add “{search.trim()}” as a term
                </button>
              )}
            </Empty>
          )}
        </VirtualGrid>
      </div>
      {targets.length > 0 && (
        <TermPanel
          corpus={corpus}
          rankingId={ranking.id}
          row={targets[0]}
          review={reviews.get(targets[0]) ?? NO_REVIEW}
          selected={targets.length}
          onChange={change}
          onDone={focusGrid}
          onChoose={(rank) => reveal(rows[rank - 1])}
          onAdd={add}
        />
      )}
      {dialog === 'keys' && <KeysDialog onClose={() => setDialog(undefined)} />}
      {dialog === 'export' && (
        <TermExport
          corpus={corpus}
          accepted={count('accepted')}
          cutoff={cutoff}
          onClose={() => setDialog(undefined)}
        />
      )}
    </div>
  );
}
