import type { CandidatePartition } from '../../core/terms/candidate.ts';
import { compareText } from '../../core/text/compare.ts';
import { candidateSetOf } from '../../core/weighting/candidate-set.ts';
import { Evidence } from '../../core/weighting/features/evidence.ts';
import { orderTerms, type RankSettings, type TermOrder } from '../../core/weighting/rank.ts';
import { decodePartition } from '../../storage/codecs/candidates.ts';
import type { TaskContext } from '../contract/definition.ts';
import type { TermOptions } from '../extraction/options.ts';
import { type CandidateSource, decidedForms } from '../extraction/source.ts';
import { FILTERED } from '../filtering/channels.ts';
import { sourceIdf } from './idf.ts';
import { referenceFor } from './reference.ts';

export interface FilteredCandidates {
  partitions: CandidatePartition[];
  evidence: Evidence;
  /** A line for each candidate that a rule rejected. */
  log: string;
}

/** What the filter stage left, with all that a ranker knows of it. */
export async function loadFiltered<Options extends TermOptions>(
  context: TaskContext<Options>,
  source: CandidateSource<Options>,
): Promise<FilteredCandidates> {
  const size = await source.size(context);
  const partitions: CandidatePartition[] = [];
  let log = '';
  for await (const part of context.exchange.parts(FILTERED)) {
    partitions.push(decodePartition(part.partition));
    log += part.log;
  }
  const reference = await referenceFor(context, size.language, partitions);
  return { partitions, log, evidence: new Evidence(candidateSetOf(partitions, size, reference)) };
}

/** Ranks as the job's options say. */
export async function orderCandidates(
  context: TaskContext<TermOptions>,
  { evidence, partitions }: FilteredCandidates,
  keep: RankSettings['keep'],
): Promise<TermOrder> {
  const { ranker, model, forms, known } = context.options;
  const decisions = await decidedForms(context.rankings);
  if (ranker === 'decisions' && decisions.accepted.length + decisions.rejected.length === 0) {
    context.warn(
      'the corpus has no accepted or rejected terms to learn from, so this is the default ranking',
    );
  }
  return orderTerms(evidence, {
    ranker,
    model:
      model && (await import('../../formats/weighting/ranker-file.ts')).parseRanker(model.text, model.name),
    forms,
    known,
    decisions,
    keep,
    idf: await sourceIdf(context, partitions),
  });
}

/** The id of a file that tells which rule rejected what, if the job has rules. */
export async function saveRulesLog(
  { files, options }: TaskContext<TermOptions>,
  log: string,
): Promise<string | undefined> {
  if (!options.rules) return undefined;
  return (await files.write('term-filtering.log', (log.match(/.*\n/g) ?? []).sort(compareText))).id;
}
