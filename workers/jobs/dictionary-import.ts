import { basename } from 'node:path';
import { catalogueOf, defineJob, defineStage } from '../contract/definition.ts';
import { once, upTo } from '../contract/partitions.ts';
import { importOptions } from '../dictionary/options.ts';
import { checkNameIsFree, discardDrafts, publishDrafts } from '../dictionary/store.ts';

const loadTasks = () => import('../dictionary/import-entries.ts');

const read = defineStage({
  name: 'read',
  queue: 'dictionary',
  plan: once,
  load: async () => (await loadTasks()).readEntries,
});

const store = defineStage({
  name: 'store',
  queue: 'dictionary',
  weight: 2,
  async plan(context) {
    const { files, options, outputs } = context;
    const [parts] = await outputs(read);
    const file = await files.open(options.file);
    const draftId = await catalogueOf(context).createDraft({
      name: options.name,
      sourceLanguage: options.source,
      targetLanguage: options.target,
      origin: { operation: 'import', inputs: [basename(file.name)], options: { variable: options.variable } },
    });
    return upTo(parts).map((part) => ({ draftId, part, parts }));
  },
  load: async () => (await loadTasks()).storeEntries,
});

export const importJob = defineJob({
  name: 'dictionary-import',
  description: 'Stores the dictionary in an uploaded dump, JSON or SQLite file.',
  needsCorpus: false,
  options: importOptions,
  async check(context) {
    const { files, options } = context;
    await files.open(options.file);
    await checkNameIsFree(catalogueOf(context), options.name, options.replace);
  },
  stages: () => [read, store],
  finish: async (context) => (await publishDrafts(context, context.options))[0],
  cleanUp: discardDrafts,
});
