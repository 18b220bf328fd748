import type { JSX } from 'preact';
import type { Query } from '../../api/client.ts';
import { Choice } from '../../components/controls.tsx';
import { languageName } from '../../format.ts';
import { type Place, setParameters, useLocation } from '../../hooks/location.ts';

const FILTERS: [name: string, label: string, query: Query][] = [
  ['duplicates', 'Possible duplicates', { duplicates: true }],
  ['forbidden', 'With a forbidden term', { status: 'forbidden' }],
  ['unrated', 'With a term of no status', { status: 'none' }],
  ['drafts', 'Annotated, but not accepted', { state: 'draft' }],
  ['deleted', 'Deleted', { state: 'deleted' }],
];
const ORDERS = [
  ['', 'As added'],
  ['term', 'A to Z'],
  ['changed', 'Last changed'],
] as const;
const MISSING = 'no-';

export function entryQuery({ search, show = '', sort }: Place['parameters'], languages: string[]): Query {
  const filter = show.startsWith(MISSING)
    ? { missing: show.slice(MISSING.length) }
    : FILTERS.find(([name]) => name === show)?.[2];
  return { search: search?.trim(), sort, language: sort === 'term' ? languages[0] : undefined, ...filter };
}

export function Filters({ languages }: { languages: string[] }): JSX.Element {
  const { show = '', sort = '' } = useLocation().parameters;
  const options: [string, string][] = [
    ['', 'All entries'],
    ...languages.map((tag): [string, string] => [MISSING + tag, `No ${languageName(tag)} term yet`]),
    ...FILTERS.map(([name, label]): [string, string] => [name, label]),
  ];
  return (
    <>
      <Choice
        aria-label="Show"
        options={options}
        value={show}
        onChoose={(value) => setParameters({ show: value, entry: undefined })}
      />
      <Choice
        aria-label="Order"
        options={ORDERS}
        value={sort}
        onChoose={(value) => setParameters({ sort: value, entry: undefined })}
      />
    </>
  );
}
