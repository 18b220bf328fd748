import { accessSync, closeSync, constants, createWriteStream, openSync, statSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { codeOf, InputError, UsageError } from '../../core/errors.ts';
import { onceLetGo } from '../../core/system/held-files.ts';
import { faultOfPath } from '../../core/system/paths.ts';
import type { Rows } from '../../formats/exports/cells.ts';
import { type Chunks, checkFormat, formatNamed, ROW_FORMATS } from '../../formats/exports/formats.ts';
import { exportRows } from '../../formats/exports/rows.ts';
import { fileSystemError } from '../../formats/io/input-file.ts';
import { guardTsv } from '../../formats/tables/formula-guard.ts';
import { endingsOf } from './advice/endings.ts';
import { writeDraft } from './files/drafts.ts';
import { claimOutput, isStandardOutput, statusOf } from './files/protected-files.ts';
import type { OutputFlags } from './flags.ts';
import { watchedForPowerShell } from './powershell.ts';
import { clearingStatus } from './status-line.ts';

const guardedFiles = new Set<string | undefined>();

/** Says that a file is TSV, which a spreadsheet may open. */
export function guardFormulasIn(out: string | undefined): void {
  guardedFiles.add(out);
}

export async function makeFolder(path: string): Promise<void> {
  await mkdir(path, { recursive: true }).catch((error) => {
    throw codeOf(error) === 'EEXIST'
      ? new InputError('is a file, not a folder', { file: path })
      : fileSystemError(path, error);
  });
}

/** Fails now, rather than after the work, if `--out` cannot be written, or is an input. */
export function checkWritable(out: string | undefined): void {
  claimOutput({ path: out ?? '-' });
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
 * Fails if Windows forbids the name `out`, or another program holds that file. It is for before the work only: a
 * result that is made already is saved under another name instead.
 */
export function checkReplaceable(out: string | undefined): void {
  if (isStandardOutput(out)) return;
  const fault = faultOfPath(out);
  if (fault) throw new UsageError(`${out}: ${fault}; choose another name`);
  if (process.platform !== 'win32' || !statusOf(out)?.isFile()) return;
  try {
    closeSync(onceLetGo(() => openSync(out, 'r+')));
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
export function outputFormat(
  { out, format, raw }: OutputFlags,
  allowed: readonly string[] = ROW_FORMATS,
): string {
  const onTerminal = isStandardOutput(out) && process.stdout.isTTY;
  const ending = extname(out ?? '').slice(1);
  const usual = formatNamed(onTerminal ? 'table' : 'tsv', allowed) ?? allowed[0];
  const chosen =
    format === undefined ? (ending ? formatNamed(ending, allowed) : usual) : checkFormat(format, allowed);
  if (!chosen)
    throw new UsageError(
      `cannot tell a format from ".${ending}"; end the name of --out in ${endingsOf(allowed).join(', ')}, or add --format`,
    );
  if (chosen === 'xlsx' && onTerminal)
    throw new UsageError('XLSX cannot be shown on a terminal; add --out FILE');
  checkWritable(out);
  if (chosen === 'tsv' && !raw) guardFormulasIn(out);
  return chosen;
}

/** Writes to standard output, or to a file that appears whole when the command has succeeded. */
export async function writeOutput(
  content: string | Uint8Array | Chunks | Iterable<string | Uint8Array>,
  out?: string,
): Promise<void> {
  const chunks = typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
  if (isStandardOutput(out))
    return pipeline(clearingStatus<string | Uint8Array>(watchedForPowerShell(chunks)), process.stdout, {
      end: false,
    });
  checkWritable(out);
  try {
    // A pipe or a device cannot be replaced, and gets what standard output would.
    if (statusOf(out)?.isFile() === false) await pipeline(chunks, createWriteStream(out));
    else await writeDraft(guardedFiles.has(out) ? guardTsv(chunks) : chunks, out);
  } catch (error) {
    const isFileFailure =
      error instanceof Error && 'syscall' in error && /^(open|write|fsync|close)$/.test(`${error.syscall}`);
    throw isFileFailure ? fileSystemError(out, error) : error;
  }
}

export async function writeRows(columns: string[], rows: Rows, flags: OutputFlags): Promise<void> {
  await writeOutput(exportRows(outputFormat(flags), columns, rows), flags.out);
}
