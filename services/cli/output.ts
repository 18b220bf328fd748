import { randomBytes } from 'node:crypto';
import { accessSync, constants, createWriteStream, rmSync, statSync } from 'node:fs';
import { realpath, rename, stat } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { UsageError } from '../../core/errors.ts';
import type { Rows } from '../../formats/exports/cells.ts';
import { type Chunks, checkFormat, formatNamed, ROW_FORMATS } from '../../formats/exports/formats.ts';
import { exportRows } from '../../formats/exports/rows.ts';
import { fileSystemError } from '../../formats/io/input-file.ts';
import type { OutputFlags } from './flags.ts';

function isStandardOutput(out: string | undefined): out is undefined | '-' | '/dev/stdout' {
  return out === undefined || out === '-' || out === '/dev/stdout';
}

/** Fails now, rather than after the work, if `--out` cannot be written. */
export function checkWritable(out: string | undefined): void {
  if (isStandardOutput(out)) return;
  try {
    const existing = statSync(out, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
    accessSync(existing ? out : dirname(out), constants.W_OK);
  } catch (error) {
    throw fileSystemError(out, error);
  }
}

/**
 * The format that `--format` or the ending of `--out` asks for; else a table on a terminal and TSV elsewhere, or
 * the first allowed. Call it before the work starts: it throws on a wrong format or a place that cannot be written.
 */
export function outputFormat(flags: OutputFlags): (typeof ROW_FORMATS)[number];
export function outputFormat<Format extends string>(flags: OutputFlags, allowed: readonly Format[]): Format;
export function outputFormat({ out, format }: OutputFlags, allowed: readonly string[] = ROW_FORMATS): string {
  const onTerminal = isStandardOutput(out) && process.stdout.isTTY;
  const ending = extname(out ?? '').slice(1);
  const usual = formatNamed(onTerminal ? 'table' : 'tsv', allowed) ?? allowed[0];
  const chosen =
    format === undefined ? (ending ? formatNamed(ending, allowed) : usual) : checkFormat(format, allowed);
  if (!chosen)
    throw new UsageError(
      `cannot tell a format from ".${ending}"; add --format with one of ${allowed.join(', ')}`,
    );
  if (chosen === 'xlsx' && onTerminal)
    throw new UsageError('XLSX cannot be shown on a terminal; add --out FILE');
  checkWritable(out);
  return chosen;
}

async function writeFileWhole(chunks: Chunks | Iterable<string | Uint8Array>, out: string): Promise<void> {
  const existing = await stat(out).catch(() => undefined);
  // A pipe or a device cannot be replaced.
  if (existing && !existing.isFile()) return pipeline(chunks, createWriteStream(out));
  const target = existing ? await realpath(out) : out;
  const draft = join(
    dirname(target),
    `.${basename(target).slice(0, 40)}.${randomBytes(4).toString('hex')}.part`,
  );
  const discard = (): void => rmSync(draft, { force: true });
  process.once('exit', discard);
  const stream = createWriteStream(draft, { flags: 'wx', mode: existing?.mode });
  try {
    await pipeline(chunks, stream);
    await rename(draft, target);
  } finally {
    if (!stream.closed) await new Promise<void>((resolve) => stream.once('close', resolve));
    process.off('exit', discard);
    discard();
  }
}

/** Writes to standard output, or to a file that appears whole or not at all. */
export async function writeOutput(
  content: string | Uint8Array | Chunks | Iterable<string | Uint8Array>,
  out?: string,
): Promise<void> {
  const chunks = typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
  if (isStandardOutput(out)) return pipeline(chunks, process.stdout, { end: false });
  checkWritable(out);
  try {
    await writeFileWhole(chunks, out);
  } catch (error) {
    const isFileFailure =
      error instanceof Error && 'syscall' in error && /^(open|write|rename)$/.test(`${error.syscall}`);
    throw isFileFailure ? fileSystemError(out, error) : error;
  }
}

export async function writeRows(columns: string[], rows: Rows, flags: OutputFlags): Promise<void> {
  await writeOutput(exportRows(outputFormat(flags), columns, rows), flags.out);
}
