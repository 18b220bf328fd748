import { runInNewContext } from 'node:vm';
import {
  add,
  type Domain,
  intersect,
  reprob,
  restrictDomain,
  subtractDomain,
} from '../../core/dictionaries/algebra.ts';
import { compose } from '../../core/dictionaries/compose.ts';
import { filter, keepMutual } from '../../core/dictionaries/filter.ts';
import { headwordPattern } from '../../core/dictionaries/headword-pattern.ts';
import { lowercase } from '../../core/dictionaries/lowercase.ts';
import type { Ptd } from '../../core/dictionaries/ptd.ts';
import { UsageError } from '../../core/errors.ts';
import type { Catalogue } from '../../db/catalogue.ts';
import { catalogueOf, type TaskContext } from '../contract/definition.ts';
import type { Partition } from './inputs.ts';
import type { Operation, OperationOptions } from './options.ts';
import { storableEntries, storePart } from './store.ts';

const PATTERN_SECONDS = 10;

/** Makes one part of a result from `ptd`, which is the first dictionary's share of the partition. */
type Step<Options> = (
  ptd: Ptd,
  options: Options,
  catalogue: Catalogue,
  partition: Partition,
) => Ptd | Promise<Ptd>;

async function domainOf(
  words: string[] | undefined,
  catalogue: Catalogue,
  { inputs, range }: Partition,
): Promise<Domain> {
  const domain = new Set(words);
  for (const other of inputs.slice(1)) {
    for (const word of (await catalogue.entriesIn(other, range)).keys()) domain.add(word);
  }
  return domain;
}

/** A pattern can backtrack for years, and the worker is shared. */
function grepInTime(ptd: Ptd, pattern: string): Ptd {
  const expression = headwordPattern(pattern);
  const grep = (): Ptd => restrictDomain(ptd, { has: (word) => expression.test(word) });
  try {
    return runInNewContext('grep()', { grep }, { timeout: PATTERN_SECONDS * 1000 });
  } catch (error) {
    if ((error as { code?: string }).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new UsageError(`the pattern ${pattern} ran for over ${PATTERN_SECONDS} seconds; simplify it`);
  }
}

const STEPS: { [Name in Operation]: Step<OperationOptions[Name]> } = {
  async add(ptd, _, catalogue, { inputs: [first, ...others], range }) {
    let sum = ptd;
    let tokens = first.tokens;
    for (const other of others) {
      sum = add(sum, await catalogue.entriesIn(other, range), [tokens, other.tokens]);
      tokens += other.tokens;
    }
    return sum;
  },
  async intersect(ptd, _, catalogue, { inputs, range }) {
    let shared = ptd;
    for (const other of inputs.slice(1)) shared = intersect(shared, await catalogue.entriesIn(other, range));
    return shared;
  },
  async compose(ptd, options, catalogue, { inputs }) {
    let chain = ptd;
    for (const next of inputs.slice(1))
      chain = compose(chain, await catalogue.entriesReachedFrom(next, chain), options);
    return chain;
  },
  async filter(ptd, options, catalogue, { inputs: [, opposite] }) {
    const kept = filter(ptd, options);
    return opposite
      ? keepMutual(kept, filter(await catalogue.entriesReachedFrom(opposite, kept), options))
      : kept;
  },
  lowercase,
  reprob: (ptd, { minMass }) => reprob(ptd, minMass),
  grep: (ptd, { pattern }) => grepInTime(ptd, pattern),
  subtract: async (ptd, { words }, catalogue, partition) =>
    subtractDomain(ptd, await domainOf(words, catalogue, partition)),
  restrict: async (ptd, { words }, catalogue, partition) =>
    restrictDomain(ptd, await domainOf(words, catalogue, partition)),
};

export async function operate<Name extends Operation>(
  context: TaskContext<OperationOptions[Name]>,
  partition: Partition & { operation: Name; draftId: number },
): Promise<void> {
  const { options } = context;
  const catalogue = catalogueOf(context);
  const ptd = await catalogue.entriesIn(partition.inputs[0], partition.range);
  const result = await STEPS[partition.operation](ptd, options, catalogue, partition);
  await storePart(context, partition.draftId, partition.part, storableEntries(context, result));
}
