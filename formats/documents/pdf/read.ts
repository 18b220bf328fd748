import { getResolvedPDFJS } from 'unpdf';
import { InputError, messageOf } from '../../../core/errors.ts';
import { decompressed } from '../../io/archives/decompress.ts';
import { type InputFile, readBytes } from '../../io/input-file.ts';
import type { Passage, ReadOptions } from '../passage.ts';
import { textPassages } from '../passages.ts';
import { type PrintedLine, printedLines } from './lines.ts';
import { pdfParagraphs } from './paragraphs.ts';

/** Each page's lines. A page that cannot be read has none. */
async function readPages(file: InputFile): Promise<PrintedLine[][]> {
  const data = new Uint8Array(await readBytes(decompressed(file)));
  const { getDocument } = await getResolvedPDFJS();
  const task = getDocument({ data, verbosity: 0, disableFontFace: true, useSystemFonts: false });
  try {
    const document = await task.promise;
    const pages: PrintedLine[][] = [];
    for (let number = 1; number <= document.numPages; number++) {
      const page = await document.getPage(number).catch(() => undefined);
      const { items = [], styles = {} } = (await page?.getTextContent().catch(() => undefined)) ?? {};
      pages.push(
        printedLines(
          items.filter((item) => 'str' in item),
          (font) => styles[font]?.fontFamily === 'monospace',
        ),
      );
      page?.cleanup();
    }
    return pages;
  } catch (error) {
    const isLocked = error instanceof Error && error.name === 'PasswordException';
    const reason = isLocked
      ? 'is an encrypted PDF; save it without a password'
      : `is a damaged PDF (${messageOf(error).replace(/\.$/, '')})`;
    throw new InputError(reason, { file: file.name }, { cause: error });
  } finally {
    await task.destroy();
  }
}

function letterCount(lines: PrintedLine[]): number {
  return lines.reduce((sum, { text }) => sum + text.replace(/\P{L}+/gu, '').length, 0);
}

export async function* readPdf(file: InputFile, options: ReadOptions): AsyncGenerator<Passage> {
  const pages = await readPages(file);
  const blankPages = pages.filter((page) => letterCount(page) === 0).length;
  if (blankPages === pages.length) {
    throw new InputError('is a PDF without readable text, probably scanned; run OCR on it first', {
      file: file.name,
    });
  }
  // A book has some blank pages too.
  if (blankPages > 0.2 * pages.length) {
    options.warn(
      `${blankPages} of its ${pages.length} pages have no readable text, and may be scanned or damaged`,
    );
  }
  yield* textPassages(pdfParagraphs(pages));
}
