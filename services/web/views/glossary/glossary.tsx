import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { route, withQuery } from '../../api/client.ts';
import type { Glossary, GlossaryEntry } from '../../api/types.ts';
import { Choice } from '../../components/controls.tsx';
import type { Edit } from '../../components/editor.tsx';
import { Empty, Loaded, More } from '../../components/states.tsx';
import { Workspace } from '../../components/workspace.tsx';
import { counted, number } from '../../format.ts';
import { setParameters, useLocation } from '../../hooks/location.ts';
import { useResource } from '../../hooks/resource.ts';
import { useSelection } from '../../hooks/selection.ts';
import { useLivePages } from '../../saving/live-pages.ts';
import { changeWithCare } from '../../saving/overwriting.ts';
import { inBatches } from '../../saving/save.ts';
import { useUndo } from '../../saving/undo.ts';
import type { CorpusState } from '../corpus/corpus-state.ts';
import { NotYet } from '../corpus/not-yet.tsx';
import { ExportButton, type ListExports } from '../review/export-dialog.tsx';
import { type KnownRanks, loadKnown, useKnown } from '../review/known.tsx';
import { SelectionPanel } from '../review/review-panel.tsx';
import { judging, REVIEW_HELP, SHOW_BY_VERDICT } from '../review/verdicts.ts';
import { glossaryColumns } from './columns.tsx';
import { EntryPanel } from './entry-panel.tsx';
import { expected, nameOf, onEntry, type PairDecision, withSeenVerdicts } from './pairs.ts';

const SHOW = [['', 'All entries'], ...SHOW_BY_VERDICT, ['inconsistent', 'Inconsistent']] as const;
const TYPING_MILLISECONDS = 150;

type Languages = Record<string, string>;

const pairOf = ({ source, target }: Glossary): string => `${source} ${target}`;

function glossaryExports(path: string, languages: Languages): ListExports {
  return {
    selections: [
      ['cutoff', 'This list down to the cut-off, and all accepted'],
      ['accepted', 'Accepted in this list'],
      ['all', 'All of this list'],
    ],
    moreFormats: [['omegat', 'OmegaT glossary']],
    addressOf: (selection, format) =>
      withQuery(`${path}/export`, {
        ...languages,
        format,
        all: selection !== 'cutoff',
        status: selection === 'accepted' ? selection : undefined,
      }),
  };
}

interface ReviewProps {
  state: CorpusState;
  glossary: Glossary;
  /** The query that chooses the glossary, where there are several. */
  languages: Languages;
  loaded: KnownRanks;
}

