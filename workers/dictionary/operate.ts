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
import type { Sql } from '../../db/client.ts';
import { entriesIn, entriesReachedFrom } from '../../db/dictionaries/entries.ts';
import type { TaskContext } from '../contract/definition.ts';
import type { Partition } from './inputs.ts';
import type { Operation, OperationOptions } from './options.ts';
import { storePart } from './store.ts';

const PATTERN_SECONDS = 10;

/** Makes one part of a result from `ptd`, which is the first dictionary's share of the partition. */
type Step<Options> = (ptd: Ptd, options: Options, sql: Sql, partition: Partition) => Ptd | Promise<Ptd>;

async function domainOf(
  words: string[] | undefined,
  sql: Sql,
  { inputs, range }: Partition,
): Promise<Domain> {
  const domain = new Set(words);
  for (const other of inputs.slice(1)) {
    for (const word of (await entriesIn(sql, other, range)).keys()) domain.add(word);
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
  async add(ptd, _, sql, { inputs: [first, ...others], range }) {
    let sum = ptd;
    let tokens = first.tokens;
    for (const other of others) {
      sum = add(sum, await entriesIn(sql, other, range), [tokens, other.tokens]);
      tokens += other.tokens;
    }
    return sum;
  },
  async intersect(ptd, _, sql, { inputs, range }) {
    let shared = ptd;
    for (const other of inputs.slice(1)) shared = intersect(shared, await entriesIn(sql, other, range));
    return shared;
  },
  async compose(ptd, options, sql, { inputs }) {
    let chain = ptd;
    for (const next of inputs.slice(1))
      chain = compose(chain, await entriesReachedFrom(sql, next, chain), options);
    return chain;
  },
  async filter(ptd, options, sql, { inputs: [, opposite] }) {
    const kept = filter(ptd, options);
    return opposite ? keepMutual(kept, filter(await entriesReachedFrom(sql, opposite, kept), options)) : kept;
  },
  lowercase,
  reprob: (ptd, { minMass }) => reprob(ptd, minMass),
  grep: (ptd, { pattern }) => grepInTime(ptd, pattern),
  subtract: async (ptd, { words }, sql, partition) =>
    subtractDomain(ptd, await domainOf(words, sql, partition)),
  restrict: async (ptd, { words }, sql, partition) =>
    restrictDomain(ptd, await domainOf(words, sql, partition)),
};

export async function operate<Name extends Operation>(
  context: TaskContext<OperationOptions[Name]>,
  partition: Partition & { operation: Name; draftId: number },
): Promise<void> {
  const { sql, options } = context;
  const ptd = await entriesIn(sql, partition.inputs[0], partition.range);
  const result = await STEPS[partition.operation](ptd, options, sql, partition);
  await storePart(context, partition.draftId, partition.part, result);
}
