import type { JSX } from 'preact';
import { getAll, post, route } from '../../api/client.ts';
import type { Corpus } from '../../api/types.ts';
import { ActionButton } from '../../components/controls.tsx';
import { baseName } from '../../format.ts';
import { navigate } from '../../hooks/location.ts';
import { addFiles } from '../intake/add-files.ts';

/** The address of each example file, by its path. */
const FILES = import.meta.glob<string>(['../../../../examples/corpus/*', '../../../../examples/memory.tmx'], {
  query: '?url',
  import: 'default',
  eager: true,
});

const EXAMPLES = [
  {
    label: 'Three texts on heat pumps',
    name: 'Example texts',
    part: '/corpus/',
    job: 'extract',
    view: 'terms',
  },
  { label: 'A translation memory', name: 'Example memory', part: '.tmx', job: 'glossary', view: 'glossary' },
];

async function open({ name, part, job, view }: (typeof EXAMPLES)[number]): Promise<void> {
  const corpora = await getAll<Corpus>('/v1/corpora');
  if (!corpora.some((corpus) => corpus.name === name)) {
    const files = Object.entries(FILES)
      .filter(([path]) => path.includes(part))
      .map(async ([path, address]) => new File([await (await fetch(address)).blob()], baseName(path)));
    await post('/v1/corpora', { name });
    await addFiles(name, await Promise.all(files), () => {});
    await post('/v1/jobs', { type: job, corpus: name });
  }
  navigate(route`/corpora/${name}/${view}`);
}

export function Examples(): JSX.Element {
  return (
    <div class="chips examples">
      <span class="muted">No files at hand? Try an example:</span>
      {EXAMPLES.map((example) => (
        <ActionButton key={example.name} class="chip" action={() => open(example)}>
          {example.label}
        </ActionButton>
      ))}
    </div>
  );
}
