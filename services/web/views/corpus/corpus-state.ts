import { useState } from 'preact/hooks';
import { get, isActive, post, route, withQuery } from '../../api/client.ts';
import type { Corpus, Glossary, Job, Outline, Page, Termbase } from '../../api/types.ts';
import { useJob } from '../../hooks/job.ts';
import { type Resource, useResource } from '../../hooks/resource.ts';

interface Snapshot {
  corpus: Corpus;
  /** Changes whenever the terms do. Undefined while there are none. */
  rankingId: number | undefined;
  rankingOptions: Record<string, unknown>;
  glossaries: Glossary[];
  /** The one that its review writes to. */
  termbase: Termbase;
  /** Newest first. */
  jobs: Job[];
}

/** What every tab of a corpus works with. */
export interface CorpusState extends Snapshot {
  /** The job that is running or waiting, as it stands. */
  activeJob: Job | undefined;
  submit(type: string, options?: object): Promise<Job>;
  reload(): void;
}

async function loadSnapshot(name: string): Promise<Snapshot> {
  // Jobs come first: one that ends between the requests must not look ended with its result missing.
  const jobs = await get<Page<Job>>(withQuery('/v1/jobs', { corpus: name, limit: 20 }));
  const [corpus, ranking, glossaries, termbase] = await Promise.all([
    get<Corpus>(route`/v1/corpora/${name}`),
    get<Outline['ranking']>(route`/v1/corpora/${name}/ranking`).catch((error) =>
      error.status === 404 ? undefined : Promise.reject(error),
    ),
    get<Page<Glossary>>(route`/v1/corpora/${name}/glossaries`),
    get<Termbase>(route`/v1/corpora/${name}/termbase`),
  ]);
  return {
    corpus,
    rankingId: ranking?.id,
    rankingOptions: ranking?.options ?? {},
    glossaries: glossaries.items,
    termbase,
    jobs: jobs.items,
  };
}

export function useCorpus(name: string): Resource<CorpusState> {
  const snapshot = useResource(name, loadSnapshot);
  const [submitted, setSubmitted] = useState<Job>();
  const { value, reload } = snapshot;
  const isListed = value?.jobs.some((job) => job.id === submitted?.id);
  const waiting = value?.jobs.findLast(isActive) ?? (isListed ? undefined : submitted);
  const live = useJob(waiting?.id, reload);
  const submit = async (type: string, options?: object): Promise<Job> => {
    const job = await post<Job>('/v1/jobs', { type, corpus: name, options });
    setSubmitted(job);
    return job;
  };
  return { ...snapshot, value: value && { ...value, activeJob: live ?? waiting, submit, reload } };
}
