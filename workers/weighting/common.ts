import type { Candidate, WordTable } from '../../core/terms/candidate.ts';
import { type CandidateTable, candidatesOfAll, groupsIn } from '../../core/terms/candidates/table.ts';
import { compareText } from '../../core/text/compare.ts';
import { candidateSetOf } from '../../core/weighting/candidate-set.ts';
import { Evidence } from '../../core/weighting/features/evidence.ts';
import type { RankSettings } from '../../core/weighting/rank.ts';
import type { TaskContext } from '../contract/definition.ts';
import type { TermOptions } from '../extraction/options.ts';
import { type CandidateSource, decidedForms } from '../extraction/source.ts';
import { FILTERED, RULES_LOG } from '../filtering/channels.ts';
import type { ChosenFrequencies } from './channels.ts';
import { chosenFrequencies, referenceWith } from './reference.ts';

export interface CommonCandidates {
  candidates: Candidate[];
  evidence: Evidence;
  /** Rare groups, in an order that does not depend on partitions. */
  sample: Candidate[][];
  partitions: number;
  frequencies: ChosenFrequencies | undefined;
}

/** What the filter stage left, with all that a ranker knows of it. */
export async function loadCommon<Options extends TermOptions>(
  context: TaskContext<Options>,
  source: CandidateSource<Options>,
): Promise<CommonCandidates> {
  const size = await source.size(context);
  const parts: { common: CandidateTable; sample: CandidateTable; vocabulary: WordTable }[] =
    await context.exchange.gather(FILTERED);
  const candidates = candidatesOfAll(parts.map(({ common }) => common));
  const sample = parts
    .flatMap((part) => [...groupsIn([part.sample])])
    .sort(([a], [b]) => a.route - b.route || compareText(a.variantKey, b.variantKey));
  const vocabulary = parts.map((part) => part.vocabulary);
  const frequencies = await chosenFrequencies(context, vocabulary);
  const reference = await referenceWith(size.language, frequencies);
  const evidence = new Evidence(candidateSetOf(candidates, vocabulary, size, reference));
  return { candidates, evidence, sample, partitions: parts.length, frequencies };
}

/** How the job's options say to rank. */
export async function rankSettings<Options extends TermOptions>(
  context: TaskContext<Options>,
  { isDetailed }: CandidateSource<Options>,
): Promise<RankSettings> {
  const { ranker, model, forms, known } = context.options;
  const decisions = ranker === 'decisions' ? await decidedForms(context.rankings) : undefined;
  const parsed =
    model && (await import('../../formats/weighting/ranker-file.ts')).parseRanker(model.text, model.name);
  return { ranker, model: parsed, forms, known, decisions, isWeighed: isDetailed(context.options) };
}

/** The id of a file that tells which rule rejected what, if the job has rules. */
export async function saveRulesLog({
  files,
  exchange,
  options,
}: TaskContext<TermOptions>): Promise<string | undefined> {
  if (!options.rules) return undefined;
  const logs = [...(await exchange.gather(RULES_LOG, 0)), ...(await exchange.gather(RULES_LOG, 1))];
  const lines = logs.flatMap((log) => log.match(/.*\n/g) ?? []);
  return (await files.write('term-filtering.log', lines.sort(compareText))).id;
}
