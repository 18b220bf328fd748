import iconv from 'iconv-lite';
import { InputError } from '../../core/errors.ts';
import { decompressed } from '../io/archives/decompress.ts';
import { type InputFile, readBytes } from '../io/input-file.ts';
import { type GettextMessage, gettextUnits } from './gettext.ts';
import type { BilingualOptions, Unit } from './unit.ts';

const CONTEXT_END = '\u0004';

async function* readMessages(file: InputFile, options: BilingualOptions): AsyncGenerator<GettextMessage> {
  const bytes = await readBytes(decompressed(file));
  function slice(start: number, length: number): Buffer {
    if (start + length > bytes.length)
      throw new InputError('is cut short, or is damaged', { file: file.name });
    return bytes.subarray(start, start + length);
  }
  const numberAt = (offset: number): number =>
    bytes[0] === 0xde ? slice(offset, 4).readUInt32LE() : slice(offset, 4).readUInt32BE();
  const [count, sourceTable, targetTable] = [8, 12, 16].map(numberAt);
  const stringAt = (table: number, index: number): Buffer =>
    slice(numberAt(table + 8 * index + 4), numberAt(table + 8 * index));

  const header = count > 0 ? stringAt(targetTable, 0).toString('latin1') : '';
  const declared = options.encoding ?? /charset=([\w-]+)/.exec(header)?.[1] ?? '';
  const encoding = iconv.encodingExists(declared) ? declared : 'utf-8';
  for (let index = 0; index < count; index++) {
    const [id, translation] = [sourceTable, targetTable].map((table) =>
      iconv.decode(stringAt(table, index), encoding),
    );
    const contextEnd = id.indexOf(CONTEXT_END);
    yield {
      hasContext: contextEnd >= 0,
      sources: id.slice(contextEnd + 1).split('\0', 2),
      targets: translation.split('\0'),
    };
  }
}

/** A compiled gettext catalogue, in either byte order. */
export function readMo(file: InputFile, options: BilingualOptions): AsyncGenerator<Unit> {
  return gettextUnits(readMessages(file, options), file.name);
}
