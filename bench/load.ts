// Fifty clients submit, poll and page for a minute while a large job runs: npm run bench:load -- LARGE_FILE
// It runs embedded, or on the cluster that DATABASE_URL and REDIS_URL name.
import { randomUUID } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../core/errors.ts';
import { fileAt } from '../formats/io/input-file.ts';
import { packagePath } from '../formats/io/package-path.ts';
import type { JobView } from '../services/api/jobs/view.ts';
import { route } from '../services/cli/client/api-client.ts';
import { percentile } from './support/measure.ts';
import { startServer } from './support/workspace.ts';

const CLIENTS = 50;
const SECONDS = 60;
const PAUSE_MILLISECONDS = 500;
const DRAIN_SECONDS = 300;

const [largeFile] = process.argv.slice(2);
if (largeFile === undefined) throw new Error('name a large text file');

const { api, stop } = await startServer({}, availableParallelism());
const times = new Map<string, number[]>();
const failures: string[] = [];
const jobs = new Set<string>();
const corpora: string[] = [];

async function timed<Result>(kind: string, call: Promise<Result>): Promise<Result | undefined> {
  const started = performance.now();
  const result = await call.catch((error) => void failures.push(`${kind}: ${messageOf(error)}`));
  times.set(kind, [...(times.get(kind) ?? []), performance.now() - started]);
  return result;
}

async function newCorpus(path: string): Promise<string> {
  const name = `load-${randomUUID()}`;
  await api.post('/v1/corpora', { name, language: 'en' });
  corpora.push(name);
  await api.upload(route`/v1/corpora/${name}/documents`, [fileAt(path)]);
  return name;
}

async function submit(corpus: string): Promise<JobView | undefined> {
  const job = await timed('submit', api.post<JobView>('/v1/jobs', { type: 'extract', corpus }));
  if (job) jobs.add(job.id);
  return job;
}

const isActive = (job?: JobView): boolean => job?.status === 'queued' || job?.status === 'running';

async function endOf(id: string): Promise<JobView> {
  for (const deadline = Date.now() + DRAIN_SECONDS * 1000; ; await sleep(PAUSE_MILLISECONDS)) {
    const job = await api.get<JobView>(route`/v1/jobs/${id}`);
    if (!isActive(job) || Date.now() > deadline) return job;
  }
}

async function client(corpus: string, readable: string, until: number, index: number): Promise<void> {
  await sleep((index * PAUSE_MILLISECONDS * 10) / CLIENTS);
  let job: JobView | undefined;
  let cursor: string | undefined;
  for (let turn = 0; Date.now() < until; turn++, await sleep(PAUSE_MILLISECONDS)) {
    job =
      job && isActive(job)
        ? await timed('poll', api.get<JobView>(route`/v1/jobs/${job.id}`))
        : await submit(corpus);
    if (turn % 4 !== 0) continue;
    const page = api.get<{ next: string | null }>(route`/v1/corpora/${readable}/terms`, {
      limit: 20,
      cursor,
    });
    cursor = (await timed('page', page))?.next ?? undefined;
  }
}

try {
  const small = packagePath('examples', 'corpus', 'how-a-heat-pump-works.txt');
  const readable = await newCorpus(small);
  await endOf((await submit(readable))?.id ?? '');
  const own: string[] = [];
  while (own.length < CLIENTS) own.push(await newCorpus(small));
  const large = await submit(await newCorpus(largeFile));
  const until = Date.now() + SECONDS * 1000;
  await Promise.all(own.map((corpus, index) => client(corpus, readable, until, index)));
  console.log(
    `The large job was ${(await api.get<JobView>(route`/v1/jobs/${large?.id ?? ''}`)).status} at the end.`,
  );

  let completed = 0;
  for (const id of jobs) if ((await endOf(id)).status === 'completed') completed++;
  console.log(
    `${completed} of ${jobs.size} jobs completed; ${failures.length} requests failed.`,
    ...new Set(failures),
  );
  console.log('request\tcount\tp50 ms\tp99 ms');
  for (const [kind, all] of times) {
    console.log(
      [kind, all.length, ...[0.5, 0.99].map((share) => percentile(all, share).toFixed(0))].join('\t'),
    );
  }
} finally {
  for (const name of corpora) await api.delete(route`/v1/corpora/${name}`);
  await stop();
}
