import { useEffect, useRef, useState } from 'preact/hooks';
import { type ApiError, get, withQuery } from '../api/client.ts';
import type { Page } from '../api/types.ts';
import { reportError } from './toasts.ts';

export interface Resource<Value> {
  value: Value | undefined;
  error: ApiError | undefined;
  /** Whether `value` still belongs to an earlier key. */
  isStale: boolean;
  reload(): void;
}

/** Loads whenever `key` changes, and nothing while it is undefined. The last value stays until the next has come. */
export function useResource<Value>(
  key: string | undefined,
  load: (key: string) => Promise<Value> = get,
  { delay = 0, pollSeconds = 0 } = {},
): Resource<Value> {
  const [state, setState] = useState<{ key?: string; value?: Value; error?: ApiError }>({});
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    if (key === undefined) return undefined;
    let isCurrent = true;
    const run = async (): Promise<void> => {
      const next = await load(key).then(
        (value) => ({ key, value }),
        (error) => ({ key, error }),
      );
      if (!isCurrent) return;
      setState(next);
      if (pollSeconds > 0) timer = setTimeout(run, pollSeconds * 1000);
    };
    let timer = setTimeout(run, delay);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [key, attempt]);
  const isStale = state.key !== key;
  return {
    value: key === undefined ? undefined : state.value,
    error: isStale ? undefined : state.error,
    isStale,
    reload: () => setAttempt((count) => count + 1),
  };
}

export interface Pages<Item> extends Resource<Item[]> {
  /** Undefined at the end of the list. */
  more: (() => Promise<void>) | undefined;
  update(change: (page: Page<Item>) => Page<Item>): void;
  replace(change: (item: Item) => Item): void;
}

/** A paged list that grows on request. */
export function usePages<Item>(address: string | undefined, delay = 0, limit?: number): Pages<Item> {
  const path = address && withQuery(address, { limit });
  const first = useResource<Page<Item>>(path, get, { delay });
  const [grown, setGrown] = useState<{ from?: Page<Item>; page?: Page<Item> }>({});
  const page = grown.from === first.value ? grown.page : first.value;
  const shown = useRef({ path, first });
  shown.current = { path, first };
  const change = (next: (page: Page<Item>) => Page<Item>): void =>
    setGrown((before) => {
      const from = shown.current.first.value;
      const latest = before.from === from ? before.page : from;
      return { from, page: latest && next(latest) };
    });
  // What was fetched for one list may come when another is shown.
  const update: Pages<Item>['update'] = (next) => path === shown.current.path && change(next);
  const more = async (): Promise<void> => {
    const cursor = page?.next ?? undefined;
    const next = await get<Page<Item>>(withQuery(path as string, { cursor })).catch(reportError);
    if (next)
      update((now) => (now.next === cursor ? { ...next, items: [...now.items, ...next.items] } : now));
  };
  return {
    ...first,
    value: page?.items,
    more: page?.next && !first.isStale ? more : undefined,
    update,
    replace: (next) => change((now) => ({ ...now, items: now.items.map(next) })),
  };
}
