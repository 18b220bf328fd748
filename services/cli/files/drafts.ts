import { randomBytes } from 'node:crypto';
import { createWriteStream, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { TermloomError } from '../../../core/errors.ts';
import { mayBeHeld, onceLetGo } from '../../../core/system/held-files.ts';
import type { Chunks } from '../../../formats/exports/formats.ts';
import { fileSystemError } from '../../../formats/io/input-file.ts';
import { Interruption, SIGNALS } from '../interruption.ts';
import { checkUnread, placeOf, statusOf } from './protected-files.ts';

/** A hidden file beside its target. */
interface Draft {
  path: string;
  target: string;
  /** The target as the user named it. */
  out: string;
  isWhole: boolean;
}

const drafts: Draft[] = [];

function discardDrafts(): void {
  for (const { path } of drafts.splice(0)) onceLetGo(() => rmSync(path, { force: true }));
  process.off('exit', discardDrafts);
  for (const signal of SIGNALS) process.off(signal, onSignal);
}

/** A signal that nobody else handles ends the process without an `exit` event. */
function onSignal(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return;
  discardDrafts();
  // Windows has no signals to die of.
  if (process.platform === 'win32') process.exit(new Interruption(signal).exitStatus);
  process.kill(process.pid, signal);
}

/** Writes what `withDrafts` will make into the file `out`. */
export async function writeDraft(chunks: Chunks | Iterable<string | Uint8Array>, out: string): Promise<void> {
  const target = placeOf(out);
  const name = `.${basename(target).slice(0, 40)}.${randomBytes(4).toString('hex')}.part`;
  const draft = { path: join(dirname(target), name), target, out, isWhole: false };
  if (drafts.push(draft) === 1) {
    process.on('exit', discardDrafts);
    for (const signal of SIGNALS) process.on(signal, onSignal);
  }
  const mode = Number(statusOf(target)?.mode ?? 0o666);
  const stream = createWriteStream(draft.path, { flags: 'wx', mode, flush: true });
  try {
    await pipeline(chunks, stream);
    draft.isWhole = true;
  } finally {
    if (!stream.closed) await new Promise<void>((resolve) => stream.once('close', resolve));
  }
}

/** Gives a draft the first free name such as `terms (2).xlsx`. */
function saveBeside({ path, target }: Draft): string {
  const { dir, name, ext } = parse(target);
  for (let number = 2; ; number++) {
    const other = join(dir, `${name} (${number})${ext}`);
    if (statusOf(other)) continue;
    onceLetGo(() => renameSync(path, other));
    return basename(other);
  }
}

function publishDrafts(): void {
  const whole = drafts.filter(({ isWhole }) => isWhole);
  checkUnread(whole.map(({ out }) => out));
  const diverted: string[] = [];
  for (const draft of whole) {
    try {
      onceLetGo(() => renameSync(draft.path, draft.target));
    } catch (error) {
      if (!mayBeHeld(error)) throw fileSystemError(draft.out, error);
      diverted.push(
        `${draft.out}: is open in another program, so the result is beside it, as "${saveBeside(draft)}"`,
      );
    }
  }
  if (diverted.length > 0) throw new TermloomError(diverted.join('; '));
}

/** The files that `command` writes appear together if it succeeds, and none of them if it fails. */
export async function withDrafts(command: () => Promise<unknown>): Promise<void> {
  try {
    await command();
    publishDrafts();
  } finally {
    discardDrafts();
  }
}
