import { InputError } from '../../../core/errors.ts';
import { spanText, TokenStreamBuilder } from '../../../core/text/token-stream.ts';
import {
  type KeywordOptions,
  keywordsOf,
  type NamedKeyword,
  segmenterFor,
  textName,
} from '../../../core/weighting/keywords.ts';
import type { Segmenter } from '../../../core/weighting/segmenters.ts';
import { countWords, documentFrequencies, type Weights } from '../../../core/weighting/tf-idf.ts';
import { readDocument } from '../../../formats/documents/read.ts';
import { unpack } from '../../../formats/io/archives/unpack.ts';
import type { InputFile } from '../../../formats/io/input-file.ts';
import type { CorpusFlags } from '../client/flags.ts';
import { warn } from '../messages.ts';
import { documentsAt } from '../protected-files.ts';

/** TF-IDF with no database or tagger. Unlike a stored corpus, it counts empty and repeated files as documents. */
export async function keywordsOfFiles(
  paths: string[],
  flags: CorpusFlags,
  options: KeywordOptions,
): Promise<Iterable<NamedKeyword>> {
  const segment = segmenterFor(options);
  const texts: { document: string; counts: Weights }[] = [];
  for await (const found of documentsAt(paths)) {
    for await (const file of unpack(found)) {
      try {
        if (file instanceof InputError) throw file;
        const parts = await countFile(file, flags, segment);
        for (const [part, counts] of parts.entries())
          texts.push({ document: textName(file.name, part), counts });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        warn(`${error.location.file ?? found.name}: skipped: ${error.reason}`);
      }
    }
  }
  if (texts.length === 0) throw new InputError('holds no readable text', { file: paths.join(', ') });
  const collection = {
    documents: texts.length,
    frequencies: documentFrequencies(texts.map(({ counts }) => counts)),
  };
  return texts.flatMap(({ document, counts }) =>
    keywordsOf(counts, collection, options).map((keyword) => ({ document, ...keyword })),
  );
}

async function countFile(
  file: InputFile,
  { lang, encoding, column, sheet, tagset }: CorpusFlags,
  segment: Segmenter,
): Promise<Weights[]> {
  const options = {
    language: lang,
    encoding,
    column,
    sheet,
    tagset,
    warn: (message: string) => warn(`${file.name}: ${message}`),
  };
  const parts: Weights[] = [new Map()];
  for await (const passage of readDocument(file, options)) {
    const counts = parts[parts.length - 1];
    if (passage.kind === 'text') {
      countWords(segment(passage.text), counts);
    } else if (passage.kind === 'sentences') {
      const stream = new TokenStreamBuilder().add(0, 0, passage.sentences).build();
      countWords(segment(spanText(stream, 0, stream.tokens.length)), counts);
    } else if (counts.size > 0) {
      parts.push(new Map());
    }
  }
  return parts;
}
