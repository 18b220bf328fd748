import { textOfAnalysis, wordsOfAnalysis } from '../../core/terms/analysis.ts';
import { TermHierarchy } from '../../core/terms/bracketing/relations.ts';
import type { CandidatePartition } from '../../core/terms/candidate.ts';
import type { CandidateSet } from '../../core/weighting/candidate-set.ts';
import type { TermOrder } from '../../core/weighting/rank.ts';
import type { LocatedTerm } from '../../storage/terms.ts';
import type { TaskContext } from '../contract/definition.ts';
import { type ExtractOptions, namesTermbase } from '../extraction/options.ts';
import { corpusCandidates } from '../extraction/source.ts';
import { loadFiltered, orderCandidates, saveRulesLog } from './order-candidates.ts';

export interface RankOutput {
  rankingId: number;
  /** How many terms were ranked, and how many of them lie above the cut-off. */
  terms: number;
  cutoff: number;
  /** The file that tells which rule rejected what. */
  rulesLog?: string;
}

export async function rankCandidates(context: TaskContext<ExtractOptions>): Promise<RankOutput> {
  const { candidates, rankings, options } = context;
  const { forms, known } = options;
  const filtered = await loadFiltered(context, corpusCandidates);
  const { partitions, log } = filtered;
  const { candidateSet } = filtered.evidence;
  const order = await orderCandidates(context, filtered, options.store);
  const { total, cutoff } = order;
  const { language } = candidateSet.corpus;
  const hierarchy = new TermHierarchy(spelledTerms(order, forms), partitions, { language, known });
  const located = locate(order, hierarchy, candidateSet, partitions);
  const rankingId = await rankings.save(
    { extractionId: (await candidates.extraction()).id, options, total, cutoff },
    namesTermbase(options)
      ? await (await import('../extraction/termbase.ts')).markTerms(context, language, located)
      : located,
    (rank) => hierarchy.narrower(rank),
  );
  return { rankingId, terms: total, cutoff, rulesLog: await saveRulesLog(context, log) };
}

function* spelledTerms(
  { analyses }: TermOrder,
  isByForm = false,
): Generator<Pick<LocatedTerm, 'term' | 'words'>> {
  for (const analysis of analyses) {
    const text = textOfAnalysis(analysis);
    yield { term: isByForm ? text.toLowerCase() : text, words: wordsOfAnalysis(analysis) };
  }
}

/** Adds where each term's occurrences are. Its examples show the preferred form, if the corpus has that, and a definition. */
function* locate(
  { analyses, termAt }: TermOrder,
  hierarchy: TermHierarchy,
  { byForm, profiles }: CandidateSet,
  partitions: CandidatePartition[],
): Generator<LocatedTerm> {
  const indexOf = (form: string): number => byForm.get(form)?.index ?? 0;
  const homes = new Uint32Array(profiles.length);
  for (const [partition, { candidates }] of partitions.entries())
    for (const { form } of candidates) homes[indexOf(form)] = partition;

  for (let index = 0; index < analyses.length; index++) {
    const term = termAt(index);
    const { variants } = term;
    const shown = variants.find(({ form }) => form === term.term.toLowerCase()) ?? variants[0];
    const { examples, traits } = profiles[indexOf(shown.form)].candidate;
    const defined =
      traits.defined > 0
        ? undefined
        : variants
            .map(({ form }) => profiles[indexOf(form)].candidate)
            .find((each) => each.traits.defined > 0);
    // Spreading a hundred thousand terms into new objects takes seconds.
    yield Object.assign(term, hierarchy.relate(term, index + 1), {
      partitions: variants.map(({ form }) => homes[indexOf(form)]),
      examples: defined ? [...examples, ...defined.examples.slice(0, 3)] : examples,
    });
  }
}
