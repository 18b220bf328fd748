import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { get, getAll, route, withQuery } from '../../api/client.ts';
import type { Memory, MemoryPair } from '../../api/types.ts';
import { ActionButton, Choice } from '../../components/controls.tsx';
import { Badge } from '../../components/figures.tsx';
import { Loaded } from '../../components/states.tsx';
import { Text } from '../../components/text.tsx';
import { type GridColumn, VirtualGrid } from '../../components/virtual-grid.tsx';
import { focusList } from '../../components/workspace.tsx';
import { counted, languageName, number, percent } from '../../format.ts';
import { setParameters, useLocation } from '../../hooks/location.ts';
import { useResource } from '../../hooks/resource.ts';
import { announce } from '../../hooks/toasts.ts';
import type { CorpusState } from '../corpus/corpus-state.ts';
import { NotYet } from '../corpus/not-yet.tsx';
import { inOrder, type PairRow, useCorrections } from './corrections.ts';
import { SideBySide } from './side-by-side.tsx';
import { SplitDialog } from './split-dialog.tsx';

const ORDERS = [
  ['', 'Doubtful first'],
  ['reading', 'In reading order'],
] as const;
const FORMATS = [
  ['tmx', 'TMX'],
  ['xlsx', 'XLSX'],
  ['tsv', 'TSV'],
] as const;
const NEIGHBOURS = 2;

function columnsOf(memory: Memory): GridColumn<PairRow>[] {
  const sides = [memory.source, memory.target].map((language, side) => ({
    heading: memory.source === memory.target ? ['Original', 'Translation'][side] : languageName(language),
    cell: ({ sentences }: PairRow) => <Text language={language}>{sentences[side].join(' ') || '–'}</Text>,
  }));
  const status = (pair: PairRow): JSX.Element =>
    pair.verdict ? (
      <Badge>{pair.verdict}</Badge>
    ) : (
      <span class={pair.confidence < memory.doubtfulBelow ? 'badge badge-warn' : 'muted'}>
        {percent(pair.confidence)}
      </span>
    );
  return [...sides, { heading: 'Confidence', class: 'column-verdict', cell: status }];
}

interface ReviewProps {
  state: CorpusState;
  path: string;
  memory: Memory;
  loaded: MemoryPair[];
}

function MemoryReview({ state, path, memory, loaded }: ReviewProps): JSX.Element {
  const { order: chosen = '', format = 'tmx' } = useLocation().parameters;
  const order = chosen === 'reading' ? chosen : 'doubt';
  const corrections = useCorrections(path, loaded, order);
  const { pairs, current } = corrections;
  const listed = useMemo(() => inOrder(pairs, order), [pairs, order]);
  const [isSplitting, setSplitting] = useState(false);
  const grid = useRef<HTMLTableElement>(null);
  useLayoutEffect(focusList, []);

  const split = (): void =>
    current.sentences.flat().length > 1 ? setSplitting(true) : announce('A single sentence cannot be split.');
  const actions: [key: string, label: string, act: () => void][] = [
    ['a', 'Accept', () => corrections.decide('accepted')],
    ['r', 'Reject', () => corrections.decide('rejected')],
    ['p', 'Merge with previous', () => corrections.merge(-1)],
    ['m', 'Merge with next', () => corrections.merge(1)],
    ['s', 'Split', split],
    ['u', 'Undo', corrections.undo],
  ];
  const keys = {
    ...Object.fromEntries(actions.map(([key, , act]) => [key, act])),
    'ctrl+z': corrections.undo,
    arrowdown: () => corrections.moveBy(1),
    arrowup: () => corrections.moveBy(-1),
  };
  const doubtful = pairs.filter(({ confidence }) => confidence < memory.doubtfulBelow);
  const place = pairs.indexOf(current);
  const context = pairs
    .slice(Math.max(0, place - NEIGHBOURS), place + NEIGHBOURS + 1)
    .filter(({ documents }) => documents[0] === current.documents[0]);

  return (
    <div class="review memory">
      <div class="toolbar">
        <Choice
          aria-label="Order"
          options={ORDERS}
          value={chosen}
          onChoose={(value) => setParameters({ order: value })}
        />
        <span class="muted grow">
          {counted(pairs.length, 'pair')} · {number(doubtful.length)} doubtful
        </span>
        <ActionButton action={() => state.submit('memory', memory.options)}>Align again</ActionButton>
        <Choice
          aria-label="Format"
          options={FORMATS}
          value={format}
          onChoose={(value) => setParameters({ format: value })}
        />
        <a class="button primary" href={withQuery(`${path}/export`, { format })} download>
          Export
        </a>
      </div>
      <div class="list">
        <VirtualGrid
          label="Sentence pairs"
          gridRef={grid}
          columns={columnsOf(memory)}
          items={listed}
          current={listed.indexOf(current)}
          classOf={(pair) => pair.verdict ?? ''}
          onMove={(index) => corrections.moveTo(listed[index].position)}
          keys={keys}
        />
      </div>
      <section class="panel" aria-label="The pair in its context">
        <div class="pair-actions">
          {actions.map(([key, label, act]) => (
            <button
              key={key}
              type="button"
              disabled={key === 'u' && !corrections.canUndo}
              onClick={() => {
                focusList();
                act();
              }}
            >
              {label} <kbd>{key.toUpperCase()}</kbd>
            </button>
          ))}
        </div>
        <div>
          <SideBySide memory={memory} class="muted" sentences={current.documents.map((name) => [name])} />
          {context.map((pair) => (
            <SideBySide
              key={pair.id}
              memory={memory}
              sentences={pair.sentences}
              class={pair === current ? 'chosen' : ''}
            />
          ))}
        </div>
      </section>
      {isSplitting && (
        <SplitDialog
          memory={memory}
          pair={current}
          onSplit={corrections.split}
          onClose={() => setSplitting(false)}
        />
      )}
    </div>
  );
}

export function MemoryView({ state }: { state: CorpusState }): JSX.Element {
  const path = route`/v1/corpora/${state.corpus.name}/memory`;
  const lastRun = state.jobs.find(({ type, status }) => type === 'memory' && status === 'completed');
  const resource = useResource(`${path} ${lastRun?.id}`, async () => ({
    memory: await get<Memory>(path),
    loaded: await getAll<MemoryPair>(`${path}/pairs?order=reading`),
  }));
  return (
    <Loaded resource={resource} missing={<NotYet state={state} what="memory" goal="memory" />}>
      {(value) => <MemoryReview key={value.memory.createdAt} state={state} path={path} {...value} />}
    </Loaded>
  );
}
