import { mkdirSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { hashPair } from '../../core/hash.ts';
import { type ApiClient, route } from '../../services/cli/client/api-client.ts';
import { printRow, scaled } from '../support/figures.ts';
import { type Cost, percentile } from '../support/measure.ts';
import { startServer, type Workspace } from '../support/workspace.ts';
import { generatedFiles } from './generated-text.ts';
import { printStages, WITH_TASK_LOG } from './stages.ts';

const REQUESTS = 100;
const ADDING_WORDS = 30_000_000;
const LARGE_WORDS = 100_000_000;

/** Adds the files to a stored corpus, and extracts its terms with two workers. */
export async function extractStored(
  workspace: Workspace,
  files: string[],
  env: Record<string, string> = {},
): Promise<Cost & { words: number }> {
  const folder = workspace.path(`from-${basename(files[0])}`);
  mkdirSync(folder);
  for (const file of files) symlinkSync(file, join(folder, basename(file)));
  const cost = await workspace.termloom(
    ['extract', folder, '--corpus', 'large', '--lang', 'en', '--workers', '2'],
    {
      env: { ...WITH_TASK_LOG.env, ...env },
    },
  );
  return { ...cost, words: Number(/([\d,]+) words/.exec(cost.stderr)?.[1].replaceAll(',', '')) };
}

function printRun(name: string, cost: Cost & { words: number }): void {
  const { words, cpuSeconds, wallSeconds, workerMegabytes, peakMegabytes } = cost;
  printRow('Run', 'Words', 'CPU s', 'Wall s', 'Peak MB of each worker', 'Of any process');
  printRow(name, words, cpuSeconds, wallSeconds, workerMegabytes.map(Math.round).join(', '), peakMegabytes);
  printStages(cost);
}

/** One request at a time, about terms drawn from the best 5,000. */
async function benchPages(api: ApiClient): Promise<void> {
  type Page = { items: { rank: number; term: string }[]; next: string };
  const terms = route`/v1/corpora/${'large'}/terms`;
  const { items } = await api.get<Page>(terms, { limit: 5000 });
  let cursor: string | undefined;
  const requests: Record<string, (item: Page['items'][number]) => Promise<unknown>> = {
    'a page of 100 terms': async () => {
      cursor = (await api.get<Page>(terms, { cursor })).next;
    },
    'a page of 20 contexts': ({ rank }) => api.get(`${terms}/${rank}/contexts`, { limit: 20 }),
    'a term by its form': ({ term }) => api.get(terms, { form: term }),
    'a search in the terms': ({ term }) => api.get(terms, { search: term.slice(0, 5) }),
  };
  printRow('Request', 'p50 ms', 'p95 ms');
  for (const [name, request] of Object.entries(requests)) {
    const times: number[] = [];
    for (let i = 0; i < REQUESTS; i++) {
      const started = performance.now();
      await request(items[hashPair(i, name.length) % items.length]);
      times.push(performance.now() - started);
    }
    printRow(name, percentile(times, 0.5), percentile(times, 0.95));
  }
}

export async function benchAdding(workspace: Workspace): Promise<void> {
  const first = await generatedFiles(scaled(ADDING_WORDS));
  const more = (await generatedFiles(scaled(ADDING_WORDS + ADDING_WORDS / 100))).slice(first.length);
  const whole = await extractStored(workspace, first);
  printRun('all', whole);
  const added = await extractStored(workspace, more);
  printRun('then 1% more', added);
  printRow(
    'Per cent of the full run: wall, CPU',
    (100 * added.wallSeconds) / whole.wallSeconds,
    (100 * added.cpuSeconds) / whole.cpuSeconds,
  );
  const { api, stop } = await startServer(workspace.env, 1);
  await benchPages(api).finally(stop);
}

export async function benchLarge(workspace: Workspace): Promise<void> {
  // The margin is for words that termloom counts otherwise than the generator.
  printRun('all', await extractStored(workspace, await generatedFiles(1.01 * scaled(LARGE_WORDS))));
}
