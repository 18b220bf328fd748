import { textOfAnalysis, wordsOfAnalysis } from '../../core/terms/analysis.ts';
import { TermHierarchy } from '../../core/terms/bracketing/relations.ts';
import type { CandidatePartition } from '../../core/terms/candidate.ts';
import { compareText } from '../../core/text/compare.ts';
import { type CandidateSet, candidateSetOf } from '../../core/weighting/candidate-set.ts';
import { Evidence } from '../../core/weighting/features/evidence.ts';
import { orderTerms, type TermOrder } from '../../core/weighting/rank.ts';
import { writeBlob } from '../../db/jobs/files.ts';
import { type LocatedTerm, saveRanking } from '../../db/terms/rankings.ts';
import type { TaskContext } from '../contract/definition.ts';
import type { ExtractOptions } from '../extraction/options.ts';
import { sourceIdf } from './idf.ts';
import { loadFiltered } from './load-candidates.ts';
import { referenceFor } from './reference.ts';

export interface RankOutput {
  rankingId: number;
  /** How many terms were ranked, and how many of them lie above the cut-off. */
  terms: number;
  cutoff: number;
  /** The file that tells which rule rejected what. */
  rulesLog?: string;
}

export async function rankCandidates(context: TaskContext<ExtractOptions>): Promise<RankOutput> {
  const { sql, corpusId, options } = context;
  const { extractionId, corpus, log, partitions, decisions } = await loadFiltered(context);
  const { language } = corpus;
  const { ranker, model, forms, known, store } = options;
  if (ranker === 'decisions' && decisions.accepted.length + decisions.rejected.length === 0) {
    context.warn(
      'the corpus has no accepted or rejected terms to learn from, so this is the default ranking',
    );
  }
  const candidateSet = candidateSetOf(partitions, corpus, await referenceFor(context, language, partitions));
  const order = orderTerms(new Evidence(candidateSet), {
    ranker,
    model:
      model && (await import('../../formats/weighting/ranker-file.ts')).parseRanker(model.text, model.name),
    forms,
    known,
    decisions,
    keep: store,
    idf: await sourceIdf(context, partitions),
  });
  const { total, cutoff } = order;
  const hierarchy = new TermHierarchy(spelledTerms(order, forms), partitions, { language, known });
  const ranking = { corpusId, extractionId, options, total, cutoff };
  const rankingId = await saveRanking(
    sql,
    ranking,
    locate(order, hierarchy, candidateSet, partitions),
    (rank) => hierarchy.narrower(rank),
  );
  return {
    rankingId,
    terms: total,
    cutoff,
    rulesLog: options.rules && (await saveRulesLog(context, log)),
  };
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

/** Adds where each term's occurrences are. Its examples show the preferred form, if the corpus has that. */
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
    // Spreading a hundred thousand terms into new objects takes seconds.
    yield Object.assign(term, hierarchy.relate(term, index + 1), {
      partitions: variants.map(({ form }) => homes[indexOf(form)]),
      examples: profiles[indexOf(shown.form)].candidate.examples,
    });
  }
}

async function saveRulesLog({ sql, jobId }: TaskContext<unknown>, log: string): Promise<string> {
  const lines = (log.match(/.*\n/g) ?? []).sort(compareText);
  return (await writeBlob(sql, 'term-filtering.log', lines, { jobId })).id;
}
