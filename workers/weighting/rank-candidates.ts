import { relateTerms, type TermRelations } from '../../core/terms/bracketing/relations.ts';
import { rankTerms } from '../../core/terms/rank.ts';
import type { RankedTerm } from '../../core/terms/ranked-term.ts';
import { compareText } from '../../core/text/compare.ts';
import { writeBlob } from '../../db/blobs.ts';
import { type LocatedTerm, saveRanking } from '../../db/terms.ts';
import type { ExtractOptions } from '../extraction/options.ts';
import type { FilteredPartition } from '../filtering/filter-partition.ts';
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
  const { extractionId, corpus, filtered, partitions, decisions } = await loadFiltered(context);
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
  const rankingId = await saveRanking(sql, ranking, locate(terms, relations, filtered));
  return {
    rankingId,
    terms: total,
    cutoff,
    rulesLog: options.rules && (await saveRulesLog(context, filtered)),
  };
}

/** Adds where each term's occurrences are. Its examples show the preferred form, if the corpus has that. */
function* locate(
  terms: RankedTerm[],
  relations: TermRelations[],
  filtered: FilteredPartition[],
): Generator<LocatedTerm> {
  const places = new Map<string, { partition: number; examples: number[] }>();
  for (const [partition, part] of filtered.entries()) {
    for (const [i, { form }] of part.partition.candidates.entries())
      places.set(form, { partition, examples: part.examples[i] });
  }
  for (const [index, term] of terms.entries()) {
    const shown = term.variants.find(({ form }) => form === term.term.toLowerCase()) ?? term.variants[0];
    yield {
      ...term,
      ...relations[index],
      score: rounded(term.score),
      weights: allRounded(term.weights),
      parts: allRounded(term.parts),
      partitions: term.variants.map(({ form }) => places.get(form)?.partition ?? 0),
      examples: places.get(shown.form)?.examples ?? [],
    };
  }
}

function rounded(value: number): number {
  return Math.round(value * 10_000) / 10_000;
}

function allRounded(values: Record<string, number>): Record<string, number> {
  const result: Record<string, number> = {};
  for (const name in values) result[name] = rounded(values[name]);
  return result;
}

async function saveRulesLog(
  { sql, jobId }: TaskContext<unknown>,
  filtered: FilteredPartition[],
): Promise<string> {
  const lines = filtered.flatMap(({ log }) => log.match(/.*\n/g) ?? []).sort(compareText);
  return (await writeBlob(sql, 'term-filtering.log', lines, { jobId })).id;
}
