import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { get, post, route, withQuery } from '../../api/client.ts';
import type { Glossary, GlossaryEntry, Page, Verdict } from '../../api/types.ts';
import { Choice } from '../../components/controls.tsx';
import { ExportDialog } from '../../components/export-dialog.tsx';
import { Badge } from '../../components/figures.tsx';
import { Empty, Loaded, More } from '../../components/states.tsx';
import { type GridColumn, VirtualGrid } from '../../components/virtual-grid.tsx';
import { counted, languageName, number } from '../../format.ts';
import { setParameters, useLocation } from '../../hooks/location.ts';
import { usePages } from '../../hooks/resource.ts';
import { announce, reportError } from '../../hooks/toasts.ts';
import type { CorpusState } from '../corpus/corpus-state.ts';
import { NotYet } from '../corpus/not-yet.tsx';
import { EntryPanel } from './entry-panel.tsx';

const SHOW = [
  ['', 'All entries'],
  ['inconsistent', 'Inconsistent'],
  ['undecided', 'Undecided'],
  ['accepted', 'Accepted'],
  ['rejected', 'Rejected'],
] as const;
const SELECTIONS: [string, string][] = [
  ['cutoff', 'Down to the cut-off, and all accepted'],
  ['accepted', 'Accepted'],
  ['all', 'All'],
];
const TYPING_MILLISECONDS = 150;

const pairOf = ({ source, target }: Glossary): string => `${source} ${target}`;
const remaining = ({ translations }: GlossaryEntry) =>
  translations.filter(({ verdict }) => verdict !== 'rejected');

function statusOf(entry: GlossaryEntry): string | undefined {
  const isAccepted = entry.translations.some(({ verdict }) => verdict === 'accepted');
  return entry.verdict ?? (isAccepted ? 'accepted' : entry.inconsistent ? 'inconsistent' : undefined);
}

function columnsOf({ source, target }: Glossary): GridColumn<GlossaryEntry>[] {
  return [
    {
      heading: source === 'und' ? 'Source' : languageName(source),
      class: 'column-term',
      cell: (entry) => <bdi>{entry.source}</bdi>,
    },
    {
      heading: target === 'und' ? 'Target' : languageName(target),
      cell: (entry) =>
        remaining(entry)
          .map((each) => each.target)
          .join(' · '),
    },
    { heading: 'Freq.', class: 'figure column-figure wide', cell: (entry) => number(entry.frequency) },
    {
      heading: 'Status',
      class: 'column-verdict',
      cell: (entry) => statusOf(entry) && <Badge>{statusOf(entry) as string}</Badge>,
    },
  ];
}

function GlossaryReview({ corpus, glossaries }: { corpus: string; glossaries: Glossary[] }): JSX.Element {
  const { pair, search = '', show = '', term } = useLocation().parameters;
  const glossary = glossaries.find((each) => pairOf(each) === pair) ?? glossaries[0];
  const languages = glossaries.length > 1 ? { source: glossary.source, target: glossary.target } : {};
  const path = route`/v1/corpora/${corpus}/glossary`;
  const filter = show === 'inconsistent' ? { inconsistent: true } : { status: show };
  const entries = usePages<GlossaryEntry>(
    withQuery(path, { ...languages, ...filter, search, limit: 500 }),
    search ? TYPING_MILLISECONDS : 0,
  );
  const items = entries.value ?? [];
  const found = items.findIndex((entry) => entry.source === term);
  const current = Math.max(0, found);
  const grid = useRef<HTMLTableElement>(null);
  const [isExporting, setExporting] = useState(false);
  useEffect(() => grid.current?.focus({ preventScroll: true }), [entries.value === undefined]);
  useEffect(() => {
    if ((term !== undefined && found < 0) || current > items.length - 20) entries.more?.();
  }, [current, items.length]);

  const decide = async (
    { source, rank }: GlossaryEntry,
    targets: string[],
    verdict: Verdict | null,
  ): Promise<void> => {
    try {
      await post(withQuery(`${path}/decisions`, languages), {
        decisions: targets.map((target) => ({ source, target, verdict })),
      });
      const page = await get<Page<GlossaryEntry>>(
        withQuery(path, { ...languages, search: source, limit: 1000 }),
      );
      entries.replace((entry) =>
        entry.rank === rank ? (page.items.find((each) => each.rank === rank) ?? entry) : entry,
      );
      announce(
        `${verdict === null ? 'Cleared' : verdict === 'accepted' ? 'Accepted' : 'Rejected'} “${targets[0] || source}”.`,
      );
    } catch (error) {
      reportError(error);
    }
  };
  const moveTo = (index: number): void => setParameters({ term: (items[index] ?? items[current])?.source });
  const onCurrent = (verdict: Verdict | null, targetsOf: (entry: GlossaryEntry) => string[]) => (): void => {
    if (!items[current]) return;
    decide(items[current], targetsOf(items[current]), verdict);
    if (verdict !== null) moveTo(current + 1);
  };
  const keys = {
    a: onCurrent('accepted', (entry) => [remaining(entry)[0]?.target ?? '']),
    r: onCurrent('rejected', () => ['']),
    c: onCurrent(null, (entry) => ['', ...entry.translations.map(({ target }) => target)]),
  };
  const addressOf = (selection: string, format: string): string =>
    withQuery(`${path}/export`, {
      ...languages,
      format,
      all: selection !== 'cutoff',
      status: selection === 'accepted' ? selection : undefined,
    });

  return (
    <div class="review">
      <div class="toolbar">
        <input
          type="search"
          aria-label="Search the glossary"
          placeholder="Search either language"
          maxLength={200}
          value={search}
          onInput={(event) => setParameters({ search: event.currentTarget.value, term: undefined })}
        />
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
        <span class="muted grow">
          {counted(glossary.entries, 'entry', 'entries')} · {number(glossary.inconsistent)} inconsistent
        </span>
        <span class="muted wide">
          <kbd>A</kbd> accepts the first translation, <kbd>R</kbd> rejects the term, <kbd>C</kbd> clears
        </span>
        <button type="button" class="primary" onClick={() => setExporting(true)}>
          Export
        </button>
      </div>
      <div class="list">
        <Loaded resource={entries}>
          {() => (
            <VirtualGrid
              label="Glossary"
              gridRef={grid}
              columns={columnsOf(glossary)}
              items={items}
              current={current}
              classOf={(entry) => entry.verdict ?? ''}
              onMove={moveTo}
              keys={keys}
            >
              {items.length === 0 && <Empty title="No entry matches" />}
              <More pages={entries} />
            </VirtualGrid>
          )}
        </Loaded>
      </div>
      {items[current] && (
        <EntryPanel
          glossary={glossary}
          entry={items[current]}
          onDecide={(target, verdict) => decide(items[current], [target], verdict)}
        />
      )}
      {isExporting && (
        <ExportDialog
          selections={SELECTIONS}
          moreFormats={[['omegat', 'OmegaT glossary']]}
          addressOf={addressOf}
          onClose={() => setExporting(false)}
        />
      )}
    </div>
  );
}

export function GlossaryView({ state }: { state: CorpusState }): JSX.Element {
  const { corpus, glossaries } = state;
  if (glossaries.length === 0) return <NotYet state={state} what="glossary" goal="glossary" />;
  return (
    <GlossaryReview
      key={glossaries.map((each) => each.createdAt).join()}
      corpus={corpus.name}
      glossaries={glossaries}
    />
  );
}
