import { InputError } from '../../core/errors.ts';
import { detectLanguage } from '../../core/languages/detect.ts';
import { primaryLanguage } from '../../core/text/language-code.ts';
import { type TokenStream, TokenStreamBuilder } from '../../core/text/token-stream.ts';
import { unpack } from '../io/archives/unpack.ts';
import type { InputFile } from '../io/input-file.ts';
import { loadAnalyser } from '../tagging/models/analyser.ts';
import type { Passage } from './passage.ts';
import { readDocument } from './read.ts';

const SAMPLE_CHARACTERS = 30_000;

export interface SmallCorpusOptions {
  /** For messages. */
  name: string;
  language?: string;
  encoding?: string;
  warn(message: string): void;
}

export interface SmallCorpus {
  language: string;
  /** By document id. */
  names: string[];
  stream: TokenStream;
}

/** Reads and tags documents in this process, and holds them in memory. */
export async function readSmallCorpus(
  files: AsyncIterable<InputFile>,
  options: SmallCorpusOptions,
): Promise<SmallCorpus> {
  const { names, documents } = await readAll(files, options);
  if (documents.length === 0) throw new InputError('holds no readable documents', { file: options.name });
  const language = options.language ?? detectLanguage(sampleOf(documents))?.language;
  if (language === undefined)
    throw new InputError('its language is unclear: give --lang', { file: options.name });

  const analyser = await loadAnalyser(language);
  const builder = new TokenStreamBuilder();
  for (const [id, passages] of documents.entries()) {
    let [part, offset] = [0, 0];
    for (const passage of passages) {
      if (passage.kind === 'boundary') part++;
      else if (passage.kind === 'sentences') builder.add(id, part, passage.sentences);
      else {
        builder.add(id, part, analyser.analyse(passage.text, offset));
        offset += passage.text.length + 1;
      }
    }
  }
  return { language: primaryLanguage(language), names, stream: builder.build() };
}

async function readAll(
  files: AsyncIterable<InputFile>,
  { language, encoding, warn }: SmallCorpusOptions,
): Promise<{ names: string[]; documents: Passage[][] }> {
  const names: string[] = [];
  const documents: Passage[][] = [];
  for await (const given of files) {
    for await (const file of unpack(given)) {
      try {
        if (file instanceof InputError) throw file;
        const passages: Passage[] = [];
        const reading = { language, encoding, warn: (message: string) => warn(`${file.name}: ${message}`) };
        for await (const passage of readDocument(file, reading)) passages.push(passage);
        names.push(file.name);
        documents.push(passages);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        warn(`${error.location.file ?? given.name}: skipped: ${error.reason}`);
      }
    }
  }
  return { names, documents };
}

/** Some of each document, since the first may be a stray. */
function sampleOf(documents: Passage[][]): string {
  const share = Math.ceil(SAMPLE_CHARACTERS / documents.length);
  const textOf = (passage: Passage) => {
    if (passage.kind === 'sentences')
      return passage.sentences
        .flat()
        .map(({ form }) => form)
        .join(' ');
    return passage.kind === 'text' ? passage.text : '';
  };
  return documents.map((passages) => passages.map(textOf).join('\n').slice(0, share)).join('\n');
}
