import { get, getAll, post, route, upload, withQuery } from '../../api/client.ts';
import type { Corpus, CorpusDocument, Page } from '../../api/types.ts';
import { quoted } from '../../direction.ts';
import { fileNames, nameAfter } from '../../format.ts';
import { ask } from '../../hooks/question.ts';
import { versionFinder } from './versions.ts';

const RECENT_CORPORA = 8;

type Restored = { name: string; jobs: object[] };

/** With a number, if the name is taken. */
function freeName(stem: string, corpora: Corpus[]): string {
  let name = stem;
  for (let count = 2; corpora.some((corpus) => corpus.name === name); count++) name = `${stem} ${count}`;
  return name;
}

/** Makes a corpus of a backup, if the person agrees, and starts the jobs that rebuild its results. */
export async function restoreBackup(
  file: File,
  onProgress: (share: number) => void,
): Promise<string | undefined> {
  const name = freeName(nameAfter(file.name), await getAll('/v1/corpora'));
  const isWanted = await ask({
    title: 'A backup',
    text: `${file.name} is the backup of a corpus, with its documents and decisions. Restoring it changes no corpus that you have.`,
    answers: [[`Restore it as ${quoted(name)}`, true]],
  });
  if (!isWanted) return undefined;
  const { items } = await upload<{ items: Restored[] }>(
    withQuery('/v1/corpus-imports', { name }),
    [file],
    onProgress,
  );
  for (const job of items[0].jobs) await post('/v1/jobs', { ...job, corpus: name });
  return name;
}

/** The latest corpus that has a version of one of the files. */
async function earlierHome(
  files: File[],
  corpora: Corpus[],
): Promise<{ name: string; file: File } | undefined> {
  const recent = corpora.toSorted((a, b) => b.updatedAt.localeCompare(a.updatedAt)).slice(0, RECENT_CORPORA);
  for (const { name } of recent) {
    const { items } = await get<Page<CorpusDocument>>(route`/v1/corpora/${name}/documents?limit=1000`);
    const olderThan = versionFinder(items);
    const file = files.find((each) => olderThan(each.name).length > 0);
    if (file) return { name, file };
  }
  return undefined;
}

/** The corpus for files that were dropped on the start page: a new one, unless the person picks an earlier one. */
export async function corpusFor(
  files: File[],
  wanted: string,
): Promise<{ name: string; isNew: boolean } | undefined> {
  const corpora = await getAll<Corpus>('/v1/corpora');
  const home = wanted === '' ? await earlierHome(files, corpora) : undefined;
  const isNew =
    !home ||
    (await ask({
      title: 'A file that you have added before',
      text: `The corpus ${quoted(home.name)} has a version of ${fileNames([home.file.name])}. If you update it, your decisions there stay.`,
      answers: [
        [`Update ${quoted(home.name)}`, false],
        ['Make a new corpus', true],
      ],
    }));
  if (isNew === undefined) return undefined;
  if (home && !isNew) return { name: home.name, isNew };
  const name = wanted || freeName(nameAfter(files[0].name), corpora);
  await post('/v1/corpora', { name });
  return { name, isNew };
}
