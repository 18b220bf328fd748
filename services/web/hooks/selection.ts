import { useRef, useState } from 'preact/hooks';
import { setParameters } from './location.ts';

export interface Selection<Item> {
  /** An index into the rows that are shown. */
  current: number;
  /** What an action applies to: the marked rows that are shown, or else the current one. */
  targets: Item[];
  isMarked(item: Item): boolean;
  goTo(item: Item | undefined): void;
  goToName(name: string): void;
  move(index: number, keys: { shiftKey: boolean; ctrlKey: boolean }): void;
  toggle(item: Item | undefined): void;
  mark(items: Item[]): void;
}

/** The current row is kept in the address, under `parameter`, by a name that outlives a new run. */
export function useSelection<Item>(
  shown: Item[],
  nameOf: (item: Item) => string,
  parameter: string,
  name: string | undefined,
): Selection<Item> {
  const [marked, setMarked] = useState<ReadonlySet<string>>(new Set());
  const anchor = useRef<number | undefined>(undefined);
  const last = useRef({ name, index: 0 });
  const found = name === undefined ? 0 : shown.findIndex((item) => nameOf(item) === name);
  // A row that leaves the list hands its place to the next.
  const place = last.current.name === name ? Math.min(last.current.index, shown.length - 1) : 0;
  const current = Math.max(0, found < 0 ? place : found);
  last.current = { name, index: current };

  const isMarked = (item: Item): boolean => marked.has(nameOf(item));
  const chosen = marked.size > 0 ? shown.filter(isMarked) : [];
  const goTo = (item: Item | undefined): void => setParameters({ [parameter]: item && nameOf(item) });
  const mark = (items: Item[]): void => {
    anchor.current = undefined;
    setMarked(new Set(items.map(nameOf)));
  };
  const toggle = (item: Item | undefined): void => {
    if (item) mark(isMarked(item) ? chosen.filter((each) => each !== item) : [...chosen, item]);
  };
  return {
    current,
    targets: chosen.length > 0 ? chosen : shown.slice(current, current + 1),
    isMarked,
    goTo,
    goToName: (wanted) => setParameters({ [parameter]: wanted }),
    toggle,
    mark,
    move(index, { shiftKey, ctrlKey }) {
      if (shiftKey) {
        anchor.current ??= current;
        const range = shown.slice(Math.min(anchor.current, index), Math.max(anchor.current, index) + 1);
        setMarked(new Set(range.map(nameOf)));
      } else if (ctrlKey) {
        if (chosen.length === 0 && index !== current) mark([shown[current], shown[index]]);
        else toggle(shown[index]);
      } else if (anchor.current !== undefined) mark([]);
      goTo(shown[index]);
    },
  };
}
