// The formats that Office kept in a compound file: Word and Excel 97–2003, and Outlook's messages.
import { InputError, messageOf } from '../../../core/errors.ts';
import { decompressed } from '../../io/archives/decompress.ts';
import { compoundKind } from '../../io/compound-file.ts';
import { type InputFile, readBytes } from '../../io/input-file.ts';
import type { Passage, ReadOptions } from '../passage.ts';
import { textPassages } from '../passages.ts';

async function wordParagraphs(bytes: Buffer): Promise<string[]> {
  const { default: WordExtractor } = await import('word-extractor');
  const document = await new WordExtractor().extract(bytes);
  const boxes = document.getTextboxes({ includeHeadersAndFooters: false });
  return [document.getBody(), boxes, document.getFootnotes(), document.getEndnotes()];
}

export async function* readCompoundDocument(file: InputFile, options: ReadOptions): AsyncGenerator<Passage> {
  const bytes = await readBytes(decompressed(file));
  const kind = compoundKind(file.name, bytes);
  if (kind === 'xls') return yield* (await import('../table.ts')).readTableDocument(file, options);
  try {
    const blocks =
      kind === 'doc'
        ? await wordParagraphs(bytes)
        : (await import('../mail.ts')).outlookBlocks(file.name, bytes, options);
    yield* textPassages(blocks, options);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const reason = `is damaged, has a password, or is older than Word 97 (${messageOf(error)}); save it as DOCX`;
    throw new InputError(reason, { file: file.name }, { cause: error });
  }
}
