import { post, route, upload } from '../../api/client.ts';
import type { Job } from '../../api/types.ts';
import { navigate } from '../../hooks/location.ts';
import { allSaved } from '../../saving/outbox.ts';

interface CheckOptions {
  termbase?: string;
  terms?: string[];
  source?: string;
  target?: string;
  inconsistent?: boolean;
}

/** Starts the job on a temporary corpus of the files, and goes to its findings. */
export async function startCheck(
  files: File[],
  options: CheckOptions,
  onProgress?: (share: number) => void,
): Promise<void> {
  const corpus = `check-${Date.now()}-${Math.random().toString(36).slice(2, 8)}`;
  await post('/v1/corpora', { name: corpus, temporary: true });
  await upload(route`/v1/corpora/${corpus}/documents`, files, onProgress);
  await allSaved();
  const { id } = await post<Job>('/v1/jobs', {
    type: 'check',
    corpus,
    options: { ...options, reports: ['html', 'xlsx'] },
  });
  const { termbase } = options;
  navigate(`/check?${new URLSearchParams({ job: id, ...(termbase && { termbase }) })}`);
}
