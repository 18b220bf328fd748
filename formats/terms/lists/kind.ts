import { InputError } from '../../../core/errors.ts';
import { decompressed } from '../../io/archives/decompress.ts';
import { isOfficeFile } from '../../io/compound-file.ts';
import { type InputFile, readHead } from '../../io/input-file.ts';
import { isPdf, unreadableReason } from '../../io/signatures.ts';
import { type DecodeOptions, readTextHead } from '../../io/text/decode.ts';
import { looksLikeJson, looksLikeXml, rootElement } from '../../io/text/recognise.ts';

const HEAD_BYTES = 1 << 16;

/** Which of the formats that hold terms a file is in. A list with one term a line is a table too. */
export async function termFileKind(
  file: InputFile,
  options: DecodeOptions,
): Promise<'table' | 'tbx' | 'json'> {
  const notTerms = (what: string): InputError =>
    new InputError(`is ${what}; give terms as text, CSV, TSV, XLSX, JSON or TBX`, { file: file.name });
  const bytes = await readHead(decompressed(file), HEAD_BYTES);
  if (isOfficeFile(bytes)) return 'table';
  if (isPdf(bytes)) throw notTerms('a PDF');
  const reason = unreadableReason(bytes);
  if (reason) throw new InputError(reason, { file: file.name });
  const head = await readTextHead(file, options);
  if (/^(martif|tbx)$/i.test(rootElement(head) ?? '')) return 'tbx';
  if (looksLikeXml(head)) throw notTerms('XML, but not TBX');
  return looksLikeJson(head) || head.trim() === '[]' ? 'json' : 'table';
}
