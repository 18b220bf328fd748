import { InputError } from '../../core/errors.ts';
import { detectLanguage } from '../../core/languages/detect.ts';
import { languageOf } from '../../core/languages/registry.ts';
import { landmarksOf, type Profile } from '../../core/memories/document-pairs.ts';
import type { TextSentence } from '../../core/memories/link.ts';
import { normaliseLine } from '../../core/text/normalise.ts';
import { splitSentences } from '../../core/text/sentences.ts';
import type { BilingualInput } from '../bilingual/sources.ts';
import { readPassages } from '../documents/read.ts';
import { decompressed } from '../io/archives/decompress.ts';
import { isOfficeFile } from '../io/compound-file.ts';
import { readHead } from '../io/input-file.ts';
import { isPdf, unreadableReason } from '../io/signatures.ts';
import { readLineBatches } from '../io/text/decode.ts';

const HEAD_BYTES = 1 << 12;
/** Two documents are aligned in memory. This is more than War and Peace. */
const MOST_CHARACTERS = 5_000_000;
/** A manual has listings and untranslated parts, so its language is put to the vote. */
const VOTES = { most: 9, characters: 1500, shortestProse: 30 };

/** A document that has been read once. */
export interface SurveyedDocument extends Profile {
  input: BilingualInput;
  /** Those that some part of it is surely in, the commonest first. */
  languages: string[];
  /** The likeliest, however unsure. */
  guess?: string;
  /** Kept while memory allows, to save a second reading. */
  paragraphs?: string[];
}

/** Lines that count up from 0 or 1 before a tab are numbered, and equal numbers would pass for equal content. */
function withoutLineNumbers(lines: string[]): string[] {
  const isNumbered = [0, 1].some((first) => lines.every((line, i) => line.startsWith(`${first + i}\t`)));
  return isNumbered ? lines.map((line) => line.slice(line.indexOf('\t'))) : lines;
}

async function* lineBatches({ file, options }: BilingualInput): AsyncGenerator<string[]> {
  const head = await readHead(decompressed(file), HEAD_BYTES);
  const reason =
    isOfficeFile(head) || isPdf(head) ? 'is not plain text; leave out --sentences' : unreadableReason(head);
  if (reason) throw new InputError(reason, { file: file.name });
  yield* readLineBatches(file, options);
}

async function* paragraphBatches({ file, options }: BilingualInput): AsyncGenerator<string[]> {
  const { source, target, warn = () => {}, ...settings } = options;
  for await (const passage of readPassages(file, { ...settings, warn })) {
    if (passage.kind === 'text') yield passage.text.split('\n');
    if (passage.kind === 'sentences')
      yield passage.sentences.map((tokens) => tokens.map(({ form }) => form).join(' '));
  }
}

/** A document's paragraphs, headings and cells; or, `byLine`, its very lines, the empty ones too. */
export async function readParagraphs(input: BilingualInput, byLine: boolean): Promise<string[]> {
  const batches: string[][] = [];
  let characters = 0;
  for await (const batch of byLine ? lineBatches(input) : paragraphBatches(input)) {
    batches.push(batch);
    for (const { length } of batch) characters += length + 1;
    if (characters > MOST_CHARACTERS)
      throw new InputError(
        `has over ${MOST_CHARACTERS.toLocaleString('en')} characters, too many to align at once; split it into chapters`,
        { file: input.file.name },
      );
  }
  return byLine ? withoutLineNumbers(batches.flat()).map(normaliseLine) : batches.flat();
}

function languagesIn(paragraphs: string[]): Pick<SurveyedDocument, 'languages' | 'guess'> {
  const long = paragraphs.filter(({ length }) => length >= VOTES.shortestProse).join('\n');
  const text = long.length > VOTES.characters ? long : paragraphs.join('\n');
  const count = Math.min(VOTES.most, Math.ceil(text.length / VOTES.characters));
  const votes = new Map<string, number>();
  for (let i = 0; i < count; i++) {
    const found = detectLanguage(text.slice((i * text.length) / count, ((i + 1) * text.length) / count));
    if (found?.confident) votes.set(found.language, (votes.get(found.language) ?? 0) + 1);
  }
  const languages = [...votes].sort((a, b) => b[1] - a[1]).map(([language]) => language);
  return { languages, guess: languages[0] ?? detectLanguage(text)?.language };
}

export async function surveyDocument(input: BilingualInput, byLine: boolean): Promise<SurveyedDocument> {
  const { name } = input.file;
  const paragraphs = await readParagraphs(input, byLine);
  const characters = paragraphs.reduce((sum, { length }) => sum + length, 0);
  if (characters === 0) throw new InputError('has no text', { file: name });
  return {
    name,
    input,
    characters,
    paragraphs,
    landmarks: landmarksOf(paragraphs),
    ...languagesIn(paragraphs),
  };
}

export function sentencesOf(paragraphs: string[], language: string): TextSentence[] {
  const { conventions } = languageOf(language);
  return paragraphs.flatMap((paragraph) => {
    const starts = Array.from(splitSentences(paragraph, conventions), ([first]) => first.start);
    return starts.map((start, i) => ({
      text: paragraph.slice(start, starts[i + 1]).trim(),
      endsParagraph: i === starts.length - 1,
    }));
  });
}
