import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { hashPair } from '../../core/hash.ts';
import { type ApiClient, route } from '../../services/cli/client/api-client.ts';
import { type Cost, describeCost, percentile } from '../support/measure.ts';
import { inWorkspace, startServer, type Workspace } from '../support/workspace.ts';
import { printStages, WITH_TASK_LOG } from './stages.ts';

const REQUESTS = 200;

async function extract(workspace: Workspace, label: string, files: string[]): Promise<Cost> {
  const folder = workspace.path(label);
  mkdirSync(folder);
  for (const [i, file] of files.entries()) symlinkSync(file, resolve(folder, `${label}-${i}`));
  const cost = await workspace.termloom(
    ['extract', folder, '--corpus', 'large', '--lang', 'en'],
    WITH_TASK_LOG,
  );
  console.log(`${label}: ${describeCost(cost)}; ${/[\d,]+ words/.exec(cost.stderr)}`);
  printStages(cost);
  return cost;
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
  for (const [name, request] of Object.entries(requests)) {
    const times: number[] = [];
    for (let i = 0; i < REQUESTS; i++) {
      const started = performance.now();
      await request(items[hashPair(i, name.length) % items.length]);
      times.push(performance.now() - started);
    }
    console.log(
      `${name}: p50 ${percentile(times, 0.5).toFixed(0)} ms, p95 ${percentile(times, 0.95).toFixed(0)} ms`,
    );
  }
}

/** LARGE_CORPUS is a folder of a thousand or more English text files of similar size. */
export async function benchScaling(workspace: Workspace): Promise<void> {
  const folder = process.env.LARGE_CORPUS;
  if (!folder) return console.log('set LARGE_CORPUS to run this');
  const all = readdirSync(folder)
    .sort()
    .map((name) => resolve(folder, name));
  const files = all.filter((_, i) => i % 101 !== 100);
  const ratios = (a: Cost, b: Cost): string =>
    `${(a.cpuSeconds / b.cpuSeconds).toFixed(2)} times the CPU, ${(a.wallSeconds / b.wallSeconds).toFixed(2)} times the wall time`;

  const whole = await extract(workspace, 'whole', files);
  const added = await extract(
    workspace,
    'added',
    all.filter((_, i) => i % 101 === 100),
  );
  console.log(`adding 1% takes ${ratios(added, whole)}`);
  const { api, stop } = await startServer(workspace.env, 1);
  await benchPages(api).finally(stop);
  await inWorkspace(async (fresh) => {
    const tenth = await extract(
      fresh,
      'tenth',
      files.filter((_, i) => i % 10 === 0),
    );
    console.log(`ten times the corpus takes ${ratios(whole, tenth)}`);
  });
}
