import { UsageError } from '../../core/errors.ts';
import type { Dictionary, DictionaryHandle } from '../../db/dictionaries/dictionaries.ts';
import type { EntryRange } from '../../db/dictionaries/entries.ts';
import { catalogueOf, type JobContext } from '../contract/definition.ts';

/** How each dictionary of a job must relate to the one before it. */
const RELATIONS = {
  chained: {
    holds: (a, b) => a.targetLanguage === b.sourceLanguage,
    complaint: 'do not chain: one must end in the language in which the next starts',
  },
  parallel: {
    holds: (a, b) => a.sourceLanguage === b.sourceLanguage && a.targetLanguage === b.targetLanguage,
    complaint: 'must have the same languages, in the same direction',
  },
  opposite: {
    holds: (a, b) => a.sourceLanguage === b.targetLanguage && a.targetLanguage === b.sourceLanguage,
    complaint: 'must be the two directions of one language pair',
  },
  sameSource: {
    holds: (a, b) => a.sourceLanguage === b.sourceLanguage,
    complaint: 'must have the same source language',
  },
} satisfies Record<string, { holds(a: Dictionary, b: Dictionary): boolean; complaint: string }>;

export type Relation = keyof typeof RELATIONS;

/** One task's share of a job. The ids pin the dictionaries as they were when the job started. */
export interface Partition {
  inputs: (DictionaryHandle & { tokens: number })[];
  range: EntryRange;
  part: number;
}

export interface DirectedPartition extends Partition {
  direction: 'forward' | 'backward';
}

function described({ name, sourceLanguage, targetLanguage }: Dictionary): string {
  return `"${name}" (${sourceLanguage} → ${targetLanguage})`;
}

export async function findInputs(
  context: Pick<JobContext<unknown>, 'catalogue'>,
  names: string[],
  relation: Relation,
): Promise<Dictionary[]> {
  const { holds, complaint } = RELATIONS[relation];
  const inputs: Dictionary[] = [];
  for (const name of names) {
    const [previous, next] = [inputs.at(-1), await catalogueOf(context).dictionaryNamed(name)];
    if (previous && !holds(previous, next)) {
      throw new UsageError(`${described(previous)} and ${described(next)} ${complaint}`);
    }
    inputs.push(next);
  }
  return inputs;
}

/** Beyond this, the translations that pivots lead to are mostly the same ones again. */
const MAX_GROWTH = 1000;

/**
 * Cuts the headwords so that a task holds about as many pairs as a shard has tokens. Where the relation leads from
 * translations to headwords, each pair of the first dictionary brings in an entry of the next.
 */
export async function planPartitions(
  context: JobContext<unknown>,
  inputs: Dictionary[],
  relation: Relation,
  by: EntryRange['by'] = 'word',
): Promise<Partition[]> {
  const followsTranslations = relation === 'chained' || relation === 'opposite';
  const widths = inputs.map(({ statistics }) => 1 + statistics.meanTranslations);
  const growth = followsTranslations ? widths.reduce((a, b) => a * b) : Math.max(...widths);
  const size = Math.ceil(context.shardTokens / Math.min(growth, MAX_GROWTH));
  const ranges = await catalogueOf(context).cutIntoRanges(
    followsTranslations ? [inputs[0]] : inputs,
    by,
    size,
  );
  const handles = inputs.map(({ id, name, statistics }) => ({ id, name, tokens: statistics.tokens }));
  return ranges.map((range, part) => ({ inputs: handles, range, part }));
}
