import { useEffect, useRef } from 'preact/hooks';
import { get, route } from '../api/client.ts';
import type { Change, Page } from '../api/types.ts';
import { flush, lastMade, outdated, waiting } from './outbox.ts';

const POLL_SECONDS = 4;
/** After a slow load, the next waits so many times as long. */
const REST = 5;

/**
 * Keeps a view up with a termbase that others change too. `load` fetches, and returns the function that shows what
 * it got. That is not called if the person made a change meanwhile, since the answer would take it back.
 */
export function useFresh(termbase: string, load: () => Promise<() => void>): void {
  const latest = useRef(load);
  latest.current = load;
  useEffect(() => {
    let shown: number | undefined;
    let restsUntil = 0;
    let isBusy = false;
    let isWanted = false;
    let isOpen = true;
    const refresh = async (isUrgent: boolean): Promise<void> => {
      if (waiting().length > 0) await flush();
      const made = lastMade();
      if (waiting().length > 0) return;
      const { items } = await get<Page<Change>>(route`/v1/termbases/${termbase}/changes?limit=1`);
      const change = items[0]?.id ?? 0;
      const start = Date.now();
      if (change === shown || (start < restsUntil && !isUrgent)) return;
      const show = await latest.current();
      restsUntil = start + REST * (Date.now() - start);
      // Another person's change must not take away the row that this one is typing in.
      const isTyping = !isUrgent && document.activeElement?.closest('.editor');
      if (!isOpen || isTyping || made !== lastMade()) return;
      show();
      shown = change;
    };
    const poll = async (): Promise<void> => {
      if (isBusy || (document.hidden && !isWanted)) return;
      const isUrgent = isWanted;
      if (isUrgent) shown = undefined;
      [isBusy, isWanted] = [true, false];
      // The next round tries again, and a save that fails says so itself.
      await refresh(isUrgent).catch(() => {});
      isBusy = false;
      if (isWanted && isOpen) await poll();
    };
    const stopListening = outdated.listen(() => {
      isWanted = true;
      poll();
    });
    const timer = setInterval(poll, POLL_SECONDS * 1000);
    addEventListener('focus', poll);
    return () => {
      isOpen = false;
      stopListening();
      clearInterval(timer);
      removeEventListener('focus', poll);
    };
  }, [termbase]);
}
