import { basename } from 'node:path';
import type { z } from 'zod';
import { createDraft } from '../../db/dictionaries/dictionaries.ts';
import { openBlob } from '../../db/jobs/files.ts';
import { defineJob, defineStage, upTo } from '../contract/definition.ts';
import { importOptions } from './options.ts';
import { checkNameIsFree, discardDrafts, publishDrafts } from './store.ts';

export type ImportOptions = z.infer<typeof importOptions>;

export interface ImportPart {
  draftId: number;
  part: number;
  parts: number;
}

const loadTasks = () => import('./import-entries.ts');

const read = defineStage<ImportOptions, null>({
  name: 'read',
  queue: 'dictionary',
  plan: async () => [null],
  load: async () => (await loadTasks()).readEntries,
});

const store = defineStage<ImportOptions, ImportPart>({
  name: 'store',
  queue: 'dictionary',
  weight: 2,
  async plan({ sql, jobId, options, outputs }) {
    const [parts] = await outputs<number>('read');
    const file = await openBlob(sql, options.file);
    const draftId = await createDraft(sql, jobId, {
      name: options.name,
      sourceLanguage: options.source,
      targetLanguage: options.target,
      origin: { operation: 'import', inputs: [basename(file.name)], options: { variable: options.variable } },
    });
    return upTo(parts).map((part) => ({ draftId, part, parts }));
  },
  load: async () => (await loadTasks()).storeEntries,
});

export const importJob = defineJob<ImportOptions>({
  name: 'dictionary-import',
  description: 'Stores the dictionary in an uploaded dump, JSON or SQLite file.',
  needsCorpus: false,
  options: importOptions,
  async check({ sql, options }) {
    await openBlob(sql, options.file);
    await checkNameIsFree(sql, options.name, options.replace);
  },
  stages: () => [read, store],
  finish: async (context) => (await publishDrafts(context, context.options))[0],
  cleanUp: discardDrafts,
});
