import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { getAll, post, route } from '../../api/client.ts';
import type { Termbase } from '../../api/types.ts';
import { Field, Form, Link } from '../../components/controls.tsx';
import { DropZone } from '../../components/drop-zone.tsx';
import { type Column, Section, Table } from '../../components/figures.tsx';
import { Empty, Loaded } from '../../components/states.tsx';
import { languageNames, moment, number } from '../../format.ts';
import { navigate } from '../../hooks/location.ts';
import { useResource } from '../../hooks/resource.ts';
import { ImportDialog } from './exchange/import.tsx';

const COLUMNS: Column<Termbase>[] = [
  { heading: 'Name', cell: ({ name }) => <Link to={route`/termbases/${name}`}>{name}</Link> },
  { heading: 'Languages', cell: ({ languages }) => languageNames(languages.map(({ language }) => language)) },
  { heading: 'Used by', class: 'wide', cell: ({ corpora }) => corpora.join(', ') || '–' },
  { heading: 'Entries', class: 'figure', cell: ({ entries }) => number(entries) },
  { heading: 'Changed', class: 'figure wide', cell: ({ updatedAt }) => moment(updatedAt) },
];

export function Termbases(): JSX.Element {
  const termbases = useResource<Termbase[]>('/v1/termbases', getAll);
  const [files, setFiles] = useState<File[]>([]);
  const [last, setLast] = useState<string>();
  const open = (name: string): void => navigate(route`/termbases/${name}`);
  const imported = (name: string): void => (files.length > 1 ? setLast(name) : open(name));
  return (
    <div class="page">
      <div>
        <h1>Termbases</h1>
        <p class="muted">
          What you accept in a corpus goes into its termbase. Several corpora can share one.
        </p>
      </div>
      <Section title="New termbase">
        <DropZone
          title="Drop a client's termbase or glossary here"
          formats="TBX, MultiTerm XML, memoQ CSV, IATE, OmegaT, DeepL, PO, Excel and any table."
          onFiles={async (dropped) => setFiles(dropped)}
        />
        <Form class="form-row" submit={({ name }) => post('/v1/termbases', { name }).then(() => open(name))}>
          <Field label="Or start an empty one">
            <input name="name" required maxLength={100} placeholder="Name" />
          </Field>
          <button type="submit">Create</button>
        </Form>
      </Section>
      <Section title="Your termbases">
        <Loaded resource={termbases}>
          {(all) => {
            const items = all.filter(({ owner, entries }) => owner === null || entries > 0);
            if (items.length === 0) return <Empty title="No termbases yet" />;
            const latestFirst = items.toSorted((a, b) => b.updatedAt.localeCompare(a.updatedAt));
            return <Table label="Termbases" columns={COLUMNS} items={latestFirst} />;
          }}
        </Loaded>
      </Section>
      {files.length > 0 && (
        <ImportDialog
          key={files.length}
          file={files[0]}
          suggestion={last}
          onImported={imported}
          onClose={() => {
            setFiles(files.slice(1));
            termbases.reload();
          }}
        />
      )}
    </div>
  );
}
