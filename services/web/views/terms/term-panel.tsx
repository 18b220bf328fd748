import type { JSX } from 'preact';
import { get, route } from '../../api/client.ts';
import type { Term, Verdict } from '../../api/types.ts';
import type { Edit } from '../../components/editor.tsx';
import { Loaded } from '../../components/states.tsx';
import { Text } from '../../components/text.tsx';
import { focusList } from '../../components/workspace.tsx';
import { quoted } from '../../direction.ts';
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
  const shownDefinition = definition ?? (entry && definitionIn(entry, language)) ?? '';
  const suggestion = shownDefinition || term.isStale ? null : term.value?.suggestedDefinition;
  const adopt = (text: string): void => {
    review.change([row], { definition: text }, { label: `the definition of ${quoted(row.term)}` });
    focusList();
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
        definition: shownDefinition,
        note: note ?? entry?.note ?? '',
      }}
      onJudge={onJudge}
      onType={type}
    >
      {suggestion && (
        <section>
          <header class="row">
            <h3>Suggested definition</h3>
            <button type="button" onClick={() => adopt(suggestion.text)}>
              Use as definition
            </button>
          </header>
          <p>
            <Text language={language}>{suggestion.text}</Text>{' '}
            <span class="muted">
              <Text>{suggestion.source}</Text>
            </span>
          </p>
        </section>
      )}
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
