import { InputError } from '../../core/errors.ts';
import { looksBilingual } from '../bilingual/recognise.ts';
import { decompressed } from '../io/archives/decompress.ts';
import { isOfficeFile } from '../io/compound-file.ts';
import { fileOf, type InputFile, readHead } from '../io/input-file.ts';
import { isPdf, unreadableReason } from '../io/signatures.ts';
import { readTextHead } from '../io/text/decode.ts';
import { looksLikeXml, rootElement } from '../io/text/recognise.ts';
import { isBackup } from '../own-outputs/recognise.ts';
import { looksLikeTable } from '../tables/recognise.ts';
import { looksLikeConllu } from '../tagging/conllu/read.ts';
import { looksLikeTreeTagger } from '../tagging/treetagger.ts';
import { readTermbase } from '../termbases/read.ts';
import type { FileKind } from './kinds.ts';

const HEAD_BYTES = 1 << 16;
const MOST_WORDS_IN_A_TERM = 5;
const SHARE_OF_TERMS = 0.8;

const words = new Intl.Segmenter('en', { granularity: 'word' });

function looksLikeTerm(text: string): boolean {
  if (text.length > 100 || /[.!?:。！？]$/.test(text)) return false;
  return [...words.segment(text)].filter(({ isWordLike }) => isWordLike).length <= MOST_WORDS_IN_A_TERM;
}

/** A table or a PO file may hold terms, sentences with their translations, or text in one language. */
async function kindByRecords(file: InputFile): Promise<FileKind> {
  const { format, entries, languages, guessed, table } = await readTermbase(file);
  const texts = entries.slice(0, 500).flatMap(({ sections }) => sections[0].terms[0]?.text ?? []);
  const isOfTerms = texts.length > 0 && texts.filter(looksLikeTerm).length >= SHARE_OF_TERMS * texts.length;
  const isOfRecords = table?.columns.some(({ heading }) => /^(text|content|body|abstract)$/i.test(heading));
  if (isOfRecords) return 'document';
  if (isOfTerms && texts.some((text) => /\p{L}/u.test(text))) return 'termbase';
  const isParallel = languages.length > 1 && !guessed.some((tag) => tag === 'und' || tag === 'mis');
  return isParallel || format === 'units' ? 'memory' : 'document';
}

async function kindByContent(file: InputFile): Promise<FileKind> {
  const bytes = await readHead(decompressed(file), HEAD_BYTES);
  if (isBackup(bytes)) return 'backup';
  // A database's first pages do not tell whose it is.
  if (/\.sdltb$/i.test(file.name)) return 'termbase';
  if (isOfficeFile(bytes)) return kindByRecords(file);
  if (bytes.length === 0 || isPdf(bytes) || unreadableReason(bytes)) return 'document';
  const head = await readTextHead(file, {});
  if (/^(martif|tbx|mtf)$/i.test(rootElement(head) ?? '')) return 'termbase';
  const start = fileOf(file.name, head);
  if (looksBilingual(head))
    return /^msgid\s/m.test(head) ? kindByRecords(start).catch(() => 'memory') : 'memory';
  if (looksLikeXml(head) || looksLikeConllu(head) || looksLikeTreeTagger(head)) return 'document';
  return /\.[ct]sv$/i.test(file.name) || looksLikeTable(head) ? kindByRecords(start) : 'document';
}

/** What a file is for, by its content. The start of a text file is enough. In doubt it is a document. */
export async function kindOfFile(file: InputFile): Promise<FileKind> {
  try {
    return await kindByContent(file);
  } catch (error) {
    // Whoever reads the file will say what is wrong with it.
    if (error instanceof InputError) return 'document';
    throw error;
  }
}
