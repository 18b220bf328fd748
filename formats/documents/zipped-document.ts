import { InputError } from '../../core/errors.ts';
import { officeKind } from '../io/archives/office-kind.ts';
import { openZip, type Zip } from '../io/archives/zip.ts';
import type { InputFile } from '../io/input-file.ts';
import { readText, streamText } from '../io/text/decode.ts';
import { docxParagraphs, openDocumentParagraphs, pptxParagraphs } from './office.ts';
import type { Passage, ReadOptions } from './passage.ts';
import { textPassages } from './passages.ts';

async function* epubBlocks(zip: Zip): AsyncGenerator<string> {
  const { htmlBlocks } = await import('./html.ts');
  for (const [path, part] of zip.members)
    if (/\.x?html?$/i.test(path)) yield* htmlBlocks(part.name, streamText(part));
}

async function checkUnlocked(zip: Zip): Promise<void> {
  const manifest = zip.members.get('META-INF/manifest.xml');
  if (
    zip.members.has('META-INF/rights.xml') ||
    (manifest && (await readText(manifest)).includes('encryption-data'))
  ) {
    throw new InputError('is encrypted; save it without a password', { file: zip.name });
  }
}

const TEXT_READERS = {
  docx: docxParagraphs,
  pptx: pptxParagraphs,
  'open-document': openDocumentParagraphs,
  epub: epubBlocks,
};

/** DOCX, PPTX, XLSX, OpenDocument and EPUB, which are all zip files. */
export async function* readZippedDocument(file: InputFile, options: ReadOptions): AsyncGenerator<Passage> {
  const zip = await openZip(file);
  try {
    const kind = officeKind(zip);
    if (!kind) throw new InputError('is an archive, not a document; unpack it', { file: file.name });
    await checkUnlocked(zip);
    if (kind === 'xlsx') yield* (await import('./table.ts')).readTableDocument(file, options);
    else yield* textPassages(TEXT_READERS[kind](zip));
  } catch (error) {
    if (!(error instanceof InputError) || error.location.file === file.name) throw error;
    const reason = /^is (encrypted|damaged)/.test(error.reason)
      ? error.reason
      : `is damaged: a part of it ${error.reason}`;
    throw new InputError(reason, { file: file.name }, { cause: error });
  } finally {
    await zip.close();
  }
}
