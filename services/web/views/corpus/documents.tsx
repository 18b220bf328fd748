import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { request, route } from '../../api/client.ts';
import type { CorpusDocument, Inspection } from '../../api/types.ts';
import { ActionButton } from '../../components/controls.tsx';
import { Badge, type Column, Section, Table } from '../../components/figures.tsx';
import { Loaded, More } from '../../components/states.tsx';
import { Text } from '../../components/text.tsx';
import { fileSize, languageName } from '../../format.ts';
import { navigate } from '../../hooks/location.ts';
import { usePages } from '../../hooks/resource.ts';
import { announce } from '../../hooks/toasts.ts';
import { Intake } from '../intake/intake.tsx';
import type { CorpusState } from './corpus-state.ts';
import { ReadAsDialog } from './read-as.tsx';
import { RunForm } from './run-form.tsx';

export function Documents({ state }: { state: CorpusState }): JSX.Element {
  const { corpus, termbase, jobs, reload } = state;
  const [reading, setReading] = useState<CorpusDocument>();
  const path = route`/v1/corpora/${corpus.name}`;
  const documents = usePages<CorpusDocument>(`${path}/documents?limit=200`);
  useEffect(documents.reload, [jobs]);
  const inspection = jobs.find((job) => job.type === 'inspect' && job.status === 'completed')?.result as
    | Inspection
    | undefined;
  const warnings = jobs.find((job) => job.type !== 'inspect' && job.finishedAt !== null)?.warnings ?? [];
  const seen = (id: number) => inspection?.documents.find((document) => document.id === id);

  const notesOn = ({ id, name, status }: CorpusDocument): string[] => {
    const notes = warnings.filter(({ file }) => file === name).map(({ message }) => message);
    const error = status === 'pending' ? seen(id)?.error : null;
    return error && notes.length === 0 ? [error] : notes;
  };
  const remove = async ({ id }: CorpusDocument): Promise<void> => {
    await request('DELETE', `${path}/documents/${id}`);
    announce('Removed. The results change with the next run.');
    reload();
  };
  const columns: Column<CorpusDocument>[] = [
    {
      heading: 'Name',
      cell: (document) => (
        <>
          <a href={`${path}/documents/${document.id}/content`} download>
            <Text>{document.name}</Text>
          </a>{' '}
          {document.status === 'failed' && <Badge>failed</Badge>}
          {notesOn(document).map((note) => (
            <p key={note} class="warning">
              {note}
            </p>
          ))}
        </>
      ),
    },
    {
      heading: 'Language',
      class: 'tight wide',
      cell: ({ id, language }) => languageName(language ?? seen(id)?.language ?? null),
    },
    { heading: 'Size', class: 'figure wide', cell: ({ size }) => fileSize(size) },
    {
      heading: 'Actions',
      class: 'figure',
      cell: (document) => (
        <>
          <button
            type="button"
            class="quiet"
            aria-label={`Read as: ${document.name}`}
            onClick={() => setReading(document)}
          >
            Read as
          </button>
          <ActionButton
            class="quiet"
            aria-label={`Remove ${document.name}`}
            confirm={`Remove ${document.name}?`}
            action={() => remove(document)}
          >
            Remove
          </ActionButton>
        </>
      ),
    },
  ];

  return (
    <div class="page">
      <Section title="Run">
        <RunForm state={state} inspection={inspection} />
        {warnings
          .filter(({ file }) => !documents.value?.some(({ name }) => name === file))
          .map(({ file, message }) => (
            <p key={`${file}${message}`} class="warning">
              {file ? `${file}: ${message}` : message}
            </p>
          ))}
      </Section>
      <Section title="Documents">
        <Intake
          title="Drop more files here"
          into={{ corpus: corpus.name, termbase: termbase.name, reload }}
        />
        <Loaded resource={documents}>
          {(items) => items.length > 0 && <Table label="Files" columns={columns} items={items} />}
        </Loaded>
        <More pages={documents} />
        {reading && (
          <ReadAsDialog
            corpus={corpus.name}
            document={reading}
            onChanged={reload}
            onClose={() => setReading(undefined)}
          />
        )}
      </Section>
      <div class="row">
        <a class="button" href={`${path}/export`} download>
          Download a backup
        </a>
        <ActionButton
          class="danger"
          confirm={`Delete "${corpus.name}" with its results and decisions? ${termbase.owner === corpus.name ? 'Its own termbase goes with it.' : 'Its shared termbase stays.'}`}
          action={() => request('DELETE', path).then(() => navigate('/'))}
        >
          Delete corpus
        </ActionButton>
      </div>
    </div>
  );
}
