import type { Glossary, GlossaryEntry, Known } from '../../api/types.ts';
import { Badge } from '../../components/figures.tsx';
import { Text } from '../../components/text.tsx';
import type { GridColumn } from '../../components/virtual-grid.tsx';
import { languageName, number } from '../../format.ts';
import type { KnownRanks } from '../review/known.tsx';
import { isSpelling, standing } from './pairs.ts';

/** A known term `differs` if the memory's first translation of it is not one that the termbase permits. */
function statusOf(entry: GlossaryEntry, known: Known | undefined): string | undefined {
  if (entry.verdict) return entry.verdict;
  if (known?.status === 'forbidden') return known.status;
  if (!known?.translations.length) return entry.inconsistent ? 'inconsistent' : undefined;
  const first = standing(entry).at(0);
  return !first || known.translations.some((text) => isSpelling(text, first)) ? 'known' : 'differs';
}

export function glossaryColumns(
  { source, target }: Glossary,
  known: KnownRanks,
): GridColumn<GlossaryEntry>[] {
  return [
    {
      heading: source === 'und' ? 'Source' : languageName(source),
      class: 'column-term',
      cell: (entry) => (
        <>
          <Text language={source}>{entry.source}</Text>{' '}
          {(entry.note || entry.definition) && <Badge>note</Badge>}
        </>
      ),
    },
    {
      heading: target === 'und' ? 'Target' : languageName(target),
      cell: (entry) => (
        <span class="term-list">
          {standing(entry).map((each) => (
            <span key={each.target} class={each.verdict ? 'term-preferred' : undefined}>
              <Text language={target}>{each.target}</Text>
            </span>
          ))}
        </span>
      ),
    },
    { heading: 'Freq.', class: 'figure column-figure wide', cell: (entry) => number(entry.frequency) },
    {
      heading: 'Status',
      class: 'column-verdict',
      cell(entry) {
        const status = statusOf(entry, known.get(entry.rank));
        return status && <Badge>{status}</Badge>;
      },
    },
  ];
}
