import { type IdfType, inverseDocumentFrequency } from '../df/idf.ts';
import { compareText } from '../text/compare.ts';
import { letterNgrams, type Segmenter, splitBySpace, unicodeWords } from './segmenters.ts';
import { normalised, type Weights } from './tf-idf.ts';

/** `lemmas` takes the lemmas of content words from a tagger, and the rest take the text. */
export const SEGMENTER_NAMES = ['words', 'space', 'letters', 'lemmas'] as const;

export interface KeywordOptions {
  segmenter?: (typeof SEGMENTER_NAMES)[number];
  /** The length of a letter n-gram. */
  n?: number;
  /** By default `words` and `lemmas` are lower-cased, and the others are not. */
  lowerCase?: boolean;
  removePunctuation?: boolean;
  stopWords?: string[];
  normalize?: boolean;
  idfType?: IdfType;
  /** How many keywords a document gets. By default, all its words. */
  top?: number;
}

export interface Keyword {
  word: string;
  score: number;
  tf: number;
  /** Null where the reference does not know the word, which is then weighed as one in no document. */
  df: number | null;
  idf: number;
}

export type NamedKeyword = Keyword & { document: string };

export interface Collection {
  documents: number;
  frequencies: ReadonlyMap<string, number>;
}

export function segmenterFor(options: KeywordOptions): Segmenter {
  const { segmenter = 'words', n = 2, lowerCase = true } = options;
  if (segmenter === 'letters') return letterNgrams(n, options);
  if (segmenter === 'space') return splitBySpace(options);
  return (segmenter === 'words' ? unicodeWords : splitBySpace)({ ...options, lowerCase });
}

/** A document's words by TF-IDF, best first, then by frequency and in code point order. */
export function keywordsOf(counts: Weights, collection: Collection, options: KeywordOptions = {}): Keyword[] {
  const keywords = [...(options.normalize ? normalised(counts) : counts)].map(([word, tf]): Keyword => {
    const df = collection.frequencies.get(word) ?? null;
    const idf = inverseDocumentFrequency(df ?? 0, collection.documents, options.idfType);
    return { word, score: tf * idf, tf, df, idf };
  });
  keywords.sort((a, b) => b.score - a.score || b.tf - a.tf || compareText(a.word, b.word));
  return keywords.slice(0, options.top);
}

/** A file that holds several texts has them numbered from its second. */
export function textName(file: string, part: number): string {
  return part === 0 ? file : `${file}#${part + 1}`;
}
