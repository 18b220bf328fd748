import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { post, route } from '../../api/client.ts';
import type { Change, Entry, Revision } from '../../api/types.ts';
import { ActionButton, Dialog } from '../../components/controls.tsx';
import { Difference, placeName } from '../../components/differences.tsx';
import { Badge, type Column, Table } from '../../components/figures.tsx';
import { Empty, Loaded, More } from '../../components/states.tsx';
import { Text } from '../../components/text.tsx';
import { capitalised, moment } from '../../format.ts';
import { usePages } from '../../hooks/resource.ts';
import { announce } from '../../hooks/toasts.ts';
import { allSaved, outdated } from '../../saving/outbox.ts';

const SETTLE_MILLISECONDS = 150;
const DIFFERENCES_SHOWN = 8;

function UndoButton({
  termbase,
  change,
  onUndone,
}: {
  termbase: string;
  change: Change;
  onUndone(): void;
}): JSX.Element {
  if (change.undoneBy !== null) return <Badge>undone</Badge>;
  const undo = async (): Promise<void> => {
    await allSaved();
    await post(route`/v1/termbases/${termbase}/changes/${change.id}/undo`);
    announce(`Undid: ${change.summary}.`);
    outdated.emit();
    onUndone();
  };
  return (
    <ActionButton class="small" aria-label={`Undo: ${change.summary}`} action={undo}>
      Undo
    </ActionButton>
  );
}

export function EntryHistory({ termbase, entry }: { termbase: string; entry: Entry }): JSX.Element {
  const path = route`/v1/termbases/${termbase}/entries/${entry.id}/history?limit=10`;
  const revisions = usePages<Revision>(path, SETTLE_MILLISECONDS);
  useEffect(revisions.reload, [entry.version]);
  return (
    <section>
      <Loaded resource={revisions}>
        {(items) => (
          <ol class="history">
            {items.map(({ version, change, differences }) => (
              <li key={version}>
                <p>
                  <strong>{capitalised(change.action)}</strong> by <Text>{change.author}</Text>{' '}
                  <span class="muted">{moment(change.createdAt)}</span>
                </p>
                {differences.slice(0, DIFFERENCES_SHOWN).map((difference, index) => (
                  <p key={index} class="hint">
                    <span class="muted">{placeName(difference)}:</span> <Difference {...difference} />
                  </p>
                ))}
                {differences.length > DIFFERENCES_SHOWN && (
                  <p class="muted hint">and {differences.length - DIFFERENCES_SHOWN} more</p>
                )}
              </li>
            ))}
          </ol>
        )}
      </Loaded>
      <More pages={revisions} />
    </section>
  );
}

export function HistoryDialog({ termbase, onClose }: { termbase: string; onClose(): void }): JSX.Element {
  const changes = usePages<Change>(route`/v1/termbases/${termbase}/changes?limit=50`);
  const columns: Column<Change>[] = [
    { heading: 'When', class: 'tight muted wide', cell: ({ createdAt }) => moment(createdAt) },
    { heading: 'Who', cell: ({ author }) => <Text>{author}</Text> },
    { heading: 'What', cell: ({ summary }) => capitalised(summary) },
    {
      heading: 'Actions',
      class: 'figure',
      cell: (change) => <UndoButton termbase={termbase} change={change} onUndone={changes.reload} />,
    },
  ];
  return (
    <Dialog title="History" isWide onClose={onClose}>
      <Loaded resource={changes}>
        {(items) =>
          items.length > 0 ? (
            <Table label="Changes" columns={columns} items={items} />
          ) : (
            <Empty title="No changes yet" />
          )
        }
      </Loaded>
      <More pages={changes} />
    </Dialog>
  );
}
