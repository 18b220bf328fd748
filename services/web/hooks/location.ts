import { Signal, useSignal } from './signal.ts';

/** Browsers ignore a page that rewrites its address on every repeat of a held key. */
const WRITE_MILLISECONDS = 150;

let current = new URL(location.href);
let pendingWrite: ReturnType<typeof setTimeout> | undefined;
const moved = new Signal();

function change(url: URL): void {
  current = url;
  moved.emit();
}

function write(): void {
  if (current.href !== location.href) history.replaceState(null, '', current);
}

addEventListener('popstate', () => change(new URL(location.href)));

// The last move must be in the address by the time the page is loaded again.
addEventListener('beforeunload', write);

export function currentAddress(): string {
  return current.pathname + current.search;
}

export function navigate(address: string): void {
  write();
  history.pushState(null, '', address);
  change(new URL(location.href));
}

/** Changes the view's settings in the address, without a new entry in the history. An empty one is left out. */
export function setParameters(values: Record<string, string | number | undefined>): void {
  const url = new URL(current);
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined || value === '') url.searchParams.delete(name);
    else url.searchParams.set(name, String(value));
  }
  change(url);
  if (pendingWrite !== undefined) return;
  write();
  pendingWrite = setTimeout(() => {
    pendingWrite = undefined;
    write();
  }, WRITE_MILLISECONDS);
}

export interface Place {
  segments: string[];
  parameters: Record<string, string | undefined>;
}

/** The address is the state of every view, so that a reload or a link loses nothing. */
export function useLocation(): Place {
  useSignal(moved);
  return {
    segments: current.pathname.split('/').filter(Boolean).map(decodeURIComponent),
    parameters: Object.fromEntries(current.searchParams),
  };
}
