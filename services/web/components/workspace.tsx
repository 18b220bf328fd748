import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { directionOf } from '../direction.ts';
import { setParameters, useLocation } from '../hooks/location.ts';
import type { Selection } from '../hooks/selection.ts';
import type { Keys } from '../keys.ts';
import type { Undo } from '../saving/undo.ts';
import { Dialog } from './controls.tsx';
import { type GridProps, VirtualGrid } from './virtual-grid.tsx';

export type KeyHelp = [keys: string, action: string][];

const SHARED_HELP: KeyHelp = [
  ['Ctrl+Z, Ctrl+Y', 'Undo and redo, after a reload too'],
  ['Shift+↓ ↑, Space', 'Select several'],
  ['Ctrl+A, Esc', 'Select all that are shown, or none'],
  ['/', 'Search; Enter comes back'],
];

export function focusList(): void {
  document.querySelector<HTMLElement>('[role=grid]')?.focus({ preventScroll: true });
}

export function focusOn(id: string): () => void {
  return () => document.getElementById(id)?.focus();
}

function KeysDialog({ help, onClose }: { help: KeyHelp; onClose(): void }): JSX.Element {
  return (
    <Dialog title="Keys in the table" onClose={onClose}>
      <dl class="keys">
        {[...help, ...SHARED_HELP].map(([keys, action]) => (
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

export interface WorkspaceProps<Item>
  extends Pick<GridProps<Item>, 'label' | 'columns' | 'items' | 'classOf' | 'onType' | 'onDoubleClick'> {
  selection: Selection<Item>;
  undo: Undo;
  /** The view's own, beside those that all views share. */
  keys: Keys;
  help: KeyHelp;
  /** What the search box says. What it holds is the address's `search`. */
  searchLabel: string;
  filters: ComponentChildren;
  summary: string;
  actions: ComponentChildren;
  above?: ComponentChildren;
  below?: ComponentChildren;
  panel: ComponentChildren;
}

/** A list with a toolbar and a panel, and the keys, selection and undo that all such views share. */
export function Workspace<Item>(props: WorkspaceProps<Item>): JSX.Element {
  const { items, selection, undo, searchLabel } = props;
  const { search = '' } = useLocation().parameters;
  const [isHelping, setHelping] = useState(false);
  const grid = useRef<HTMLTableElement>(null);
  useLayoutEffect(focusList, []);
  const step = (take: () => string | undefined) => (): void => {
    const row = take();
    if (row !== undefined) selection.goToName(row);
    focusList();
  };
  const keys: Keys = {
    ...(!props.onType && { u: step(undo.undo) }),
    'ctrl+z': step(undo.undo),
    'ctrl+y': step(undo.redo),
    'ctrl+a': () => selection.mark(items),
    escape: () => selection.mark([]),
    ' ': () => selection.toggle(items[selection.current]),
    '/': focusOn('list-search'),
    '?': () => setHelping(true),
    ...props.keys,
  };
  const leaveSearch = (event: KeyboardEvent): void => {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'ArrowDown')) return;
    event.preventDefault();
    focusList();
  };
  return (
    <div class="review">
      <div class="toolbar">
        <input
          id="list-search"
          type="search"
          aria-label={searchLabel}
          placeholder={searchLabel}
          maxLength={200}
          dir={directionOf(search)}
          value={search}
          onInput={(event) => {
            setParameters({ search: event.currentTarget.value });
            selection.goTo(undefined);
          }}
          onKeyDown={leaveSearch}
        />
        {props.filters}
        <span class="muted grow">{props.summary}</span>
        <button type="button" class="quiet wide" onClick={() => setHelping(true)}>
          Keys
        </button>
        <button type="button" disabled={!undo.canUndo} onClick={step(undo.undo)}>
          Undo
        </button>
        {undo.canRedo && (
          <button type="button" onClick={step(undo.redo)}>
            Redo
          </button>
        )}
        {props.actions}
      </div>
      <div class="list">
        {props.above}
        <VirtualGrid
          {...props}
          gridRef={grid}
          current={selection.current}
          isSelected={selection.isMarked}
          onMove={selection.move}
          keys={keys}
        >
          {props.below}
        </VirtualGrid>
      </div>
      {props.panel}
      {isHelping && <KeysDialog help={props.help} onClose={() => setHelping(false)} />}
    </div>
  );
}
