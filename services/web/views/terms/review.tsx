import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { ActionButton, Choice } from '../../components/controls.tsx';
import { Empty } from '../../components/states.tsx';
import { focusList, Workspace } from '../../components/workspace.tsx';
import { quoted } from '../../direction.ts';
import { counted, number } from '../../format.ts';
import { setParameters, useLocation } from '../../hooks/location.ts';
import { useSelection } from '../../hooks/selection.ts';
import { announce } from '../../hooks/toasts.ts';
import { allSaved } from '../../saving/outbox.ts';
import { changeWithCare } from '../../saving/overwriting.ts';
import type { CorpusState } from '../corpus/corpus-state.ts';
import { ExportButton } from '../review/export-dialog.tsx';
import { SelectionPanel } from '../review/review-panel.tsx';
import { judging, REVIEW_HELP, SHOW_BY_VERDICT } from '../review/verdicts.ts';
import { termColumns } from './columns.tsx';
import { useCutoff } from './cutoff.ts';
import { termExports } from './exports.ts';
import { type LoadedTerms, useReview } from './review-state.ts';
import { filterRows, NO_REVIEW, nameOf, type Row, sortRows } from './rows.ts';
import { ScoreCurve } from './score-curve.tsx';
import { TermPanel } from './term-panel.tsx';

const SHOW = [['', 'All terms'], ['kept', 'Above the cut-off'], ...SHOW_BY_VERDICT] as const;
const KINDS = [
  ['', 'Any kind'],
  ['single', 'Single words'],
  ['phrases', 'Phrases'],
  ['common', 'No names'],
  ['names', 'Only names'],
  ['repeated', 'Seen twice or more'],
] as const;

export function TermReview({ state, loaded }: { state: CorpusState; loaded: LoadedTerms }): JSX.Element {
  const { ranking, ranked } = loaded;
  const corpus = state.corpus.name;
  const { parameters } = useLocation();
  const { search = '', show, kind, sort, order, term } = parameters;
  const review = useReview(corpus, state.termbase.name, loaded);
  const { rows, reviews, known } = review;
  const scores = useMemo(() => ranked.map((row) => row.score), [ranked]);
  const [chosenCutoff, setCutoff] = useCutoff(corpus, ranking);
  const cutoff = Math.min(chosenCutoff, scores.length);
  const sorted = useMemo(() => sortRows(rows, parameters), [rows, sort, order]);
  const shown = useMemo(
    () => filterRows(sorted, review, cutoff, parameters),
    [sorted, reviews, known, show === 'kept' && cutoff, search, show, kind],
  );
  const selection = useSelection(shown, nameOf, 'term', term);
  const { targets } = selection;
  const reviewOf = (row: Row) => reviews.get(nameOf(row)) ?? NO_REVIEW;
  const count = (verdict: string): number =>
    [...reviews.values()].filter((each) => each.verdict === verdict).length;
  const [accepted, rejected] = useMemo(() => [count('accepted'), count('rejected')], [reviews]);

  const { judge, keys } = judging({
    items: shown,
    selection,
    textOf: (row) => reviewOf(row).preferred || row.term,
    verdictOf: (row) => reviewOf(row).verdict,
    decide: (chosen, verdict, label) => review.change(chosen, { verdict }, { label }),
  });
  const annotate = (note: string): void =>
    changeWithCare(
      targets,
      (row) => !!reviewOf(row).note,
      'a note',
      (chosen) => review.change(chosen, { note }, { label: `the note on ${counted(chosen.length, 'term')}` }),
    );
  const reveal = (row: Row): void => {
    if (!shown.includes(row)) setParameters({ search: undefined, show: undefined, kind: undefined });
    selection.goTo(row);
    focusList();
  };
  const add = (text: string): void => {
    review.add(text);
    announce(`Added ${quoted(text)} as an accepted term.`);
  };
  const rerank = async (): Promise<void> => {
    await allSaved();
    await state.submit('extract', {
      ...ranking.options,
      model: undefined,
      ranker: 'decisions',
      store: 'all',
    });
    setParameters({ show: 'undecided', term: undefined, sort: undefined, order: undefined });
    focusList();
  };
  const classOf = (row: Row): string =>
    [
      reviewOf(row).verdict,
      (row.rank ?? 0) > cutoff && 'below',
      row.rank === cutoff && !sort && !order && 'cutoff',
    ]
      .filter(Boolean)
      .join(' ');

  return (
    <Workspace
      label="Terms"
      searchLabel="Search terms"
      columns={termColumns(review, state.corpus.language, parameters)}
      items={shown}
      selection={selection}
      undo={review.undo}
      keys={keys}
      help={REVIEW_HELP}
      classOf={classOf}
      filters={
        <>
          <Choice
            aria-label="Show"
            options={SHOW}
            value={show ?? ''}
            onChoose={(value) => setParameters({ show: value, term: undefined })}
          />
          <Choice
            aria-label="Kind"
            options={KINDS}
            value={kind ?? ''}
            onChoose={(value) => setParameters({ kind: value, term: undefined })}
          />
        </>
      }
      summary={`${number(shown.length)} shown · ${number(accepted)} accepted · ${number(rejected)} rejected`}
      actions={
        <>
          <ActionButton disabled={state.activeJob !== undefined || accepted + rejected === 0} action={rerank}>
            Re-rank from my decisions
          </ActionButton>
          <ExportButton
            state={state}
            hasEntries={accepted + known.size > 0}
            {...termExports(corpus, accepted, cutoff)}
          />
        </>
      }
      above={
        scores.length > 1 && (
          <ScoreCurve scores={scores} cutoff={cutoff} automatic={ranking.cutoff} onMove={setCutoff} />
        )
      }
      below={
        shown.length === 0 && (
          <Empty title="No term matches">
            {search.trim() && (
              <button type="button" onClick={() => add(search.trim())}>
                Add {quoted(search.trim())} as a term
              </button>
            )}
          </Empty>
        )
      }
      panel={
        targets.length > 1 ? (
          <SelectionPanel
            place={['terms', corpus, nameOf(targets[0])]}
            count={targets.length}
            onJudge={judge}
            onNote={annotate}
          />
        ) : (
          targets[0] && (
            <TermPanel
              state={state}
              rankingId={ranking.id}
              row={targets[0]}
              review={review}
              onJudge={judge}
              onChoose={(rank) => reveal(rows[rank - 1])}
              onAdd={add}
            />
          )
        )
      }
    />
  );
}