function GlossaryReview({ state, glossary, languages, loaded }: ReviewProps): JSX.Element {
  const { corpus, glossaries, termbase } = state;
  const { search = '', show = '', term } = useLocation().parameters;
  const known = useKnown(termbase.name, loaded, () =>
    loadKnown(corpus.name, { of: 'glossary', ...languages }),
  );
  const path = route`/v1/corpora/${corpus.name}/glossary`;
  const status = show === 'new' ? 'undecided' : show === 'known' ? undefined : show;
  const filter = show === 'inconsistent' ? { inconsistent: true } : { status };
  const address = withQuery(path, { ...languages, ...filter, search });
  const entries = useLivePages(termbase.name, address, nameOf, search ? TYPING_MILLISECONDS : 0);
  const belongs = ({ rank, verdict }: GlossaryEntry): boolean => {
    if (show === 'known') return known.has(rank);
    // A term that the termbase has no translation of is still work to do.
    if (show === 'new') return verdict === null && !known.get(rank)?.translations.length;
    return show === '' || show === 'inconsistent' || show === (verdict ?? 'undecided');
  };
  const items = (entries.value ?? []).filter((entry) => belongs(entry) || nameOf(entry) === term);
  const selection = useSelection(items, nameOf, 'term', term);
  const { targets, current } = selection;
  entries.hold(items[current]);
  const [linked] = useState(term);
  useEffect(() => {
    const isSought = term !== undefined && term === linked && !items.some((entry) => nameOf(entry) === term);
    if (isSought || current > items.length - 40) entries.more?.();
  }, [current, entries.value?.length]);

  const undo = useUndo(termbase.name, `glossary of ${corpus.name}`);
  const decide = (
    chosen: GlossaryEntry[],
    on: (entry: GlossaryEntry) => PairDecision[],
    save: Edit['save'],
  ): void => {
    const made = new Map(
      chosen.map((entry) => [nameOf(entry), on(entry).map((decision) => withSeenVerdicts(entry, decision))]),
    );
    entries.replace((entry) => (made.get(nameOf(entry)) ?? []).reduce(expected, entry));
    const decisions = [...made].flatMap(([source, some]) =>
      some.map((decision) => ({ source, ...decision })),
    );
    const to = withQuery(`${path}/decisions`, languages);
    const saves = inBatches(decisions, (batch) => ({
      method: 'POST',
      path: to,
      body: { decisions: batch },
      ...save,
    }));
    undo.perform(saves, nameOf(chosen[0]));
  };
  const { judge, keys } = judging({
    items,
    selection,
    textOf: (entry) => entry.source,
    verdictOf: (entry) => entry.verdict,
    decide: (chosen, verdict, label) => decide(chosen, (entry) => onEntry(entry, verdict), { label }),
  });
  const annotate = (note: string): void =>
    changeWithCare(
      targets,
      (entry) => !!entry.note,
      'a note',
      (chosen) =>
        decide(chosen, (entry) => [{ note, seen: { note: entry.note || null } }], {
          label: `the note on ${counted(chosen.length, 'term')}`,
        }),
    );

  return (
    <Workspace
      label="Glossary"
      searchLabel="Search either language"
      columns={glossaryColumns(glossary, known)}
      items={items}
      selection={selection}
      undo={undo}
      keys={keys}
      help={REVIEW_HELP}
      classOf={(entry) => entry.verdict ?? ''}
      filters={
        <>
          <Choice
            aria-label="Show"
            options={SHOW}
            value={show}
            onChoose={(value) => setParameters({ show: value, term: undefined })}
          />
          {glossaries.length > 1 && (
            <Choice
              aria-label="Languages"
              options={glossaries.map((each) => [pairOf(each), `${each.source} → ${each.target}`])}
              value={pairOf(glossary)}
              onChoose={(value) => setParameters({ pair: value, term: undefined })}
            />
          )}
        </>
      }
      summary={`${counted(glossary.entries, 'entry', 'entries')} · ${number(known.size)} in the termbase · ${number(glossary.inconsistent)} inconsistent`}
      actions={
        <ExportButton
          state={state}
          hasEntries={known.size > 0 || items.some(({ verdict }) => verdict === 'accepted')}
          pair={[glossary.source, glossary.target]}
          {...glossaryExports(path, languages)}
        />
      }
      below={
        <Loaded resource={entries}>
          {() =>
            items.length === 0 && !entries.more ? (
              <Empty title="No entry matches" />
            ) : (
              <More pages={entries} />
            )
          }
        </Loaded>
      }
      panel={
        targets.length > 1 ? (
          <SelectionPanel
            place={['glossary', corpus.name, nameOf(targets[0])]}
            count={targets.length}
            onJudge={judge}
            onNote={annotate}
          />
        ) : (
          targets[0] && (
            <EntryPanel
              state={state}
              glossary={glossary}
              entry={targets[0]}
              known={known.get(targets[0].rank)}
              onJudge={judge}
              onDecide={(decisions, save) => {
                // By its name in the address, the row stays even if it leaves the filter.
                selection.goTo(targets[0]);
                decide(targets, () => decisions, save);
              }}
            />
          )
        )
      }
    />
  );
}

function GlossaryOf({ state, glossary }: Pick<ReviewProps, 'state' | 'glossary'>): JSX.Element {
  const languages: Languages =
    state.glossaries.length > 1 ? { source: glossary.source, target: glossary.target } : {};
  const known = useResource(state.corpus.name, (corpus) =>
    loadKnown(corpus, { of: 'glossary', ...languages }),
  );
  return (
    <Loaded resource={known}>
      {(loaded) => <GlossaryReview state={state} glossary={glossary} languages={languages} loaded={loaded} />}
    </Loaded>
  );
}

export function GlossaryView({ state }: { state: CorpusState }): JSX.Element {
  const { pair } = useLocation().parameters;
  const glossary = state.glossaries.find((each) => pairOf(each) === pair) ?? state.glossaries.at(0);
  if (!glossary) return <NotYet state={state} what="glossary" goal="glossary" />;
  return <GlossaryOf key={`${pairOf(glossary)} ${glossary.createdAt}`} state={state} glossary={glossary} />;
}
