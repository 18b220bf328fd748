import { inverseDocumentFrequency } from '../df/idf.ts';
import type { Segmenter } from './segmenters.ts';

/** A number for each word. A word that a document lacks has no entry. */
export type Weights = Map<string, number>;

export function countWords(words: Iterable<string>, counts: Weights = new Map()): Weights {
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

/** Each count as a share of them all. */
export function normalised(counts: Weights): Weights {
  let total = 0;
  for (const count of counts.values()) total += count;
  return new Map([...counts].map(([word, count]) => [word, count / total]));
}

export function tf(document: string, segment: Segmenter, { normalize = false } = {}): Weights {
  const counts = countWords(segment(document));
  return normalize ? normalised(counts) : counts;
}

/** In how many of the documents each word has an entry. */
export function documentFrequencies(documents: Iterable<Weights>): Weights {
  const frequencies: Weights = new Map();
  for (const document of documents) countWords(document.keys(), frequencies);
  return frequencies;
}

/** ln(N / df), from texts or from their term frequencies. Empty documents count towards N. */
export function idf(documents: (string | Weights)[], segment: Segmenter): Weights {
  const counts = documents.map((document) =>
    typeof document === 'string' ? tf(document, segment) : document,
  );
  const frequencies = [...documentFrequencies(counts)];
  return new Map(frequencies.map(([word, df]) => [word, inverseDocumentFrequency(df, documents.length)]));
}

/** The weights of each document, in order. `normalize` bears on tf alone. */
export function tfIdf(
  documents: string[],
  segment: Segmenter,
  options: { normalize?: boolean } = {},
): Weights[] {
  const counts = documents.map((document) => tf(document, segment, options));
  const rarity = idf(counts, segment);
  return counts.map(
    (one) => new Map([...one].map(([word, count]) => [word, count * (rarity.get(word) ?? 0)])),
  );
}
