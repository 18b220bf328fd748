import { relateTerms, type TermRelations } from '../../core/terms/bracketing/relations.ts';
import type { CandidatePartition } from '../../core/terms/candidate.ts';
import { rankTerms } from '../../core/terms/rank.ts';
import type { RankedTerm } from '../../core/terms/ranked-term.ts';
import { compareText } from '../../core/text/compare.ts';
import { writeBlob } from '../../db/blobs.ts';
import { type LocatedTerm, saveRanking } from '../../db/terms.ts';
import type { ExtractOptions } from '../extraction/options.ts';
import type { TaskContext } from '../jobs/definition.ts';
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
  const { terms, total, cutoff } = rankTerms(partitions, corpus, {
    ranker,
    model: model && (await import('../../formats/rankers/model-file.ts')).parseRanker(model.text, model.name),
    forms,
    known,
    decisions,
    keep: store,
    reference: await referenceFor(context, language, partitions),
    idf: await sourceIdf(context, partitions),
  });
  const relations = relateTerms(terms, partitions, { language, known });
  const ranking = { corpusId, extractionId, options, total, cutoff };
  const rankingId = await saveRanking(sql, ranking, locate(terms, relations, partitions));
  return {
    rankingId,
    terms: total,
    cutoff,
    rulesLog: options.rules && (await saveRulesLog(context, log)),
  };
}

/** Adds where each term's occurrences are. Its examples show the preferred form, if the corpus has that. */
function* locate(
  terms: RankedTerm[],
  relations: TermRelations[],
  partitions: CandidatePartition[],
): Generator<LocatedTerm> {
  const places = new Map<string, { partition: number; examples: number[] }>();
  for (const { variants } of terms)
    for (const { form } of variants) places.set(form, { partition: 0, examples: [] });
  for (const [partition, { candidates }] of partitions.entries())
    for (const { form, examples } of candidates)
      if (places.has(form)) places.set(form, { partition, examples });

  for (const [index, term] of terms.entries()) {
    const { variants, weights, parts } = term;
    const shown = variants.find(({ form }) => form === term.term.toLowerCase()) ?? variants[0];
    for (const values of [weights, parts]) for (const name in values) values[name] = rounded(values[name]);
    // Spreading a hundred thousand terms into new objects takes seconds.
    yield Object.assign(term, relations[index], {
      score: rounded(term.score),
      partitions: variants.map(({ form }) => places.get(form)?.partition ?? 0),
      examples: places.get(shown.form)?.examples ?? [],
    });
  }
}

function rounded(value: number): number {
  return Math.round(value * 10_000) / 10_000;
}

async function saveRulesLog({ sql, jobId }: TaskContext<unknown>, log: string): Promise<string> {
  const lines = (log.match(/.*\n/g) ?? []).sort(compareText);
  return (await writeBlob(sql, 'term-filtering.log', lines, { jobId })).id;
}
