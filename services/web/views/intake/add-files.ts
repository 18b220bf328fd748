import { getAll, post, request, route, upload } from '../../api/client.ts';
import type { Addition, CorpusDocument } from '../../api/types.ts';
import { counted, fileNames } from '../../format.ts';
import { ask } from '../../hooks/question.ts';
import { announce, reportError } from '../../hooks/toasts.ts';
import { versionFinder } from './versions.ts';

/** The documents that some files were just added as later versions of. */
async function olderVersions(path: string, items: Addition[]): Promise<CorpusDocument[]> {
  const documents = await getAll<CorpusDocument>(`${path}/documents`);
  const dropped = new Set(items.map(({ id }) => id));
  const olderThan = versionFinder(documents.filter(({ id }) => !dropped.has(id)));
  return [...new Set(items.flatMap(({ name, status }) => (status === 'added' ? olderThan(name) : [])))];
}

function askToReplace(older: CorpusDocument[]): Promise<boolean | undefined> {
  const names = fileNames(older.map(({ name }) => name));
  return ask({
    title: 'A later version?',
    text: `The corpus has ${names} already, with other content. If both versions stay, what they share is counted twice. Your decisions stay either way.`,
    answers: [
      ['Replace the earlier version', true],
      ['Keep both', false],
    ],
  });
}

/** Uploads files, says what became of them, and has their languages looked at. */
export async function addFiles(
  corpus: string,
  files: File[],
  onProgress: (share: number) => void,
  isToReplace = false,
): Promise<void> {
  const path = route`/v1/corpora/${corpus}`;
  const { items } = await upload<{ items: Addition[] }>(`${path}/documents`, files, onProgress);
  const older = await olderVersions(path, items);
  const replaced = older.length > 0 && (isToReplace || (await askToReplace(older))) ? older : [];
  for (const { id } of replaced) await request('DELETE', `${path}/documents/${id}`);

  const those = (status: Addition['status']): Addition[] => items.filter((item) => item.status === status);
  const known = those('duplicate').length;
  const facts = [
    `Added ${counted(those('added').length, 'document')}`,
    replaced.length > 0 && `removed ${counted(replaced.length, 'earlier version')}`,
    known > 0 && `${known} had been added before`,
  ];
  announce(`${facts.filter(Boolean).join('; ')}.`);
  const failures = those('failed').map(({ name, message }) => `${name} ${message}.`);
  if (failures.length > 0) reportError(failures.join(' '));
  await post('/v1/jobs', { type: 'inspect', corpus });
}
