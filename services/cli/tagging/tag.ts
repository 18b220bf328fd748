import { InputError, UsageError } from '../../../core/errors.ts';
import type { TaggingAnalyser } from '../../../core/tagging/tagging-analyser.ts';
import { checkLanguage } from '../../../core/text/language-code.ts';
import type { Sentence } from '../../../core/text/token.ts';
import type { ReadOptions } from '../../../formats/documents/passage.ts';
import { readPassages } from '../../../formats/documents/read.ts';
import { unpack } from '../../../formats/io/archives/unpack.ts';
import { inputFile } from '../../../formats/io/find-files.ts';
import { type InputFile, readBytes } from '../../../formats/io/input-file.ts';
import { checkEncoding } from '../../../formats/io/text/encodings.ts';
import type { ConlluSentence } from '../../../formats/tagging/conllu/sentence.ts';
import { tokensOf } from '../../../formats/tagging/conllu/tokens.ts';
import { formatConllu } from '../../../formats/tagging/conllu/write.ts';
import { analyserFromModel, loadAnalyser } from '../../../formats/tagging/models/analyser.ts';
import type { CorpusFlags } from '../client/flags.ts';
import { documentsAt } from '../files/protected-files.ts';
import type { OutputFlags } from '../flags.ts';
import { inform, warn } from '../messages.ts';
import { outputFormat, writeOutput } from '../output.ts';
import { DocumentTagger } from './document-tagger.ts';

export interface TagFlags extends CorpusFlags, OutputFlags {
  retag?: boolean;
}

interface TaggedBatch {
  language: string;
  sentences: ConlluSentence[];
}

const DETECTION_CHARACTERS = 20_000;

export async function tag(paths: string[], flags: TagFlags): Promise<void> {
  if (paths.length === 0) throw new UsageError('name files or folders, or a stored --corpus');
  const format = outputFormat(flags, ['conllu', 'naf']);
  if (flags.encoding) checkEncoding(flags.encoding);
  const batches = tagFiles(paths, flags, await chosenAnalyser(flags));
  await writeOutput(format === 'naf' ? asNaf(batches) : asConllu(batches), flags.out);
}

async function chosenAnalyser({ lang, tagger: model }: TagFlags): Promise<TaggingAnalyser | undefined> {
  const language = lang === undefined ? undefined : checkLanguage(lang);
  if (model === undefined) return language === undefined ? undefined : loadAnalyser(language);
  const analyser = analyserFromModel(await readBytes(await inputFile(model)), model);
  if (language === undefined || language === analyser.language) return analyser;
  throw new UsageError(`${model} is a model for "${analyser.language}", but --lang is "${language}"`);
}

/** A file that cannot be read is reported and passed over, unless no file can be. */
async function* tagFiles(
  paths: string[],
  flags: TagFlags,
  chosen?: TaggingAnalyser,
): AsyncGenerator<TaggedBatch> {
  const { encoding, column, sheet, tagset, allText, retag = false } = flags;
  const tagger = new DocumentTagger(retag);
  const noticed = new Set<TaggingAnalyser>();
  let failure: InputError | undefined;
  let anyRead = false;
  for await (const found of documentsAt(paths)) {
    for await (const file of unpack(found)) {
      try {
        if (file instanceof InputError) throw file;
        const settings = { encoding, column, sheet, tagset, allText, language: chosen?.language };
        const analyser = chosen ?? (await loadAnalyser(await languageOf(file, { ...settings, warn() {} })));
        if (analyser.notice && !noticed.has(analyser)) inform(analyser.notice);
        noticed.add(analyser);
        const options = { ...settings, warn: (message: string) => warn(`${file.name}: ${message}`) };
        for await (const sentences of tagger.read(file, analyser.withRoots ?? analyser, options))
          yield { language: analyser.language, sentences };
        anyRead = true;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (failure) warn(failure.message);
        failure = error;
      }
    }
  }
  if (!anyRead) throw failure ?? new InputError('there are no files to tag', { file: paths.join(', ') });
  if (failure) warn(failure.message);
}

async function languageOf(file: InputFile, options: ReadOptions): Promise<string> {
  const { LanguageTally } = await import('../../../core/languages/passages.ts');
  let sample = '';
  for await (const passage of readPassages(file, options)) {
    if (passage.kind === 'text') sample += `${passage.text}\n`;
    if (passage.kind === 'sentences') for (const { form } of passage.sentences.flat()) sample += `${form} `;
    if (sample.length >= DETECTION_CHARACTERS) break;
  }
  const tally = new LanguageTally();
  tally.add(sample);
  const detected = await tally.main();
  if (!detected)
    throw new InputError('has too little text to tell its language; add --lang', { file: file.name });
  if (!detected.confident)
    warn(`${file.name}: the language may be "${detected.language}"; add --lang if it is not`);
  return detected.language;
}

async function* asConllu(batches: AsyncIterable<TaggedBatch>): AsyncGenerator<string> {
  for await (const { sentences } of batches) yield sentences.map(formatConllu).join('');
}

/** NAF has one root and a layer for all words, so everything is held until the end. */
async function* asNaf(batches: AsyncIterable<TaggedBatch>): AsyncGenerator<string> {
  const { writeNaf } = await import('../../../formats/tagging/naf/write.ts');
  const sentences: Sentence[] = [];
  let language: string | undefined;
  for await (const batch of batches) {
    language ??= batch.language;
    for (const sentence of batch.sentences) sentences.push(tokensOf(sentence));
  }
  yield* writeNaf(sentences, { language: language ?? 'und' });
}
