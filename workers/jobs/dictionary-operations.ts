import type { ZodType } from 'zod';
import { headwordPattern } from '../../core/dictionaries/headword-pattern.ts';
import {
  catalogueOf,
  defineJob,
  defineStage,
  type JobContext,
  type JobType,
} from '../contract/definition.ts';
import { findInputs, planPartitions, type Relation } from '../dictionary/inputs.ts';
import { OPERATION_OPTIONS, type Operation, type OperationOptions } from '../dictionary/options.ts';
import { checkNameIsFree, discardDrafts, publishDrafts } from '../dictionary/store.ts';

type Options = OperationOptions[Operation];

/** One fan-out over ranges of headwords, each of which gives one part of the new dictionary. */
function operationJob(operation: Operation, relation: Relation, description: string): JobType {
  const stage = defineStage({
    name: operation,
    queue: 'dictionary',
    async plan(context: JobContext<Options>) {
      const { name, replace: _, dictionaries, ...options } = context.options;
      const inputs = await findInputs(context, dictionaries, relation);
      const draftId = await catalogueOf(context).createDraft({
        name,
        sourceLanguage: inputs[0].sourceLanguage,
        targetLanguage: inputs[relation === 'chained' ? inputs.length - 1 : 0].targetLanguage,
        origin: { operation, inputs: dictionaries, options: recorded(options) },
      });
      const partitions = await planPartitions(
        context,
        inputs,
        relation,
        operation === 'lowercase' ? 'key' : 'word',
      );
      return partitions.map((partition) => ({ ...partition, operation, draftId }));
    },
    load: async () => (await import('../dictionary/operate.ts')).operate,
  });
  return defineJob({
    name: `dictionary-${operation}`,
    description,
    needsCorpus: false,
    options: OPERATION_OPTIONS[operation] as ZodType<Options>,
    async check(context) {
      const { options } = context;
      if ('pattern' in options) headwordPattern(options.pattern);
      await findInputs(context, options.dictionaries, relation);
      await checkNameIsFree(catalogueOf(context), options.name, options.replace);
    },
    stages: () => [stage],
    finish: async (context) => (await publishDrafts(context, context.options))[0],
    cleanUp: discardDrafts,
  });
}

/** A list of words can be long, so an origin keeps only its length. */
function recorded(options: Record<string, unknown>): Record<string, unknown> {
  return Array.isArray(options.words) ? { ...options, words: options.words.length } : options;
}

export const operationJobs: JobType[] = [
  operationJob('add', 'parallel', 'Merges dictionaries, weighting words by relative frequency.'),
  operationJob('intersect', 'parallel', 'Keeps what dictionaries share, at the lower count and probability.'),
  operationJob('compose', 'chained', 'Chains dictionaries through their pivot languages.'),
  operationJob('filter', 'opposite', 'Drops rare words, improbable translations, numbers and symbols.'),
  operationJob('lowercase', 'parallel', 'Merges the words of a dictionary that differ in case.'),
  operationJob('reprob', 'parallel', "Scales each entry's probabilities to sum to 1."),
  operationJob('grep', 'parallel', 'Keeps the headwords that match a regular expression.'),
  operationJob('subtract', 'sameSource', 'Drops the headwords that are listed, or in other dictionaries.'),
  operationJob('restrict', 'sameSource', 'Keeps the headwords that are listed, or in other dictionaries.'),
];
