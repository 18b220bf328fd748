import type { ComponentChildren, JSX } from 'preact';
import type { Verdict } from '../api/types.ts';

/** A share from 0 to 1. Its figure always stands beside it, so screen readers skip it. */
export function Bar({ share, tone = 'accent' }: { share: number; tone?: 'accent' | 'bad' }): JSX.Element {
  return (
    <span class="bar" aria-hidden="true">
      <span class={`bar-${tone}`} style={{ width: `${Math.min(1, share) * 100}%` }} />
    </span>
  );
}

const TONES: Record<string, string> = {
  accepted: 'good',
  completed: 'good',
  rejected: 'bad',
  failed: 'bad',
  forbidden: 'bad',
  deleted: 'bad',
  known: 'accent',
  draft: 'warn',
  differs: 'warn',
  running: 'accent',
  inconsistent: 'warn',
};

export function Badge({ children }: { children: string }): JSX.Element {
  return <span class={`badge badge-${TONES[children] ?? 'plain'}`}>{children}</span>;
}

export function VerdictButtons({
  of,
  verdict,
  onDecide,
}: {
  of: string;
  verdict: Verdict | null;
  onDecide(verdict: Verdict | null): void;
}): JSX.Element {
  const button = (value: Verdict, sign: string, label: string): JSX.Element => (
    <button
      type="button"
      class={`verdict verdict-${value}`}
      aria-label={`${label} ${of}`}
      aria-pressed={verdict === value}
      onClick={() => onDecide(verdict === value ? null : value)}
    >
      {sign} {label}
    </button>
  );
  return (
    <span class="row">
      {button('accepted', '✓', 'Accept')}
      {button('rejected', '✕', 'Reject')}
    </span>
  );
}

export function Section({
  title,
  actions,
  children,
}: {
  title: string;
  actions?: ComponentChildren;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <section class="card">
      <header>
        <h2>{title}</h2>
        {actions}
      </header>
      {children}
    </section>
  );
}

export interface Column<Item> {
  heading: string;
  cell(item: Item): ComponentChildren;
  class?: string;
}

export function Table<Item>({
  label,
  columns,
  items,
}: {
  label: string;
  columns: Column<Item>[];
  items: Item[];
}): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <section class="scroll" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column.heading} class={column.class}>
                {column.heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {items.map((item, index) => (
            <tr key={index}>
              {columns.map((column) => (
                <td key={column.heading} class={column.class}>
                  {column.cell(item)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
