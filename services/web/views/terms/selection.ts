import { useRef, useState } from 'preact/hooks';
import { setParameters } from '../../hooks/location.ts';
import type { Row } from './rows.ts';

export interface Selection {
  /** An index into the rows that are shown. */
  current: number;
  marked: ReadonlySet<Row>;
  /** What an action applies to: the marked rows that are shown, or else the current one. */
  targets: Row[];
  goTo(row: Row | undefined): void;
  move(index: number, keys: { shiftKey: boolean; ctrlKey: boolean }): void;
  toggle(row: Row | undefined): void;
  mark(rows: Row[]): void;
}

/** The current row is kept in the address by its form, which unlike its rank outlives a new run. */
export function useSelection(shown: Row[], form: string | undefined): Selection {
  const [marked, setMarked] = useState<ReadonlySet<Row>>(new Set());
  const anchor = useRef<number | undefined>(undefined);
  const current =
    form === undefined
      ? 0
      : Math.max(
          0,
          shown.findIndex((row) => row.forms.includes(form)),
        );
  const chosen = marked.size > 0 ? shown.filter((row) => marked.has(row)) : [];
  const goTo = (row: Row | undefined): void => setParameters({ term: row?.forms[0] });
  const mark = (rows: Row[]): void => {
    anchor.current = undefined;
    setMarked(new Set(rows));
  };
  const toggle = (row: Row | undefined): void => {
    if (row) mark(marked.has(row) ? chosen.filter((each) => each !== row) : [...chosen, row]);
  };
  return {
    current,
    marked,
    targets: chosen.length > 0 ? chosen : shown.slice(current, current + 1),
    goTo,
    toggle,
    mark,
    move(index, { shiftKey, ctrlKey }) {
      if (shiftKey) {
        anchor.current ??= current;
        setMarked(new Set(shown.slice(Math.min(anchor.current, index), Math.max(anchor.current, index) + 1)));
      } else if (ctrlKey) toggle(shown[index]);
      else if (anchor.current !== undefined) mark([]);
      goTo(shown[index]);
    },
  };
}
