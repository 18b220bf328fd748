import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { get, getPages, route, withQuery } from '../../api/client.ts';
import type { Entry, Termbase } from '../../api/types.ts';
import { Empty, Loaded, More } from '../../components/states.tsx';
import { focusList, focusOn, type KeyHelp, Workspace } from '../../components/workspace.tsx';
import { counted, number } from '../../format.ts';
import { setParameters, useLocation } from '../../hooks/location.ts';
import { useResource } from '../../hooks/resource.ts';
import { useSelection } from '../../hooks/selection.ts';
import { useSignal } from '../../hooks/signal.ts';
import { announce, reportError } from '../../hooks/toasts.ts';
import { useLivePages } from '../../saving/live-pages.ts';
import { Shelf } from '../../saving/shelf.ts';
import { useUndo } from '../../saving/undo.ts';
import { BulkPanel } from './bulk-panel.tsx';
import { useCells } from './cells.tsx';
import { AddDialog, LanguagesDialog } from './dialogs.tsx';
import { editingOf } from './entry/editing.ts';
import { titleOf } from './entry/entry.ts';
import { EntryPanel } from './entry-panel.tsx';
import { entryQuery, Filters } from './filters.tsx';

const TYPING_MILLISECONDS = 120;
const FIRST_LANGUAGES = 3;
const HELP: KeyHelp = [
  ['↓ ↑ ← →', 'Move among the cells'],
  ['A letter, Enter, F2', 'Edit the cell. Enter saves and goes down, Tab goes right, Esc takes it back'],
  ['Ctrl+D', "Edit the definition in the cell's language"],
  ['Ctrl+Enter, Insert', 'Add an entry'],
  ['Ctrl+M', 'Merge the selected entries'],
  ['Ctrl+Delete', 'Delete the entry; it can be restored'],
];

/** The columns that the person chose, by termbase. */
const chosenLanguages = new Shelf<string[]>('languages');
const idOf = ({ id }: Entry): string => id;

function useLanguages(
  { name, languages }: Termbase,
  first: string[],
): [string[], (languages: string[]) => void] {
  useSignal(chosenLanguages);
  // The termbase lists its languages by size, and columns must not change places while one types.
  const [seen] = useState(() => new Set<string>());
  const tags = languages.map(({ language }) => language);
  const largest = tags.slice(0, FIRST_LANGUAGES);
  for (const tag of [...first.filter((each) => largest.includes(each)), ...tags]) seen.add(tag);
  const usual = seen.size > 0 ? [...seen].slice(0, FIRST_LANGUAGES) : ['en'];
  const choose = (some: string[]): void =>
    chosenLanguages.set(name, some.length > 0 ? [...new Set(some)] : usual);
  return [chosenLanguages.get(name) ?? usual, choose];
}

interface EntriesProps {
  termbase: Termbase;
  /** The languages of its first entry, which as a rule begins with the source language. */
  order: string[];
  actions: JSX.Element;
}

