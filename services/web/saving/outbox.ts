// Every change goes through here. It stays on the shelf until the server has it or the person gives it up.
import { ApiError, exchange } from '../api/client.ts';
import type { Saved } from '../api/types.ts';
import { Signal } from '../hooks/signal.ts';
import { drafts } from './drafts.ts';
import { following, isHarmless, overruling, type Save } from './save.ts';
import { Shelf } from './shelf.ts';

const RETRY_SECONDS = [1, 2, 4, 8, 15];
const PATIENCE_SECONDS = 120;
const MAX_OVERRULINGS = 3;
const CHANGES_KEPT = 300;

/** By ids that sort in the order in which they were made. */
export const outbox = new Shelf<Save>('unsaved');
/** The change that each recent save made, by which to undo it. */
const changes = new Shelf<number>('change');
/** Emits when the server has something else than a view was last told, or has assumed. */
export const outdated = new Signal();

const listeners = new Map<string, (saved: Saved) => void>();
let sending: Promise<void> | undefined;
let retry: ReturnType<typeof setTimeout> | undefined;
let failures = 0;
let failure: string | undefined;
let lastTime = 0;

/** Why saves are held up, if they are. */
export const lastFailure = (): string | undefined => failure;
/** Differs after each change that is made on this page. */
export const lastMade = (): number => lastTime;
export const waiting = (): [string, Save][] => outbox.entries().filter(([, { refusal }]) => !refusal);

function mayPass({ status }: ApiError): boolean {
  return status === 0 || status === 401 || status === 408 || status === 429 || status >= 500;
}

async function deliver(id: string, save: Save): Promise<void> {
  const undone = save.undoes === undefined ? undefined : changes.get(save.undoes);
  if (save.undoes !== undefined && undone === undefined) return;
  const path = undone === undefined ? save.path : `${save.path}/${undone}/undo`;
  const signal = AbortSignal.timeout(PATIENCE_SECONDS * 1000);
  const { result, headers } = await exchange<Saved | undefined>(save.method, path, save.body, { signal });
  const change = result?.change ?? Number(headers.get('termloom-change'));
  if (change) changes.set(id, change);
  for (const [old] of changes.entries().slice(0, -CHANGES_KEPT)) changes.delete(old);
  if (!result || !listeners.has(id)) return;
  for (const [laterId, later] of change && save.method === 'PATCH' ? waiting() : [])
    if (laterId !== id && listeners.has(laterId)) outbox.set(laterId, following(later, result.entries));
  listeners.get(id)?.(result);
}

/** Resolves when the save is done with, or waits for the person. It throws what another try may get past. */
async function send(id: string, first: Save): Promise<void> {
  for (let [save, round] = [first, 0]; ; round++) {
    try {
      await deliver(id, save);
      outbox.delete(id);
      // A view shows its own changes beforehand, but not those of an earlier page, nor an undoing.
      if (!listeners.delete(id) || save.undoes !== undefined) outdated.emit();
      return;
    } catch (error) {
      if (!(error instanceof ApiError) || mayPass(error)) throw error;
      const { message, clash } = error;
      if (!clash || !save.body || !isHarmless(save, clash) || round === MAX_OVERRULINGS) {
        listeners.delete(id);
        outbox.set(id, { ...save, refusal: { message, clash } });
        outdated.emit();
        return;
      }
      save = overruling(save, clash);
    }
  }
}

async function sendAll(): Promise<void> {
  try {
    for (outbox.reread(); waiting().length > 0; outbox.reread()) await send(...waiting()[0]);
    [failures, failure] = [0, undefined];
  } catch (error) {
    failure = error instanceof Error ? error.message : String(error);
    retry = setTimeout(flush, 1000 * RETRY_SECONDS[Math.min(failures++, RETRY_SECONDS.length - 1)]);
  }
}

/** Sends what waits, in order and from one tab at a time. Resolves when that is done or has failed for now. */
export function flush(): Promise<void> {
  clearTimeout(retry);
  // Only pages on HTTPS or the loopback have locks.
  sending ??= Promise.resolve(navigator.locks?.request('outbox', sendAll) ?? sendAll()).then(() => {
    sending = undefined;
    outbox.emit();
    return failure === undefined && waiting().length > 0 ? flush() : undefined;
  });
  return sending;
}

/** Returns the save's id. */
export function enqueue(save: Save, onSaved: (saved: Saved) => void = () => {}): string {
  lastTime = Math.max(lastTime + 1, Date.now());
  const id = `${lastTime}-${Math.random().toString(36).slice(2, 8)}`;
  listeners.set(id, onSaved);
  outbox.set(id, save);
  flush();
  return id;
}

/** Sends another save in the place of one that was refused, or with none gives it up. */
export function resolve(id: string, instead?: Save): void {
  if (instead) outbox.set(id, { ...instead, refusal: undefined });
  else outbox.delete(id);
  flush().then(() => outdated.emit());
}

/** For what must not go ahead without the latest changes, such as an export. */
export async function allSaved(): Promise<void> {
  await flush();
  if (waiting().length > 0) throw new Error(`Your last changes are not saved yet. ${failure}.`);
}

export function startSaving(): void {
  addEventListener('online', flush);
  addEventListener('beforeunload', (event) => {
    if (!outbox.isAllStored || !drafts.isAllStored) event.preventDefault();
  });
  flush();
}
