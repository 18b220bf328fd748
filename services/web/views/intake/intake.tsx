import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { request, route } from '../../api/client.ts';
import { DropZone } from '../../components/drop-zone.tsx';
import { fileNames } from '../../format.ts';
import { navigate } from '../../hooks/location.ts';
import { ask } from '../../hooks/question.ts';
import { ImportDialog } from '../termbase/exchange/import.tsx';
import { addFiles } from './add-files.ts';
import { corpusFor, restoreBackup } from './corpora.ts';
import { sortFiles } from './recognise.ts';

interface Importing {
  file: File;
  suggestion?: string;
  /** Hears the termbase's name, or nothing if the person gives up. */
  end(termbase?: string): void;
}

interface IntakeProps {
  title: string;
  /** The corpus that the files are for. Without it, one is made. */
  into?: { corpus: string; termbase: string; reload(): void };
  /** For the corpus that is made. */
  name?: string;
}

function askToImport(files: File[]): Promise<boolean | undefined> {
  const isOne = files.length === 1;
  return ask({
    title: isOne ? 'A termbase' : 'Termbases',
    text: `${fileNames(files.map(({ name }) => name))} ${isOne ? 'holds' : 'hold'} terms, and no running text. As a termbase, they show which of a corpus's terms you have already.`,
    answers: [
      ['Import as a termbase', true],
      ['Read as text', false],
    ],
  });
}

/** Takes any files, and does with each what it is for. */
export function Intake({ title, into, name = '' }: IntakeProps): JSX.Element {
  const [importing, setImporting] = useState<Importing>();
  const importAll = async (files: File[]): Promise<string | undefined> => {
    let last: string | undefined;
    for (const file of files)
      last =
        (await new Promise<string | undefined>((end) => setImporting({ file, suggestion: last, end }))) ??
        last;
    setImporting(undefined);
    return last;
  };

  const take = async (files: File[], onProgress: (share: number) => void): Promise<void> => {
    const sorted = await sortFiles(files);
    let restored: string | undefined;
    for (const backup of sorted.backups) restored = (await restoreBackup(backup, onProgress)) ?? restored;
    const isToImport = sorted.termbases.length > 0 && (await askToImport(sorted.termbases));
    if (isToImport === undefined) return;
    const termbase = isToImport ? await importAll(sorted.termbases) : undefined;
    const texts = isToImport ? sorted.texts : [...sorted.texts, ...sorted.termbases];

    if (texts.length === 0) {
      if (restored) navigate(route`/corpora/${restored}`);
      else if (into) into.reload();
      else if (termbase) navigate(route`/termbases/${termbase}`);
    } else if (into) await addFiles(into.corpus, texts, onProgress).finally(into.reload);
    else {
      const corpus = await corpusFor(texts, name.trim());
      if (!corpus) return;
      if (termbase && corpus.isNew)
        await request('PUT', route`/v1/corpora/${corpus.name}/termbase`, { name: termbase });
      await addFiles(corpus.name, texts, onProgress, !corpus.isNew).finally(() =>
        navigate(route`/corpora/${corpus.name}/documents`),
      );
    }
  };

  return (
    <>
      <DropZone title={title} onFiles={take} />
      {importing && (
        <ImportDialog
          key={importing.file}
          file={importing.file}
          termbase={into?.termbase}
          suggestion={importing.suggestion}
          onImported={importing.end}
          onClose={() => importing.end()}
        />
      )}
    </>
  );
}
