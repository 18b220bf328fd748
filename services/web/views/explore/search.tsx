import type { JSX } from 'preact';
import { post, route, withQuery } from '../../api/client.ts';
import type { ConcordanceLine, PatternSearch } from '../../api/types.ts';
import { Choice, Field, Form, Link } from '../../components/controls.tsx';
import { Bar, type Column, Table } from '../../components/figures.tsx';
import { Empty, Loaded, More } from '../../components/states.tsx';
import { Text } from '../../components/text.tsx';
import { directionOf } from '../../direction.ts';
import { baseName, counted, number } from '../../format.ts';
import { setParameters, useLocation } from '../../hooks/location.ts';
import { usePages, useResource } from '../../hooks/resource.ts';

type Match = PatternSearch['items'][number];

const KINDS = [
  ['phrase', 'Words'],
  ['pattern', 'A pattern'],
] as const;
const EXAMPLES = ['ADJ+ NOUN', 'NOUN NOUN+', 'NOUN ADP DET? NOUN', 'VERB DET? ADJ* NOUN[Number=Plur]'];

const directionOfLine = ({ left, match, right }: ConcordanceLine) => directionOf(`${left} ${match} ${right}`);
const part = (name: 'left' | 'right') => (line: ConcordanceLine) => (
  <bdi dir={directionOfLine(line)}>{line[name]}</bdi>
);

const LINE_COLUMNS: Column<ConcordanceLine>[] = [
  { heading: 'Before', class: 'kwic-left', cell: part('left') },
  {
    heading: 'Match',
    class: 'kwic-match',
    cell: (line) => (
      <mark>
        <Text>{line.match}</Text>
      </mark>
    ),
  },
  { heading: 'After', class: 'kwic-right', cell: part('right') },
  { heading: 'Document', class: 'muted tight wide', cell: (line) => <Text>{baseName(line.document)}</Text> },
];

export function Concordance({ corpus }: { corpus: string }): JSX.Element {
  const { query = '', kind = 'phrase' } = useLocation().parameters;
  const path = withQuery(route`/v1/corpora/${corpus}/concordance`, {
    [kind === 'pattern' ? kind : 'phrase']: query,
    width: 7,
  });
  const lines = usePages<ConcordanceLine>(query ? path : undefined);
  return (
    <>
      <Form key={query} class="form-row" submit={setParameters}>
        <Field label="Find">
          <Choice name="kind" options={KINDS} value={kind} />
        </Field>
        <Field label="Query">
          <input name="query" type="search" class="long" required defaultValue={query} />
        </Field>
        <button type="submit" class="primary">
          Search
        </button>
      </Form>
      {query ? (
        <Loaded resource={lines}>
          {(items) =>
            items.length > 0 ? (
              <div
                class="card"
                dir={directionOf(items.map(({ left, right }) => `${left} ${right}`).join(' '))}
              >
                <Table label="Concordance" columns={LINE_COLUMNS} items={items} />
              </div>
            ) : (
              <Empty title="The corpus does not have that" />
            )
          }
        </Loaded>
      ) : (
        <Empty title="See words in their context">Search for a word or a phrase, in any case.</Empty>
      )}
      <More pages={lines} />
    </>
  );
}

export function Patterns({ corpus }: { corpus: string }): JSX.Element {
  const { query = '' } = useLocation().parameters;
  const found = useResource<PatternSearch>(query || undefined, (patterns) =>
    post(route`/v1/corpora/${corpus}/patterns`, { patterns, top: 200 }),
  );
  const columnsFor = (most: number): Column<Match>[] => [
    {
      heading: 'Match',
      cell: ({ text }) => (
        <Link to={withQuery(route`/corpora/${corpus}/explore/concordance`, { query: text })}>
          <Text>{text}</Text>
        </Link>
      ),
    },
    { heading: 'Share', class: 'wide', cell: ({ frequency }) => <Bar share={frequency / most} /> },
    { heading: 'Frequency', class: 'figure', cell: ({ frequency }) => number(frequency) },
    { heading: 'Documents', class: 'figure', cell: ({ documents }) => number(documents) },
  ];
  return (
    <>
      <Form key={query} class="form-row" submit={setParameters}>
        <Field label="Pattern">
          <input
            name="query"
            type="search"
            class="long code"
            required
            spellcheck={false}
            defaultValue={query}
          />
        </Field>
        <button type="submit" class="primary">
          Count
        </button>
      </Form>
      {query ? (
        <Loaded resource={found}>
          {({ items, matches, distinct, complete }) =>
            items.length === 0 ? (
              <Empty title="Nothing matches" />
            ) : (
              <div class="card">
                <p class="muted">
                  {counted(matches, 'match', 'matches')}, {number(distinct)} different
                  {!complete && ', in the part of the corpus that was searched'}
                </p>
                <Table label="Matches" columns={columnsFor(items[0].frequency)} items={items} />
              </div>
            )
          }
        </Loaded>
      ) : (
        <Empty title="Count sequences of words and parts of speech">
          <div class="chips">
            {EXAMPLES.map((example) => (
              <button
                key={example}
                type="button"
                class="chip code"
                onClick={() => setParameters({ query: example })}
              >
                {example}
              </button>
            ))}
          </div>
        </Empty>
      )}
    </>
  );
}
