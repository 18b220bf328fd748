import type { TermList } from '../../../db/lookup/term-lists.ts';
import { defineJob, defineStage } from '../../contract/definition.ts';
import { type TermListOptions, termListOptions } from './options.ts';

/** One task, so the list appears whole. */
const store = defineStage<TermListOptions, null>({
  name: 'index terms',
  queue: 'extraction',
  plan: async () => [null],
  load: async () => (await import('./store.ts')).storeTermList,
});

export const termListJob = defineJob<TermListOptions>({
  name: 'term-list',
  description: 'Stores a term list of any size, for completion, search and marking.',
  needsCorpus: false,
  options: termListOptions.refine(
    ({ terms, file }) => (terms === undefined) !== (file === undefined),
    'give either terms or file',
  ),
  stages: () => [store],
  async finish({ outputs }) {
    const [{ name, terms }] = await outputs<TermList>(store.name);
    return { name, terms };
  },
});
