import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { isTyping, type Keys, keyOf } from '../keys.ts';
import type { Column } from './figures.tsx';

/** As in the style sheet. */
const ROW_HEIGHT = 30;
const SPARE_ROWS = 8;

export interface GridColumn<Item> extends Column<Item> {
  sorted?: 'ascending' | 'descending';
  onSort?(): void;
  /** Hears of a click on one of its cells. */
  onChoose?(): void;
}

export interface GridProps<Item> {
  label: string;
  /** The element that holds the keyboard's focus, for callers to give it back. */
  gridRef: RefObject<HTMLTableElement | null>;
  columns: GridColumn<Item>[];
  items: Item[];
  current: number;
  isSelected?(item: Item): boolean;
  classOf?(item: Item): string;
  onMove(index: number, keys: { shiftKey: boolean; ctrlKey: boolean }): void;
  keys: Keys;
  /** With this, letters are text and not commands. It is called before the first of them lands. */
  onType?(): void;
  onDoubleClick?(): void;
  /** Shown below the last row. */
  children?: ComponentChildren;
}

/** A table that draws only the rows in view, with one tab stop and a current row that the arrow keys move. */
export function VirtualGrid<Item>(props: GridProps<Item>): JSX.Element {
  const { label, gridRef, columns, items, current, isSelected, classOf, onMove, keys } = props;
  const [view, setView] = useState({ top: 0, height: innerHeight });
  const measure = (): void => {
    const { scrollTop: top = 0, clientHeight: height = 0 } = gridRef.current?.parentElement ?? {};
    setView({ top, height });
  };
  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    observer.observe(gridRef.current?.parentElement as Element);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    const scroller = gridRef.current?.parentElement as HTMLElement;
    const lowest = (current + 3) * ROW_HEIGHT - scroller.clientHeight;
    scroller.scrollTop = Math.min(
      Math.max(scroller.scrollTop, lowest),
      Math.max(0, current - 1) * ROW_HEIGHT,
    );
    measure();
  }, [current, items.length === 0]);

  const page = Math.max(1, Math.floor(view.height / ROW_HEIGHT) - 2);
  const steps: Record<string, number> = {
    arrowdown: 1,
    j: 1,
    arrowup: -1,
    k: -1,
    pagedown: page,
    pageup: -page,
    end: items.length,
    home: -items.length,
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget) return;
    if (props.onType && isTyping(event) && !(event.key in keys)) {
      props.onType();
      return;
    }
    const key = keyOf(event);
    if (event.altKey || (!(key in steps) && !(key in keys))) return;
    event.preventDefault();
    if (key in keys) keys[key]();
    else if (items.length > 0) onMove(Math.min(Math.max(current + steps[key], 0), items.length - 1), event);
  };

  const first = Math.max(0, Math.min(Math.floor(view.top / ROW_HEIGHT), items.length) - SPARE_ROWS);
  const end = Math.min(items.length, Math.ceil((view.top + view.height) / ROW_HEIGHT) + SPARE_ROWS);
  const gap = (rows: number): JSX.Element | null =>
    // biome-ignore lint/a11y/noAriaHiddenOnFocusable: it only takes up the room of the rows that are not drawn
    rows > 0 ? <tr aria-hidden="true" class="gap" style={{ height: `${rows * ROW_HEIGHT}px` }} /> : null;
  return (
    <div class="grid" onScroll={measure}>
      <table
        ref={gridRef}
        // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: ARIA's grid pattern is built on a table
        role="grid"
        tabIndex={0}
        aria-label={label}
        aria-rowcount={items.length + 1}
        aria-multiselectable={isSelected !== undefined}
        aria-activedescendant={current >= first && current < end ? `row-${current}` : undefined}
        onKeyDown={onKeyDown}
        onDblClick={props.onDoubleClick}
      >
        <thead>
          <tr aria-rowindex={1}>
            {columns.map(({ heading, sorted, onSort, class: name }) => (
              <th key={heading} class={name} aria-sort={sorted}>
                {onSort ? (
                  <button type="button" onClick={onSort}>
                    {heading}
                  </button>
                ) : (
                  heading
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {gap(first)}
          {items.slice(first, end).map((item, offset) => {
            const index = first + offset;
            return (
              <tr
                key={index}
                id={`row-${index}`}
                class={`${classOf?.(item) ?? ''} ${index === current ? 'current' : ''}`}
                aria-rowindex={index + 2}
                aria-selected={isSelected?.(item) ?? index === current}
                onClick={({ shiftKey, ctrlKey, metaKey }) =>
                  onMove(index, { shiftKey, ctrlKey: ctrlKey || metaKey })
                }
              >
                {columns.map((column) => (
                  <td key={column.heading} class={column.class} onMouseDown={column.onChoose}>
                    {column.cell(item)}
                  </td>
                ))}
              </tr>
            );
          })}
          {gap(items.length - end)}
        </tbody>
      </table>
      {props.children}
    </div>
  );
}
