import { useMemo, useRef } from 'preact/hooks';
import { getPages } from '../api/client.ts';
import { type Pages, usePages } from '../hooks/resource.ts';
import { useFresh } from './fresh.ts';

const PAGE_SIZE = 300;

/** A paged list that follows its termbase. A row that is being worked on stays, even if it no longer belongs. */
export function useLivePages<Item>(
  termbase: string,
  path: string,
  nameOf: (item: Item) => string,
  delay: number,
): Pages<Item> & { hold(item: Item | undefined): void } {
  const pages = usePages<Item>(path, delay, PAGE_SIZE);
  const held = useRef<string | undefined>(undefined);
  useFresh(termbase, async () => {
    const fresh = await getPages<Item>(path, Math.max(PAGE_SIZE, pages.value?.length ?? 0));
    return () =>
      pages.update(({ items }) => {
        const isHeld = (item: Item): boolean => nameOf(item) === held.current;
        const place = fresh.items.some(isHeld) ? -1 : items.findIndex(isHeld);
        return place < 0 ? fresh : { ...fresh, items: fresh.items.toSpliced(place, 0, items[place]) };
      });
  });
  // A row that was put in out of its turn comes again with a later page.
  const value = useMemo(
    () => pages.value && [...new Map(pages.value.map((item) => [nameOf(item), item])).values()],
    [pages.value],
  );
  return {
    ...pages,
    value,
    hold(item) {
      held.current = item && nameOf(item);
    },
  };
}
