import { InputError } from '../../core/errors.ts';
import { looksBilingual } from '../bilingual/recognise.ts';
import { decompressed } from '../io/archives/decompress.ts';
import { isTar } from '../io/archives/tar.ts';
import { isZip } from '../io/archives/zip.ts';
import { isCompoundFile } from '../io/compound-file.ts';
import { type InputFile, readHead } from '../io/input-file.ts';
import { isPdf, isRtf, unreadableReason } from '../io/signatures.ts';
import { readTextHead } from '../io/text/decode.ts';
import * as signs from '../io/text/recognise.ts';
import { stringFormatOf } from '../strings/recognise.ts';
import { looksLikeConllu } from '../tagging/conllu/read.ts';
import { looksLikeTreeTagger } from '../tagging/treetagger.ts';
import { looksLikeFs } from '../treebanks/fs/recognise.ts';
import { looksLikePml } from '../treebanks/pml/recognise.ts';
import {
  looksLikeAsciiDoc,
  looksLikeLatex,
  looksLikeRestructuredText,
  unreadMarkup,
} from './markup/recognise.ts';
import type { DocumentReader, Passage, ReadOptions } from './passage.ts';
import { readPlainText } from './plain-text.ts';
import { withRoles } from './roles.ts';

const HEAD_BYTES = 1 << 16;

interface Format {
  /** A reader is loaded only when it is needed. */
  load(): Promise<DocumentReader>;
  /** Whether it is normal for a file to hold no text, as a treebank's schema does. */
  mayBeEmpty?: boolean;
}

interface TextFormat extends Format {
  matches(head: string, options: ReadOptions, fileName: string): boolean | Promise<boolean>;
}

function hasRoot(name: RegExp): (head: string) => boolean {
  return (head) => name.test(signs.rootElement(head) ?? '');
}

const BILINGUAL: Format = { load: async () => (await import('./bilingual.ts')).readBilingualDocument };

/** The first that matches wins, so the more particular come first. */
const TEXT_FORMATS: TextFormat[] = [
  { matches: signs.looksLikeMail, load: async () => (await import('./mail.ts')).readMail },
  { matches: signs.looksLikeSubStation, load: async () => (await import('./subtitles.ts')).readSubStation },
  { matches: looksBilingual, ...BILINGUAL },
  {
    matches: looksLikeConllu,
    load: async () => (await import('./conllu.ts')).readConlluDocument,
  },
  {
    matches: looksLikeTreeTagger,
    load: async () => (await import('./treetagger.ts')).readTreeTaggerDocument,
  },
  {
    matches: (head) => looksLikePml(head) || looksLikeFs(head),
    load: async () => (await import('./treebank.ts')).readTreebankDocument,
    mayBeEmpty: true,
  },
  {
    matches: hasRoot(/^[KN]AF$/),
    load: async () => (await import('./naf.ts')).readNafDocument,
  },
  {
    matches: hasRoot(/^(martif|tbx)$/i),
    load: async () => (await import('./termbase.ts')).readTbxDocument,
  },
  {
    // JSON may hold records instead, and its own reader tells.
    matches: (head, _, name) => ![undefined, 'JSON'].includes(stringFormatOf(head, name)?.name),
    load: async () => (await import('./strings.ts')).readStringsDocument,
  },
  { matches: signs.looksLikeSubtitles, load: async () => (await import('./subtitles.ts')).readSubtitles },
  {
    matches: (head) => /<office:document\s/.test(head) && signs.rootElement(head) === 'document',
    load: async () => (await import('./office/open-document.ts')).readFlatOpenDocument,
  },
  { matches: signs.looksLikeHtml, load: async () => (await import('./markup/html.ts')).readHtml },
  { matches: signs.looksLikeXml, load: async () => (await import('./markup/generic-xml.ts')).readGenericXml },
  {
    matches: signs.looksLikeTaggedText,
    load: async () => (await import('./markup/tagged-text.ts')).readTaggedText,
  },

  {
    matches: (head) => signs.looksLikeJsonLines(head) || signs.looksLikeJson(head),
    load: async () => (await import('./json.ts')).readJson,
  },
  { matches: looksLikeLatex, load: async () => (await import('./markup/latex.ts')).readLatex },
  {
    matches: looksLikeRestructuredText,
    load: async () => (await import('./markup/restructured-text.ts')).readRestructuredText,
  },
  { matches: looksLikeAsciiDoc, load: async () => (await import('./markup/asciidoc.ts')).readAsciiDoc },
  {
    matches: async (head, { column }) =>
      (column !== undefined || signs.mayBeTable(head)) &&
      (await import('../tables/recognise.ts')).looksLikeTable(head, column),
    load: async () => (await import('./table.ts')).readTableDocument,
  },
  { matches: signs.looksLikeMarkdown, load: async () => (await import('./markup/markdown.ts')).readMarkdown },
];

async function recognise(file: InputFile, options: ReadOptions): Promise<Format> {
  const bytes = await readHead(decompressed(file), HEAD_BYTES);
  if (isZip(bytes)) return { load: async () => (await import('./office/zipped.ts')).readZippedDocument };
  if (isTar(bytes)) throw new InputError('is an archive, not a document; unpack it', { file: file.name });
  if (isPdf(bytes)) return { load: async () => (await import('./pdf/read.ts')).readPdf };
  if (looksBilingual(bytes)) return BILINGUAL;
  if (isRtf(bytes)) return { load: async () => (await import('./office/rtf.ts')).readRtf };
  if (isCompoundFile(bytes))
    return { load: async () => (await import('./office/compound.ts')).readCompoundDocument };
  const reason = bytes.length === 0 ? 'is empty' : unreadableReason(bytes);
  if (reason) throw new InputError(reason, { file: file.name });
  const head = await readTextHead(file, options);
  for (const format of TEXT_FORMATS) if (await format.matches(head, options, file.name)) return format;
  // The name counts only against a file: a failed download saved as report.pdf is not the report.
  const ending = /\.(pdf|docx?|pptx|xlsx?|odt|rtf|idml|zip)$/i.exec(file.name)?.[1];
  if (ending)
    options.warn(`is not the ${ending.toUpperCase()} file that its name says; it was read as plain text`);
  const markup = unreadMarkup(head);
  if (markup)
    options.warn(`looks like ${markup}, whose marks were read as prose; convert it to HTML or text`);
  return { load: async () => readPlainText };
}

/** The one way in: recognises a file's format by its content, whatever its name, and yields its text. */
export async function* readPassages(file: InputFile, options: ReadOptions): AsyncGenerator<Passage> {
  const format = await recognise(file, options);
  const read = await format.load();
  let isEmpty = true;
  for await (const passage of read(file, options)) {
    isEmpty = false;
    yield passage;
  }
  if (isEmpty && !format.mayBeEmpty) options.warn('has no text');
}

/** The same, with the roles that only the wording shows. Terms depend on them. */
export function readDocument(file: InputFile, options: ReadOptions): AsyncGenerator<Passage> {
  return withRoles(readPassages(file, options), options);
}
