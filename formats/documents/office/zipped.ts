import { InputError } from '../../../core/errors.ts';
import { type OfficeKind, officeKind } from '../../io/archives/office-kind.ts';
import { openZip, type Zip } from '../../io/archives/zip.ts';
import type { InputFile } from '../../io/input-file.ts';
import { requiredPart } from '../../io/office-parts.ts';
import { readText } from '../../io/text/decode.ts';
import type { Blocks } from '../blocks/block.ts';
import type { Passage, ReadOptions } from '../passage.ts';
import { textPassages } from '../passages.ts';

async function checkUnlocked(zip: Zip): Promise<void> {
  const manifest = zip.members.get('META-INF/manifest.xml');
  if (
    zip.members.has('META-INF/rights.xml') ||
    (manifest && (await readText(manifest)).includes('encryption-data'))
  ) {
    throw new InputError('is encrypted; save it without a password', { file: zip.name });
  }
}

const TEXT_READERS: Record<Exclude<OfficeKind, 'xlsx'>, (zip: Zip) => Promise<Blocks>> = {
  docx: async (zip) => (await import('./open-xml.ts')).docxBlocks(zip),
  pptx: async (zip) => (await import('./open-xml.ts')).pptxBlocks(zip),
  'open-document': async (zip) =>
    (await import('./open-document.ts')).openDocumentBlocks(requiredPart(zip, 'content.xml')),
  epub: async (zip) => (await import('./epub.ts')).epubBlocks(zip),
  idml: async (zip) => (await import('./idml.ts')).idmlBlocks(zip),
};

/** DOCX, PPTX, XLSX, OpenDocument, IDML and EPUB, which are all zip files. */
export async function* readZippedDocument(file: InputFile, options: ReadOptions): AsyncGenerator<Passage> {
  const zip = await openZip(file);
  try {
    const kind = officeKind(zip);
    if (!kind) throw new InputError('is an archive, not a document; unpack it', { file: file.name });
    await checkUnlocked(zip);
    if (kind === 'xlsx') yield* (await import('../table.ts')).readTableDocument(file, options);
    else yield* textPassages(await TEXT_READERS[kind](zip), options);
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
