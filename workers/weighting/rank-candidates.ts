import { MOST_RELATED, TermHierarchy } from '../../core/terms/bracketing/relations.ts';
import { decodeTerm } from '../../storage/codecs/terms.ts';
import type { TermToSave } from '../../storage/terms.ts';
import type { TaskContext } from '../contract/definition.ts';
import { type ExtractOptions, namesTermbase } from '../extraction/options.ts';
import { corpusCandidates } from '../extraction/source.ts';
import type { ListedTerm } from './channels.ts';
import { saveRulesLog } from './common.ts';
import { rankedList } from './ranked-list.ts';

export interface RankOutput {
  rankingId: number;
  /** How many terms were ranked, and how many of them lie above the cut-off. */
  terms: number;
  cutoff: number;
  /** How many rare terms below the cut-off were not stored, where `store` is `all` and there are any. */
  unstored?: number;
  /** The file that tells which rule rejected what. */
  rulesLog?: string;
}

/** The final merge: it numbers the terms, relates them, and stores them. */
export async function rankCandidates(context: TaskContext<ExtractOptions>): Promise<RankOutput> {
  const { candidates, rankings, options } = context;
  const { total, cutoff, outlines, terms } = await rankedList(context, corpusCandidates);
  const hierarchy = new TermHierarchy();
  for await (const batch of corpusCandidates.isDetailed(options) ? outlines() : []) {
    for (const [term, lemmaKey] of batch) hierarchy.add(term, lemmaKey);
    if (hierarchy.isFull) break;
  }
  const mark =
    namesTermbase(options) && (await (await import('../extraction/termbase.ts')).termMarker(context));

  let rank = 0;
  function related(listed: ListedTerm): TermToSave {
    const broader = hierarchy.relate(listed.term, ++rank, listed.headKeys);
    return Object.assign(listed, { broader, inTermbase: mark ? mark(decodeTerm(listed)) : undefined });
  }
  async function* batches(): AsyncGenerator<TermToSave[]> {
    for await (const batch of terms()) yield batch.map(related);
  }
  const rankingId = await rankings.save(
    { extractionId: (await candidates.extraction()).id, options, total, cutoff },
    { batches: batches(), related: MOST_RELATED, narrowerOf: (broader) => hierarchy.narrower(broader) },
  );
  const unstored = options.store === 'all' && rank < total ? total - rank : undefined;
  return { rankingId, terms: total, cutoff, unstored, rulesLog: await saveRulesLog(context) };
}
