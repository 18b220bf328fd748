import type { JSX } from 'preact';
import { getAll, post, route, upload } from '../../api/client.ts';
import type { Corpus, Termbase } from '../../api/types.ts';
import { ActionButton } from '../../components/controls.tsx';
import { baseName } from '../../format.ts';
import { navigate } from '../../hooks/location.ts';
import { startCheck } from '../check/start-check.ts';
import { addFiles } from '../intake/add-files.ts';

/** The address of each example file, by its path. */
const FILES = import.meta.glob<string>(
  ['../../../../examples/corpus/*', '../../../../examples/{memory.tmx,client.tbx,draft.xlf,service.*.txt}'],
  { query: '?url', import: 'default', eager: true },
);

const TERMBASE = 'Example termbase';

function exampleFiles(part: string): Promise<File[]> {
  const files = Object.entries(FILES)
    .filter(([path]) => path.includes(part))
    .map(async ([path, address]) => new File([await (await fetch(address)).blob()], baseName(path)));
  return Promise.all(files);
}

async function openCorpus(name: string, part: string, job: string, view = job): Promise<void> {
  const corpora = await getAll<Corpus>('/v1/corpora');
  if (!corpora.some((corpus) => corpus.name === name)) {
    const files = await exampleFiles(part);
    await post('/v1/corpora', { name });
    await addFiles(name, files, () => {});
    await post('/v1/jobs', { type: job, corpus: name });
  }
  navigate(route`/corpora/${name}/${view}`);
}

/** Once made, it keeps what the person has changed in it. */
async function makeTermbase(): Promise<void> {
  if ((await getAll<Termbase>('/v1/termbases')).some(({ name }) => name === TERMBASE)) return;
  await upload(route`/v1/termbases/${TERMBASE}/imports`, await exampleFiles('client.tbx'));
}

const EXAMPLES: Record<string, () => Promise<void>> = {
  'Three texts on heat pumps': () => openCorpus('Example texts', '/corpus/', 'extract', 'terms'),
  'A text with its translation': () => openCorpus('Example translation', '/service.', 'memory'),
  'A translation memory': () => openCorpus('Example memory', 'memory.tmx', 'glossary'),
  async "A client's termbase"() {
    await makeTermbase();
    navigate(route`/termbases/${TERMBASE}`);
  },
  async 'A translation to check'() {
    await makeTermbase();
    await startCheck(await exampleFiles('draft.xlf'), { termbase: TERMBASE });
  },
};

export function Examples(): JSX.Element {
  return (
    <div class="chips examples">
      <span class="muted">No files at hand? Try an example:</span>
      {Object.entries(EXAMPLES).map(([label, open]) => (
        <ActionButton key={label} class="chip" action={open}>
          {label}
        </ActionButton>
      ))}
    </div>
  );
}
