import { catalogueOf, defineJob, defineStage } from '../contract/definition.ts';
import { once } from '../contract/partitions.ts';
import { memoryOptions } from '../dictionary/memories/options.ts';

const align = defineStage({
  name: 'align sentences',
  queue: 'dictionary',
  plan: once,
  load: async () => (await import('../dictionary/memories/align.ts')).alignDocuments,
});

export const memoryJob = defineJob({
  name: 'memory',
  description:
    "Aligns the sentences of a corpus's documents and their translations, and stores them as its memory.",
  needsCorpus: true,
  options: memoryOptions,
  async check(context) {
    const { dictionary, termbase, termbaseFile } = context.options;
    if (dictionary) await catalogueOf(context).dictionaryNamed(dictionary);
    if (termbase) await catalogueOf(context).termbaseNamed(termbase);
    if (termbaseFile) await context.files.open(termbaseFile);
  },
  stages: () => [align],
  async finish({ memories, outputs }) {
    await memories.publish();
    return (await outputs(align))[0];
  },
  cleanUp: (catalogue) => catalogue.discardMemory(),
});
