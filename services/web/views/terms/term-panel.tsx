import type { JSX } from 'preact';
import { get, route } from '../../api/client.ts';
import type { Term, Verdict } from '../../api/types.ts';
import type { Edit } from '../../components/editor.tsx';
import { Loaded } from '../../components/states.tsx';
import { counted, number } from '../../format.ts';
import { useResource } from '../../hooks/resource.ts';
import type { CorpusState } from '../corpus/corpus-state.ts';
import { KnownEntry, useKnownEntry } from '../review/known.tsx';
import { type ReviewField, ReviewPanel } from '../review/review-panel.tsx';
import { definitionIn } from '../termbase/entry/entry.ts';
import { Contexts } from './contexts.tsx';
import { Evidence, Variants } from './evidence.tsx';
import type { ReviewState } from './review-state.ts';
import { NO_REVIEW, nameOf, type Row } from './rows.ts';

/** A held arrow key should not ask the server for every row that it passes. */
const SETTLE_MILLISECONDS = 60;

interface PanelProps {
  state: CorpusState;
  rankingId: number;
  row: Row;
  review: ReviewState;
  onJudge(verdict: Verdict | null): void;
  onChoose(rank: number): void;
  onAdd(term: string): void;
}

export function TermPanel({
  state,
  rankingId,
  row,
  review,
  onJudge,
  onChoose,
  onAdd,
}: PanelProps): JSX.Element {
  const { name: corpus, language } = state.corpus;
  const path = row.rank === null ? undefined : route`/v1/corpora/${corpus}/terms/${row.rank}`;
  const term = useResource<Term>(path && `${rankingId} ${path}`, () => get(path as string), {
    delay: SETTLE_MILLISECONDS,
  });
  const entry = useKnownEntry(state.termbase.name, review.known.get(row.rank));
  const { verdict, preferred, definition, note } = review.reviews.get(nameOf(row)) ?? NO_REVIEW;
  const type = (field: ReviewField, { text, seen, save }: Edit): void => {
    const name = field === 'term' ? 'preferred' : field;
    // The panel shows the termbase's own terms too.
    const listed = field === 'term' && !seen ? (entry?.sections.flatMap(({ terms }) => terms) ?? []) : [];
    const shown = [seen || null, ...listed.map((each) => each.text)];
    review.change([row], { [name]: text }, { ...save, seen: shown }, { [name]: seen || null });
  };
  return (
    <ReviewPanel
      place={['terms', corpus, nameOf(row)]}
      text={preferred || row.term}
      language={language}
      badge={row.isName ? 'name' : undefined}
      facts={
        row.rank === null
          ? 'Added by hand'
          : `Rank ${number(row.rank)} · ${counted(row.frequency, 'occurrence')} in ${counted(row.documents, 'document')}`
      }
      verdict={verdict}
      term={{ label: 'Preferred form', language, placeholder: row.term }}
      values={{
        term: preferred ?? '',
        definition: definition ?? (entry && definitionIn(entry, language)) ?? '',
        note: note ?? entry?.note ?? '',
      }}
      onJudge={onJudge}
      onType={type}
    >
      {entry && <KnownEntry corpus={corpus} entry={entry} />}
      {term.value && <Variants term={term.value} />}
      {path && (
        <>
          <Contexts
            key={rankingId}
            path={path}
            language={language}
            delay={SETTLE_MILLISECONDS}
            onAdd={onAdd}
          />
          <Loaded resource={term}>{(value) => <Evidence term={value} onChoose={onChoose} />}</Loaded>
        </>
      )}
    </ReviewPanel>
  );
}
