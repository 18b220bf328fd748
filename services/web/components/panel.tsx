import type { ComponentChildren, JSX } from 'preact';

interface PanelProps {
  label: string;
  title: ComponentChildren;
  facts: ComponentChildren;
  actions?: ComponentChildren;
  children?: ComponentChildren;
}

/** What stands beside a list: the current row, or the rows that are selected. */
export function Panel({ label, title, facts, actions, children }: PanelProps): JSX.Element {
  return (
    <aside class="panel" aria-label={label}>
      <header class="row">
        <div class="grow">
          <h2>{title}</h2>
          <p class="muted">{facts}</p>
        </div>
        {actions}
      </header>
      {children}
    </aside>
  );
}
