import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { get, request, route } from '../../api/client.ts';
import type { Entry, Page, Termbase } from '../../api/types.ts';
import { ActionButton, FileButton, Link } from '../../components/controls.tsx';
import { Empty, Loaded } from '../../components/states.tsx';
import { Text } from '../../components/text.tsx';
import { counted, languageNames } from '../../format.ts';
import { navigate } from '../../hooks/location.ts';
import { useResource } from '../../hooks/resource.ts';
import { useFresh } from '../../saving/fresh.ts';
import { allSaved, outdated } from '../../saving/outbox.ts';
import { Entries } from './entries.tsx';
import { TermbaseExport } from './exchange/export.tsx';
import { ImportDialog } from './exchange/import.tsx';
import { HistoryDialog } from './history.tsx';

interface Opened {
  termbase: Termbase;
  order: string[];
}

async function load(name: string): Promise<Opened> {
  const path = route`/v1/termbases/${name}`;
  const [termbase, { items }] = await Promise.all([
    get<Termbase>(path),
    get<Page<Entry>>(`${path}/entries?limit=1`),
  ]);
  return { termbase, order: items.flatMap(({ sections }) => sections.map(({ language }) => language)) };
}

function Contents({ termbase: loaded, order }: Opened): JSX.Element {
  const [termbase, setTermbase] = useState(loaded);
  const [dialog, setDialog] = useState<'history' | 'export' | File>();
  const { name } = termbase;
  useFresh(name, async () => {
    const fresh = await get<Termbase>(route`/v1/termbases/${name}`);
    return () => setTermbase(fresh);
  });
  const open = (which: typeof dialog): Promise<void> => allSaved().then(() => setDialog(which));
  const close = (): void => setDialog(undefined);
  const actions = (
    <>
      <ActionButton action={() => open('history')}>History</ActionButton>
      <FileButton onFile={open}>Import</FileButton>
      <ActionButton class="primary" action={() => open('export')}>
        Export
      </ActionButton>
    </>
  );
  return (
    <>
      <Entries termbase={termbase} order={order} actions={actions} />
      {dialog === 'history' && <HistoryDialog termbase={name} onClose={close} />}
      {dialog === 'export' && <TermbaseExport termbase={name} onClose={close} />}
      {dialog instanceof File && (
        <ImportDialog file={dialog} termbase={name} onImported={() => outdated.emit()} onClose={close} />
      )}
    </>
  );
}

function TermbaseBar({
  termbase: { name, entries, languages, corpora, owner },
}: {
  termbase: Termbase;
}): JSX.Element {
  return (
    <div class="corpus-bar termbase-bar">
      <h1>
        <Text>{name}</Text>
      </h1>
      <span class="muted grow">
        {corpora.length > 0 ? 'Used by ' : languageNames(languages.map(({ language }) => language))}
        {corpora.map((corpus, index) => (
          <span key={corpus}>
            {index > 0 && ', '}
            <Link to={route`/corpora/${corpus}`}>{corpus}</Link>
          </span>
        ))}
      </span>
      {owner === null && (
        <ActionButton
          class="quiet"
          confirm={`Delete "${name}" with its ${counted(entries, 'entry', 'entries')} and its history? This cannot be undone.`}
          action={() => request('DELETE', route`/v1/termbases/${name}`).then(() => navigate('/termbases'))}
        >
          Delete termbase
        </ActionButton>
      )}
    </div>
  );
}

/** A termbase's entries with all that can be done to them, on its own page or below a corpus's tabs. */
export function TermbaseView({ name, hasTitle }: { name: string; hasTitle?: boolean }): JSX.Element {
  const missing = (
    <Empty title="There is no such termbase">
      <Link to="/termbases">Go to the termbases</Link>
    </Empty>
  );
  return (
    <Loaded resource={useResource(name, load)} missing={missing}>
      {(opened) => (
        <>
          {hasTitle && <TermbaseBar termbase={opened.termbase} />}
          <Contents {...opened} />
        </>
      )}
    </Loaded>
  );
}
