import { Badge } from '../../components/figures.tsx';
import { Text } from '../../components/text.tsx';
import type { GridColumn } from '../../components/virtual-grid.tsx';
import { number } from '../../format.ts';
import { setParameters } from '../../hooks/location.ts';
import { KnownBadge } from '../review/known.tsx';
import type { Judgements } from './review-state.ts';
import { nameOf, type Row, type RowFilter } from './rows.ts';

export function termColumns(
  { reviews, known }: Judgements,
  language: string | null,
  { sort, order }: RowFilter,
): GridColumn<Row>[] {
  const sorting = (
    key: string | undefined,
    natural: 'ascending' | 'descending',
  ): Partial<GridColumn<Row>> => {
    const reversed = natural === 'ascending' ? 'descending' : 'ascending';
    return {
      sorted: sort !== key ? undefined : order === 'reverse' ? reversed : natural,
      onSort: () =>
        setParameters({
          sort: key,
          order: sort === key && order === undefined ? 'reverse' : undefined,
          term: undefined,
        }),
    };
  };
  const ranked = (text: (row: Row) => string) => (row: Row) => (row.rank === null ? '–' : text(row));
  return [
    {
      heading: 'Rank',
      class: 'figure column-rank',
      cell: ranked((row) => number(row.rank ?? 0)),
      ...sorting(undefined, 'ascending'),
    },
    {
      heading: 'Term',
      class: 'column-term',
      cell: (row) => {
        const { preferred, note, definition } = reviews.get(nameOf(row)) ?? {};
        return (
          <>
            <Text language={language}>{preferred || row.term}</Text> {row.isName && <Badge>name</Badge>}{' '}
            {(note || definition) && <Badge>note</Badge>}
          </>
        );
      },
      ...sorting('term', 'ascending'),
    },
    { heading: 'Score', class: 'figure column-figure wide', cell: ranked((row) => row.score.toFixed(2)) },
    {
      heading: 'Freq.',
      class: 'figure column-figure',
      cell: ranked((row) => number(row.frequency)),
      ...sorting('frequency', 'descending'),
    },
    {
      heading: 'Docs',
      class: 'figure column-figure wide',
      cell: ranked((row) => number(row.documents)),
      ...sorting('documents', 'descending'),
    },
    {
      heading: 'Verdict',
      class: 'column-verdict',
      cell: (row) => {
        const verdict = reviews.get(nameOf(row))?.verdict;
        return verdict ? <Badge>{verdict}</Badge> : <KnownBadge known={known.get(row.rank)} />;
      },
    },
  ];
}
