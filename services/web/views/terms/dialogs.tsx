import type { JSX } from 'preact';
import { route, withQuery } from '../../api/client.ts';
import { Dialog } from '../../components/controls.tsx';
import { ExportDialog } from '../../components/export-dialog.tsx';
import { number } from '../../format.ts';

const KEYS = [
  ['↓ ↑ or J K', 'Next and previous term'],
  ['A, R', 'Accept or reject, and move on'],
  ['C', 'Clear the verdict'],
  ['U or Ctrl+Z', 'Undo'],
  ['E, D, N', 'Edit the preferred form, definition or note; Enter saves'],
  ['Shift+↓ ↑, Space', 'Select several'],
  ['Ctrl+A, Esc', 'Select all that are shown, or none'],
  ['/', 'Search; Enter comes back'],
];

export function KeysDialog({ onClose }: { onClose(): void }): JSX.Element {
  return (
    <Dialog title="Keys in the table" onClose={onClose}>
      <dl class="keys">
        {KEYS.map(([keys, action]) => (
          <div key={keys}>
            <dt>
              <kbd>{keys}</kbd>
            </dt>
            <dd>{action}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}

export function TermExport({
  corpus,
  accepted,
  cutoff,
  onClose,
}: {
  corpus: string;
  accepted: number;
  cutoff: number;
  onClose(): void;
}): JSX.Element {
  const selections: [string, string][] = [
    ['cutoff', `Down to the cut-off (${number(cutoff)}), and all accepted`],
    ['all', 'All'],
  ];
  if (accepted > 0) selections.unshift(['accepted', `Accepted (${number(accepted)})`]);
  const addressOf = (select: string, format: string): string =>
    format.startsWith('yatea')
      ? withQuery(route`/v1/corpora/${corpus}/terms/yatea`, {
          format,
          select: select === 'cutoff' ? 'all' : select,
          top: select === 'cutoff' ? cutoff : undefined,
        })
      : withQuery(route`/v1/corpora/${corpus}/terms/export`, { format, select, cutoff });
  return (
    <ExportDialog
      selections={selections}
      moreFormats={[
        ['yatea', 'YaTeA XML'],
        ['yatea-list', 'YaTeA term list'],
      ]}
      addressOf={addressOf}
      onClose={onClose}
    />
  );
}
