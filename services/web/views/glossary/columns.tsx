import type { Glossary, GlossaryEntry } from '../../api/types.ts';
import { Badge } from '../../components/figures.tsx';
import { Text } from '../../components/text.tsx';
import type { GridColumn } from '../../components/virtual-grid.tsx';
import { languageName, number } from '../../format.ts';
import { KnownBadge, type KnownRanks } from '../review/known.tsx';
import { standing } from './pairs.ts';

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
      cell({ verdict, rank, inconsistent }) {
        const status = verdict ?? (inconsistent ? 'inconsistent' : undefined);
        const isKnown = !verdict && known.get(rank)?.translations.length;
        return isKnown ? <KnownBadge known={known.get(rank)} /> : status && <Badge>{status}</Badge>;
      },
    },
  ];
}
