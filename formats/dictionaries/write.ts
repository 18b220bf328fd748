import { type Ptd, type SortedEntries, sortedEntries } from '../../core/dictionaries/ptd.ts';
import { gather } from '../exports/gather.ts';
import { compressBzip2 } from './bzip2.ts';
import { writeDump } from './dump-writer.ts';
import type { PtdFormat } from './formats.ts';
import { jsonText, tsvText } from './text-writers.ts';
import { compressXz } from './xz.ts';

export interface WritePtdOptions {
  /** TSV keeps only the pairs above this. Default 0.5. */
  minProbability?: number;
}

async function* encoded(text: AsyncIterable<string>): AsyncGenerator<Uint8Array> {
  for await (const chunk of gather(text)) yield Buffer.from(chunk);
}

/** The bytes of a dictionary file, made as the entries arrive. */
export async function* writeEntries(
  entries: SortedEntries,
  format: PtdFormat,
  { minProbability }: WritePtdOptions = {},
): AsyncGenerator<Uint8Array> {
  switch (format) {
    case 'dmp':
      return yield* writeDump(entries);
    case 'bz2':
      return yield* compressBzip2(writeDump(entries));
    case 'xz':
      return yield* compressXz(writeDump(entries));
    case 'sqlite':
      return yield* (await import('./sqlite.ts')).writeSqlite(entries);
    case 'json':
      return yield* encoded(jsonText(entries));
    case 'tsv':
      return yield* encoded(tsvText(entries, minProbability));
  }
}

export function writePtd(ptd: Ptd, format: PtdFormat, options?: WritePtdOptions): AsyncGenerator<Uint8Array> {
  return writeEntries(sortedEntries(ptd), format, options);
}