export function Entries({ termbase, order, actions }: EntriesProps): JSX.Element {
  const { parameters } = useLocation();
  const { search = '', show, entry: id } = parameters;
  const [languages, setLanguages] = useLanguages(termbase, order);
  const [dialog, setDialog] = useState<'add' | 'languages'>();
  const base = route`/v1/termbases/${termbase.name}/entries`;
  const path = withQuery(base, entryQuery(parameters, languages));
  const delay = search ? TYPING_MILLISECONDS : 0;
  const entries = useLivePages(termbase.name, path, idOf, delay);
  const isFiltered = search !== '' || show !== undefined;
  const total = useResource<{ total: number }>(
    isFiltered && entries.more ? withQuery(path, { count: true, limit: 1 }) : undefined,
  );
  const items = entries.value ?? [];
  const selection = useSelection(items, idOf, 'entry', id);
  const { targets, current } = selection;
  const isLeaving = show !== 'deleted' && items[current]?.state === 'deleted';
  entries.hold(isLeaving ? undefined : items[current]);

  const reveal = (entry: Entry): void => {
    entries.update((page) =>
      page.items.some((each) => each.id === entry.id) ? page : { ...page, items: [entry, ...page.items] },
    );
    selection.goTo(entry);
  };
  // An address may name an entry that lies far down the list.
  const [linked] = useState(id);
  useEffect(() => {
    if (linked === undefined || !entries.value || items.some((entry) => entry.id === linked)) return;
    get<Entry>(base + route`/${linked}`).then(reveal, () => {});
  }, [entries.value === undefined]);
  useEffect(() => {
    if (current > items.length - 20) entries.more?.();
  }, [current]);

  const undo = useUndo(termbase.name, 'entries');
  const editing = editingOf(termbase.name, undo, { replace: entries.replace, onAdded: reveal });
  const cells = useCells(editing, languages, items, selection);
  const what =
    targets.length === 1 ? titleOf(targets[0], languages) : counted(targets.length, 'entry', 'entries');
  const remove = (): void => {
    if (targets.length === 0) return;
    editing.setAll(targets, { state: 'deleted' }, `the deletion of ${what}`);
    entries.update((page) => ({
      ...page,
      items: page.items.filter(({ state }) => state !== 'deleted' || show === 'deleted'),
    }));
    announce(`Deleted ${what}. Undo brings ${targets.length > 1 ? 'them' : 'it'} back.`);
    selection.mark([]);
    focusList();
  };
  const merge = async (): Promise<void> => {
    if (targets.length < 2) return announce('Select two entries or more to merge them.');
    await editing.merge(targets, `the merging of ${what}`);
    selection.mark([]);
    selection.goTo(targets[0]);
    focusList();
  };
  const selectAll = async (): Promise<void> => {
    const all = await getPages<Entry>(path);
    entries.update(() => all);
    selection.mark(all.items);
  };
  const keys = {
    ...cells.keys,
    'ctrl+d': () => {
      setParameters({ part: undefined });
      queueMicrotask(focusOn(`definition-${cells.language}`));
    },
    'ctrl+enter': () => setDialog('add'),
    insert: () => setDialog('add'),
    'ctrl+m': () => merge().catch(reportError),
    'ctrl+delete': remove,
    'ctrl+backspace': remove,
  };
  const whole = counted(termbase.entries, 'entry', 'entries');
  const close = (): void => setDialog(undefined);

  return (
    <>
      <Workspace
        label="Entries"
        searchLabel="Search every language"
        columns={cells.columns}
        items={items}
        selection={selection}
        undo={undo}
        keys={keys}
        help={HELP}
        onType={cells.edit}
        onDoubleClick={cells.edit}
        filters={
          <>
            <Filters languages={languages} />
            <button type="button" onClick={() => setDialog('languages')}>
              Languages
            </button>
          </>
        }
        summary={isFiltered ? `${number(total.value?.total ?? items.length)} shown · ${whole}` : whole}
        actions={
          <>
            <button type="button" onClick={() => setDialog('add')}>
              Add entry
            </button>
            {actions}
          </>
        }
        below={
          <Loaded resource={entries}>
            {() =>
              items.length > 0 ? (
                <More pages={entries} />
              ) : isFiltered ? (
                <Empty title="No entry matches">
                  <button type="button" onClick={() => setParameters({ search: undefined, show: undefined })}>
                    Show all
                  </button>
                </Empty>
              ) : (
                <Empty title="No entries yet">
                  Import a termbase, add an entry, or accept terms in a corpus.
                </Empty>
              )
            }
          </Loaded>
        }
        panel={
          targets.length > 1 ? (
            <BulkPanel
              editing={editing}
              entries={targets}
              languages={languages}
              onDelete={remove}
              onMerge={merge}
              onSelectAll={entries.more && selectAll}
            />
          ) : (
            targets[0] && (
              <EntryPanel
                key={targets[0].id}
                editing={editing}
                entry={targets[0]}
                languages={languages}
                onDelete={remove}
              />
            )
          )
        }
      />
      {dialog === 'add' && (
        <AddDialog
          editing={editing}
          languages={languages}
          suggestion={items.length === 0 ? search : ''}
          onLanguages={setLanguages}
          onClose={close}
        />
      )}
      {dialog === 'languages' && (
        <LanguagesDialog
          termbase={termbase}
          languages={languages}
          onLanguages={setLanguages}
          onClose={close}
        />
      )}
    </>
  );
}
