import { defineJob, defineStage } from '../contract/definition.ts';
import { once } from '../contract/partitions.ts';
import { termListOptions } from '../extraction/lookup/options.ts';

/** One task, so the list appears whole. */
const store = defineStage({
  name: 'index terms',
  queue: 'extraction',
  plan: once,
  load: async () => (await import('../extraction/lookup/store.ts')).storeTermList,
});

export const termListJob = defineJob({
  name: 'term-list',
  description: 'Stores a term list of any size, for completion, search and marking.',
  needsCorpus: false,
  options: termListOptions.refine(
    ({ terms, file }) => (terms === undefined) !== (file === undefined),
    'give either terms or file',
  ),
  stages: () => [store],
  async finish({ outputs }) {
    const [{ name, terms }] = await outputs(store);
    return { name, terms };
  },
});
