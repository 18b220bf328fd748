import type { JSX } from 'preact';
import { getAll, route } from '../../api/client.ts';
import type { Corpus } from '../../api/types.ts';
import { Field, Link } from '../../components/controls.tsx';
import { type Column, Section, Table } from '../../components/figures.tsx';
import { Empty, Loaded } from '../../components/states.tsx';
import { languageName, moment, number } from '../../format.ts';
import { setParameters, useLocation } from '../../hooks/location.ts';
import { useResource } from '../../hooks/resource.ts';
import { Intake } from '../intake/intake.tsx';
import { Examples } from './examples.tsx';

const COLUMNS: Column<Corpus>[] = [
  { heading: 'Name', cell: ({ name }) => <Link to={route`/corpora/${name}`}>{name}</Link> },
  { heading: 'Language', cell: ({ language }) => languageName(language) },
  { heading: 'Documents', class: 'figure', cell: ({ documents }) => number(documents) },
  { heading: 'Words', class: 'figure', cell: ({ words }) => (words > 0 ? number(words) : '–') },
  { heading: 'Changed', class: 'figure wide', cell: ({ updatedAt }) => moment(updatedAt) },
];

export function Start(): JSX.Element {
  const { name: wanted = '' } = useLocation().parameters;
  const corpora = useResource<Corpus[]>('/v1/corpora', getAll);
  return (
    <div class="page">
      <div>
        <h1>From files to a reviewed termbase</h1>
        <p class="muted">
          Documents give a ranked list of terms. A translation memory, or documents with their translations,
          gives a glossary. With a client's termbase, you review only what is new.
        </p>
      </div>
      <Section title="New corpus">
        <Field label="Name">
          <input
            value={wanted}
            maxLength={100}
            placeholder="By default, after the first file"
            onInput={(event) => setParameters({ name: event.currentTarget.value })}
          />
        </Field>
        <Intake title="Drop documents, a translation memory, a termbase or a backup here" name={wanted} />
        <Examples />
      </Section>
      <Section title="Your corpora">
        <Loaded resource={corpora}>
          {(items) =>
            items.length > 0 ? (
              <Table
                label="Corpora"
                columns={COLUMNS}
                items={items.toSorted((a, b) => b.updatedAt.localeCompare(a.updatedAt))}
              />
            ) : (
              <Empty title="No corpora yet">Drop some files above to make the first.</Empty>
            )
          }
        </Loaded>
      </Section>
    </div>
  );
}
