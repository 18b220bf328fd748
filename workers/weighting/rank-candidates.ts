import { relateTerms, type TermRelations } from '../../core/terms/bracketing/relations.ts';
import { rankTerms } from '../../core/terms/rank.ts';
import type { RankedTerm } from '../../core/terms/ranked-term.ts';
import { compareText } from '../../core/text/compare.ts';
import { writeBlob } from '../../db/blobs.ts';
import { corpusById } from '../../db/corpora.ts';
import { decidedForms } from '../../db/decisions.ts';
import { latestExtraction } from '../../db/extractions.ts';
import { scratchParts } from '../../db/scratch.ts';
import { type LocatedTerm, saveRanking } from '../../db/terms.ts';
import type { ExtractOptions } from '../extraction/options.ts';
import type { FilteredPartition } from '../filtering/filter-partition.ts';
import type { TaskContext } from '../jobs/definition.ts';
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
  const { sql, jobId, corpusId, options } = context;
  const [corpus, extraction, decisions] = await Promise.all([
    corpusById(sql, corpusId),
    latestExtraction(sql, corpusId),
    decidedForms(sql, corpusId),
  ]);
  const filtered: FilteredPartition[] = [];
  for await (const part of scratchParts<FilteredPartition>(sql, jobId, 'filtered')) filtered.push(part);
  const partitions = filtered.map(({ partition }) => partition);
  const language = corpus.language as string;

  const { terms, cutoff } = rankTerms(
    partitions,
    { language, words: extraction.words, texts: extraction.texts },
    {
      ranker: options.ranker,
      forms: options.forms,
      known: options.known,
      decisions,
      reference: await referenceFor(context, language, partitions),
    },
  );
  const { store } = options;
  const stored = store === 'all' ? terms : terms.slice(0, store === 'cutoff' ? cutoff : store);
  const relations = relateTerms(stored, partitions, { language, known: options.known });
  const ranking = { corpusId, extractionId: extraction.id, options, total: terms.length, cutoff };
  const rankingId = await saveRanking(sql, ranking, locate(stored, relations, filtered));
  return {
    rankingId,
    terms: terms.length,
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
