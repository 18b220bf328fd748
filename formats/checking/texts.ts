// What the files that are given to a check hold: parallel text, documents with their translations, or texts.
import { InputError } from '../../core/errors.ts';
import { textsOf } from '../../core/memories/pair.ts';
import { languageTag } from '../bilingual/languages.ts';
import { type BilingualUnit, readUnits, settleLanguages } from '../bilingual/read.ts';
import { type BilingualInput, findSources, type UnitSource } from '../bilingual/sources.ts';
import { alignSides } from '../memories/align-documents.ts';
import {
  readParagraphs,
  type SurveyedDocument,
  sentencesOf,
  surveyDocument,
} from '../memories/document-text.ts';
import { sortIntoSides } from '../memories/sides.ts';
import { guessLanguage, guessLanguages } from './languages.ts';
import { lineFinderOf } from './lines.ts';

export interface CheckedFile {
  /** Of a pair of files, the translation. */
  name: string;
  /** Two, or the only one. */
  languages: string[];
  units(): AsyncIterable<BilingualUnit> | Iterable<BilingualUnit>;
}

export interface TextOptions {
  source?: string;
  target?: string;
  /** Each file is a text in this language. */
  language?: string;
  /** Those of the terms, which settle a doubtful guess. */
  termLanguages: string[];
  warn(message: string, file?: string): void;
  beforeReading(name: string): Promise<void>;
}

type Found = CheckedFile | InputError;

/** These may have a comma on every line, but are never a table. */
const MARKED_UP = /\.(x?html?|md|markdown|rst|srt|vtt|pptx|odt|odp|epub|rtf|tex)(\.gz)?$/i;
const LONGEST_PARAGRAPH = 400;

async function orError<Value>(work: Promise<Value>): Promise<Value | InputError> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

async function parallelFile(
  source: UnitSource,
  options: TextOptions,
  name = source.name,
): Promise<CheckedFile> {
  const named = await settleLanguages(source, [options.source, options.target]);
  const languages = await guessLanguages(source, named, options);
  return { name, languages, units: () => readUnits(source, named) };
}

async function textFile(document: SurveyedDocument, options: TextOptions): Promise<CheckedFile> {
  const { input, name } = document;
  const paragraphs = document.paragraphs ?? (await readParagraphs(input, false));
  const given = options.language ?? options.target ?? options.source;
  const language = languageTag(
    given ?? document.languages[0] ?? guessLanguage(paragraphs.join('\n'), options, name),
  );
  const lineOf = await lineFinderOf(input);
  const segments = paragraphs.flatMap((paragraph) =>
    paragraph.length > LONGEST_PARAGRAPH
      ? sentencesOf([paragraph], language).map(({ text }) => text)
      : paragraph,
  );
  const units = (): BilingualUnit[] =>
    segments.filter(Boolean).map((text) => ({ line: lineOf(text), texts: [text, ''] }));
  return { name, languages: [language], units };
}

/** Two plain files with as many lines as each other are in step already. */
async function lineAligned(
  documents: SurveyedDocument[],
  options: TextOptions,
): Promise<CheckedFile | undefined> {
  if (documents.length !== 2 || documents.some(({ name }) => MARKED_UP.test(name))) return undefined;
  const [source, other] = await findSources(documents.map(({ input }) => input));
  if (other || source instanceof InputError) return undefined;
  const file = await orError(parallelFile(source, options, documents[1].name));
  return file instanceof InputError ? undefined : file;
}

async function* translatedDocuments(
  documents: SurveyedDocument[],
  options: TextOptions,
): AsyncGenerator<Found> {
  const problems: InputError[] = [];
  const warn = (message: string, file?: string): void => {
    if (/^(left over|skipped): /.test(message))
      problems.push(new InputError(message.replace(/^.*?: /, ''), { file }));
    else options.warn(message, file);
  };
  const sides = sortIntoSides(documents, { ...options, warn });
  const [source, target] = sides.languages;
  const inStep = await lineAligned(sides.documents.flat(), { ...options, source, target });
  if (inStep) yield inStep;
  else {
    for await (const pairs of alignSides(sides, { warn })) {
      const translation = documents.find(({ name }) => name === pairs[0]?.documents[1]);
      if (!translation) continue;
      const lineOf = await lineFinderOf(translation.input);
      const units = pairs.map(textsOf).map((texts) => ({ line: lineOf(texts[1]), texts }));
      yield { name: translation.name, languages: sides.languages, units: () => units };
    }
  }
  yield* problems;
}

async function* documentFiles(inputs: BilingualInput[], options: TextOptions): AsyncGenerator<Found> {
  const documents: SurveyedDocument[] = [];
  for (const input of inputs) {
    await options.beforeReading(input.file.name);
    const settings = { ...input.options, language: options.language };
    const document = await orError(surveyDocument({ ...input, options: settings }, false));
    if (document instanceof InputError) yield document;
    else documents.push(document);
  }
  const { language, source, target, termLanguages } = options;
  const languageOf = ({ languages, paragraphs = [], name }: SurveyedDocument): string =>
    languages[0] ?? guessLanguage(paragraphs.join('\n'), { termLanguages, warn: () => {} }, name);
  const isPairAskedFor = source !== undefined && target !== undefined;
  if (
    language === undefined &&
    documents.length > 1 &&
    (isPairAskedFor || new Set(documents.map(languageOf)).size > 1)
  ) {
    const [first, second] =
      documents.length === 2 && !source && !target ? documents.map(languageOf) : [source, target];
    try {
      yield* translatedDocuments(documents, { ...options, source: first, target: second });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const reason = `${error.reason}; to check texts in one language, add --lang`;
      yield new InputError(reason, { file: error.location.file ?? documents[0].name });
    }
    return;
  }
  const alone = `has one language, and no file goes with it; to check it alone, give --lang`;
  for (const document of documents)
    yield isPairAskedFor ? new InputError(alone, { file: document.name }) : await textFile(document, options);
}

/** Recognises each file by its content. One that cannot be used gives an error in its place. */
export async function* findTexts(inputs: BilingualInput[], options: TextOptions): AsyncGenerator<Found> {
  const documents: BilingualInput[] = [];
  const parallel: BilingualInput[] = [];
  for (const input of inputs) {
    await options.beforeReading(input.file.name);
    const isDocument =
      options.language !== undefined ||
      MARKED_UP.test(input.file.name) ||
      (await findSources([input]))[0] instanceof InputError;
    (isDocument ? documents : parallel).push(input);
  }
  for (const source of await findSources(parallel)) {
    const input = parallel.find(({ file }) => !(source instanceof InputError) && file.name === source.name);
    if (input) await options.beforeReading(input.file.name);
    const file = source instanceof InputError ? source : await orError(parallelFile(source, options));
    if (input && file instanceof InputError && file.reason.startsWith('has only one language'))
      documents.push(input);
    else yield file;
  }
  yield* documentFiles(documents, options);
}
