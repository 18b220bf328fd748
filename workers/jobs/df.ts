import { ConflictError } from '../../core/errors.ts';
import { catalogueOf, defineJob, defineStage } from '../contract/definition.ts';
import { once } from '../contract/partitions.ts';
import { ngramStages, publishNgrams } from '../indexing/ngrams/stages.ts';
import { indexingStages } from '../indexing/stages.ts';
import { buildOptions, importOptions } from '../maintenance/options.ts';

const importValues = defineStage({
  name: 'import',
  queue: 'maintenance',
  plan: once,
  load: async () => (await import('../maintenance/import-frequencies.ts')).importFile,
});

export const dfImportJob = defineJob({
  name: 'df-import',
  description: 'Adds the document frequencies in a file to a DF source, which is created if need be.',
  needsCorpus: false,
  admin: true,
  options: importOptions,
  check: async ({ files, options }) => void (await files.open(options.file)),
  stages: () => [importValues],
  finish: async ({ outputs }) => ({ values: (await outputs(importValues))[0] }),
});

const copy = defineStage({
  name: 'copy',
  queue: 'maintenance',
  load: async () => (await import('../maintenance/snapshot.ts')).takeSnapshot,
  plan: async ({ options }) => (options.snapshot ? [null] : []),
});

export const dfBuildJob = defineJob({
  name: 'df-build',
  description: 'Indexes a corpus, and makes a DF source that follows it or is a snapshot of it.',
  needsCorpus: true,
  admin: true,
  options: buildOptions,
  async check(context) {
    const { corpus, options } = context;
    if (await catalogueOf(context).findDfSource(options.source)) {
      throw new ConflictError(`a DF source named "${options.source}" exists already`);
    }
    if ((await corpus.get()).temporary && !(options.snapshot && options.maxN)) {
      throw new ConflictError('a temporary corpus can only give a snapshot, and needs maxN for it');
    }
  },
  stages: () => [...indexingStages, ...ngramStages, copy],
  async finish(context) {
    const { options } = context;
    await publishNgrams(context);
    if (!options.snapshot) await catalogueOf(context).followCorpus({ ...options, name: options.source });
    return { source: options.source };
  },
  cleanUp: (catalogue) => catalogue.discardNgrams(),
});
