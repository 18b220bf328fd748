import type { JSX } from 'preact';
import { route } from '../../../api/client.ts';
import type { Conflict, Entry, Import } from '../../../api/types.ts';
import { Disclosure } from '../../../components/controls.tsx';
import { Difference, placeName } from '../../../components/differences.tsx';
import { type Column, Table } from '../../../components/figures.tsx';
import { Text } from '../../../components/text.tsx';
import { languageName, number } from '../../../format.ts';
import { useResource } from '../../../hooks/resource.ts';
import { headword } from '../entry/entry.ts';
import { TermList } from '../entry/term-list.tsx';

const SAMPLES_SHOWN = 5;
const LANGUAGES_SHOWN = 4;
const ROWS_SHOWN = 50;

type Sample = Import['sample'][number];
type Place = Omit<Conflict, 'current' | 'proposed'>;

function EntryName({ termbase, id }: { termbase: string; id: string }): JSX.Element {
  const { value } = useResource<Entry>(route`/v1/termbases/${termbase}/entries/${id}`);
  return <Text>{value ? headword(value).text : ''}</Text>;
}

function Places<Item extends Place>(props: {
  label: string;
  termbase: string;
  items: Item[];
  columns: Column<Item>[];
}): JSX.Element {
  const { label, termbase, items, columns } = props;
  const where: Column<Item>[] = [
    { heading: 'Entry', cell: ({ entry }) => <EntryName termbase={termbase} id={entry} /> },
    { heading: 'Field', class: 'muted', cell: placeName },
  ];
  return (
    <>
      <Table label={label} columns={[...where, ...columns]} items={items.slice(0, ROWS_SHOWN)} />
      {items.length > ROWS_SHOWN && <p class="muted">and {number(items.length - ROWS_SHOWN)} more</p>}
    </>
  );
}

export function Conflicts({ termbase, conflicts }: { termbase: string; conflicts: Conflict[] }): JSX.Element {
  const value = (text: string | null): JSX.Element => <Text class="lines">{text ?? '–'}</Text>;
  const columns: Column<Conflict>[] = [
    { heading: 'In the termbase', cell: ({ current }) => value(current) },
    { heading: 'In the file', cell: ({ proposed }) => value(proposed) },
  ];
  return <Places label="Conflicts" termbase={termbase} items={conflicts} columns={columns} />;
}

/** The first entries as they were read, and what the import would do. */
export function Preview({ termbase, result }: { termbase: string; result: Import }): JSX.Element {
  const { sample, languages, updated, differences, warnings } = result;
  const columns = languages.slice(0, LANGUAGES_SHOWN).map(
    (language): Column<Sample> => ({
      heading: languageName(language),
      cell: (entry) => <TermList entry={entry} language={language} />,
    }),
  );
  const changes: Column<Import['differences'][number]> = {
    heading: 'Change',
    cell: (each) => <Difference {...each} />,
  };
  return (
    <>
      {sample.length > 0 && (
        <Table label="The first entries" columns={columns} items={sample.slice(0, SAMPLES_SHOWN)} />
      )}
      {warnings.map((warning) => (
        <p key={warning} class="warning">
          {result.file}: {warning}
        </p>
      ))}
      {updated > 0 && (
        <Disclosure title="What changes">
          <Places label="Changes" termbase={termbase} items={differences} columns={[changes]} />
        </Disclosure>
      )}
    </>
  );
}
