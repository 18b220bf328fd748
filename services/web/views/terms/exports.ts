import { route, withQuery } from '../../api/client.ts';
import { number } from '../../format.ts';
import type { ListExports } from '../review/export-dialog.tsx';

export function termExports(corpus: string, accepted: number, cutoff: number): ListExports {
  const selections: [string, string][] = [
    ['cutoff', `This list down to the cut-off (${number(cutoff)}), and all accepted`],
    ['all', 'All of this list'],
  ];
  if (accepted > 0) selections.unshift(['accepted', `Accepted in this list (${number(accepted)})`]);
  return {
    selections,
    moreFormats: [
      ['yatea', 'YaTeA XML'],
      ['yatea-list', 'YaTeA term list'],
    ],
    addressOf: (select, format) =>
      format.startsWith('yatea')
        ? withQuery(route`/v1/corpora/${corpus}/terms/yatea`, {
            format,
            select: select === 'cutoff' ? 'all' : select,
            top: select === 'cutoff' ? cutoff : undefined,
          })
        : withQuery(route`/v1/corpora/${corpus}/terms/export`, { format, select, cutoff }),
  };
}
