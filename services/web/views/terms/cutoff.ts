import type { Outline } from '../../api/types.ts';
import { useSignal } from '../../hooks/signal.ts';
import { Shelf } from '../../saving/shelf.ts';

/** By corpus. A rank means nothing in another ranking. */
const cutoffs = new Shelf<{ ranking: number; cutoff: number }>('cutoff');

/** Where the person has put the cut-off, or else the automatic one. Undefined puts it back. */
export function useCutoff(
  corpus: string,
  ranking: Outline['ranking'],
): [number, (cutoff: number | undefined) => void] {
  useSignal(cutoffs);
  const chosen = cutoffs.get(corpus);
  return [
    chosen?.ranking === ranking.id ? chosen.cutoff : ranking.cutoff,
    (cutoff) => (cutoff ? cutoffs.set(corpus, { ranking: ranking.id, cutoff }) : cutoffs.delete(corpus)),
  ];
}
