import { setImmediate } from 'node:timers/promises';
import { describeWarning, type JobWarning } from '../../../core/job-warning.ts';
import { languageName } from '../../../core/text/language-code.ts';
import type { RankingRecord } from '../../../storage/terms.ts';
import type { Place } from '../../../workers/results/search.ts';
import { type LocalRunner, withLocalRunner } from '../../../workers/runners/local/runner.ts';
import { collectSeldom, compileForShortTasks } from '../../../workers/runners/v8-flags.ts';
import { readSettings } from '../../settings.ts';
import type { CorpusFlags } from '../client/flags.ts';
import { ProgressDisplay } from '../client/progress.ts';
import { interruptibly } from '../interruption.ts';
import { counted, warn } from '../messages.ts';
import { corpusInputs, reportAdditions } from './inputs.ts';
import type { Workspace } from './workspace.ts';

const CONCORDANCE_PAGE = 5000;

const termResults = () => import('../../../workers/results/terms.ts');
const glossaryResults = () => import('../../../workers/results/glossary.ts');

/** Runs `use` on the files at `paths`, in this process, with no database. */
export async function withLocalCorpus<Result>(
  paths: string[],
  flags: CorpusFlags,
  use: (workspace: Workspace) => Promise<Result>,
): Promise<Result> {
  const { language, files, tagger } = await corpusInputs(paths, flags);
  const { encoding, column, sheet, tagset, allText, replace = false } = flags;
  const settings = { threads: flags.workers, limits: readSettings().tuning };
  return interruptibly((signal) =>
    withLocalRunner({ ...settings, signal }, async (runner) => {
      const { addDocuments, addTagger } = await import('../../../workers/indexing/add-documents.ts');
      const { corpus } = runner.storage;
      if (language !== undefined) await corpus.settleLanguage(language);
      if (tagger) await addTagger(corpus, tagger);
      const options = { settings: { encoding, column, sheet, tagset, allText }, replace };
      reportAdditions(await addDocuments(runner.transaction, files, options), flags);
      return use(localWorkspace(runner, flags, signal));
    }),
  );
}

/** For when the threads have started, and this one has nothing to do but wait. */
async function settleIn(job: string): Promise<void> {
  compileForShortTasks();
  collectSeldom();
  // Results and their summary will need the locales and the profiles, which take 50 ms to load.
  languageName('en');
  counted(0, 'word');
  await import('../../../core/languages/registry.ts');
  if (job === 'extract') await termResults();
  if (job === 'glossary') await glossaryResults();
}

function localWorkspace(runner: LocalRunner, { quiet }: CorpusFlags, signal: AbortSignal): Workspace {
  const { storage } = runner;
  let hasBegun = false;
  async function ranking(): Promise<RankingRecord> {
    const published = await storage.rankings.published();
    if (!published) throw new Error('no terms have been ranked');
    return published;
  }
  /** Reading a folder never waits, so nothing else would let Ctrl-C in. */
  async function* heeding<Item>(
    items: () => Promise<AsyncIterable<Item> | Iterable<Item>>,
  ): AsyncGenerator<Item> {
    let checkedAt = Date.now();
    for await (const item of await items()) {
      if (Date.now() - checkedAt > 100) checkedAt = await setImmediate(Date.now());
      signal.throwIfAborted();
      yield item;
    }
  }
  return {
    async run(type, options) {
      const display = quiet ? undefined : new ProgressDisplay();
      const warnings: JobWarning[] = [];
      try {
        return await runner.run(type, options, {
          progress(progress, stages) {
            display?.update({ status: 'running', waitingFor: null, progress, stages });
            if (hasBegun || progress === 0) return;
            hasBegun = true;
            setImmediate().then(() => settleIn(type));
          },
          warn: (warning) => warnings.push(warning),
        });
      } finally {
        display?.close();
        for (const warning of warnings) warn(describeWarning(warning));
      }
    },
    addFile: async (file) => (await storage.files.write(file.name, file.open())).id,
    file: (id) => heeding(async () => (await storage.files.open(id)).open()),
    deleteFile: async () => {},
    terms: (request) =>
      heeding(async () => {
        const { exportTerms } = await termResults();
        return exportTerms(runner.transaction, await ranking(), request);
      }),
    yatea: (request) =>
      heeding(async () => {
        const { exportYatea } = await import('../../../workers/results/yatea.ts');
        return exportYatea(storage, await ranking(), request);
      }),
    glossary: (request) =>
      heeding(async () => {
        const { exportGlossary } = await glossaryResults();
        return exportGlossary(storage, await storage.glossaries.published({}), request);
      }),
    memory: (request) =>
      heeding(async () => {
        const { exportMemory } = await import('../../../workers/results/memory.ts');
        return exportMemory(storage.memories, await storage.memories.published(), request);
      }),
    async *concordance(query, most = Number.POSITIVE_INFINITY) {
      const { searchConcordance } = await import('../../../workers/results/search.ts');
      let from: Place | undefined;
      for (let left = most; left > 0; ) {
        const { items, next } = await searchConcordance(storage, query, {
          limit: Math.min(left, CONCORDANCE_PAGE),
          from,
        });
        signal.throwIfAborted();
        yield* items;
        if (!next) return;
        [left, from] = [left - items.length, next];
      }
    },
    ngrams: (filter, most) =>
      heeding(async () =>
        (await import('../../../workers/results/ngrams.ts')).sortedNgrams(storage, filter, most),
      ),
    countPhrases: async (phrases) =>
      (await import('../../../workers/results/ngrams.ts')).countPhrases(storage, phrases),
  };
}
