import type { JSX } from 'preact';
import { getAll, post, route } from '../../api/client.ts';
import type { Corpus } from '../../api/types.ts';
import { Field, Link } from '../../components/controls.tsx';
import { DropZone } from '../../components/drop-zone.tsx';
import { type Column, Section, Table } from '../../components/figures.tsx';
import { Empty, Loaded } from '../../components/states.tsx';
import { languageName, moment, number } from '../../format.ts';
import { navigate, setParameters, useLocation } from '../../hooks/location.ts';
import { useResource } from '../../hooks/resource.ts';
import { addFiles } from '../corpus/add-files.ts';

const COLUMNS: Column<Corpus>[] = [
  { heading: 'Name', cell: ({ name }) => <Link to={route`/corpora/${name}`}>{name}</Link> },
  { heading: 'Language', cell: ({ language }) => languageName(language) },
  { heading: 'Documents', class: 'figure', cell: ({ documents }) => number(documents) },
  { heading: 'Words', class: 'figure', cell: ({ words }) => (words > 0 ? number(words) : '–') },
  { heading: 'Changed', class: 'figure wide', cell: ({ updatedAt }) => moment(updatedAt) },
];

/** After the folder or the first file, with a number if that name is taken. */
function nameFor(file: File, corpora: Corpus[]): string {
  const stem =
    file.name
      .split('/')[0]
      .replace(/(\.\w{1,5})+$/, '')
      .replaceAll('\\', ' ')
      .slice(0, 80) || 'corpus';
  let name = stem;
  for (let count = 2; corpora.some((corpus) => corpus.name === name); count++) name = `${stem} ${count}`;
  return name;
}

export function Start(): JSX.Element {
  const { name: wanted = '' } = useLocation().parameters;
  const corpora = useResource<Corpus[]>('/v1/corpora', getAll);
  const create = async (files: File[], onProgress: (share: number) => void): Promise<void> => {
    const name = wanted.trim() || nameFor(files[0], corpora.value ?? []);
    await post('/v1/corpora', { name });
    await addFiles(name, files, onProgress).finally(() => navigate(route`/corpora/${name}/documents`));
  };
  return (
    <div class="page">
      <div>
        <h1>From files to a reviewed glossary</h1>
        <p class="muted">
          Documents give a ranked list of terms. A translation memory gives terms with their translations.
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
        <DropZone title="Drop documents, a folder or a translation memory here" onFiles={create} />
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
