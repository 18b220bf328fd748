import { post, route, upload } from '../../api/client.ts';
import type { Addition } from '../../api/types.ts';
import { counted } from '../../format.ts';
import { announce, reportError } from '../../hooks/toasts.ts';

/** Uploads files, says what became of them, and has their languages looked at. */
export async function addFiles(
  corpus: string,
  files: File[],
  onProgress: (share: number) => void,
): Promise<void> {
  const { items } = await upload<{ items: Addition[] }>(
    route`/v1/corpora/${corpus}/documents`,
    files,
    onProgress,
  );
  const those = (status: Addition['status']): Addition[] => items.filter((item) => item.status === status);
  const known = those('duplicate').length;
  announce(
    `Added ${counted(those('added').length, 'document')}${known > 0 ? `; ${known} had been added before` : ''}.`,
  );
  if (those('failed').length > 0)
    reportError(
      those('failed')
        .map(({ name, message }) => `${name} ${message}.`)
        .join(' '),
    );
  await post('/v1/jobs', { type: 'inspect', corpus });
}
