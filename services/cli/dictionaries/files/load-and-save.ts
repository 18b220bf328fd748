import type { Ptd, SortedEntries } from '../../../../core/dictionaries/ptd.ts';
import { formatOfName, PTD_FORMATS, type PtdFormat } from '../../../../formats/dictionaries/formats.ts';
import { type EntrySink, readPtdInto } from '../../../../formats/dictionaries/read.ts';
import { type WritePtdOptions, writeEntries } from '../../../../formats/dictionaries/write.ts';
import { checkFormat } from '../../../../formats/exports/formats.ts';
import { inputFile } from '../../../../formats/io/find-files.ts';
import { claimOutput, protectInput } from '../../files/protected-files.ts';
import { warn } from '../../messages.ts';
import { checkReplaceable, checkWritable, writeOutput } from '../../output.ts';
import type { Invocation } from './invocation.ts';

export interface Destination {
  format: PtdFormat;
  /** Undefined for standard output. */
  path: string | undefined;
}

export async function loadInto<Sink extends EntrySink>(
  call: Invocation,
  path: string,
  create: () => Sink,
): Promise<Sink> {
  protectInput({ path });
  claimOutput({ path: '-' });
  call.narrate(`loading ${path}`);
  const file = await inputFile(path);
  return readPtdInto(file, create, {
    variable: call.text('variable'),
    encoding: call.text('encoding'),
    warn: (message) => warn(`${file.name}: ${message}`),
  });
}

export function load(call: Invocation, path: string): Promise<Ptd> {
  return loadInto(call, path, () => new Map());
}

export async function loadPair(call: Invocation): Promise<[Ptd, Ptd]> {
  return [await load(call, call.operands[0]), await load(call, call.operands[1])];
}

/** Refuses, before any work, an output that cannot be written or that is an input under any name. */
export function checkOutput(path: string | undefined, inputs: string[]): void {
  for (const input of inputs) protectInput({ path: input });
  checkReplaceable(path);
  checkWritable(path);
}

/** The format of `-type`. As in the original, the output's name has no say. */
export function formatAskedFor(call: Invocation): PtdFormat {
  return checkFormat(call.text('type') ?? 'dmp', PTD_FORMATS);
}

/** Where `-o` and `-type` send a result. SQLite has a file's name to fall back on. */
export function destinationOf(call: Invocation, inputs: string[], sqliteStem: string): Destination {
  const format = formatAskedFor(call);
  const path = call.text('o') ?? (format === 'sqlite' ? `${sqliteStem}.sqlite` : undefined);
  checkOutput(path, inputs);
  return { format, path };
}

export async function save(
  call: Invocation,
  entries: SortedEntries,
  { format, path }: Destination,
  options?: WritePtdOptions,
): Promise<void> {
  const suggested = formatOfName(path ?? '') ?? format;
  if (suggested !== format && call.text('type') === undefined) {
    warn(`${path} is written as a plain dump, whatever its name; add -type=${suggested} to change that`);
  }
  call.narrate(`writing ${path ?? 'to standard output'}`);
  await writeOutput(writeEntries(entries, format, options), path);
}
