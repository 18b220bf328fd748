import { type Ptd, sortedEntries } from '../../core/ptd/ptd.ts';
import { dumpText } from './dump-writer.ts';

export type PtdFormat = 'dmp';

/** The bytes of a dictionary file. */
export async function* writePtd(ptd: Ptd, _format: PtdFormat): AsyncGenerator<Uint8Array> {
  for await (const text of dumpText(sortedEntries(ptd))) yield Buffer.from(text);
}
