import type { ComponentChildren, JSX } from 'preact';
import type { Pages, Resource } from '../hooks/resource.ts';

export function Empty({ title, children }: { title: string; children?: ComponentChildren }): JSX.Element {
  return (
    <div class="empty">
      <p class="empty-title">{title}</p>
      {children}
    </div>
  );
}

export function Problem({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <p class="callout callout-error" role="alert">
      {children}
    </p>
  );
}

interface LoadedProps<Value> {
  resource: Resource<Value>;
  /** Shown in place of an error when the thing does not exist yet. */
  missing?: JSX.Element;
  children(value: Value): ComponentChildren;
}

/** A resource's loading and error states, and otherwise its view. */
export function Loaded<Value>({
  resource: { value, error, reload },
  missing,
  children,
}: LoadedProps<Value>): ComponentChildren {
  if (error?.status === 404 && missing) return missing;
  if (error) {
    return (
      <Problem>
        {error.message}{' '}
        <button type="button" onClick={reload}>
          Try again
        </button>
      </Problem>
    );
  }
  return value === undefined ? (
    <p class="loading" role="status">
      Loading…
    </p>
  ) : (
    children(value)
  );
}

export function More({ pages }: { pages: Pick<Pages<unknown>, 'more'> }): JSX.Element | null {
  return pages.more ? (
    <button type="button" class="more" onClick={pages.more}>
      Show more
    </button>
  ) : null;
}
