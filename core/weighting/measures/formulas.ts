/**
 * Frequency times inverse document frequency (Spärck Jones 1972). The 1 keeps the weight of a term that every
 * text has, which in a corpus on one subject is often the best term of all.
 */
export function tfIdf(frequency: number, documents: number, texts: number): number {
  return frequency * Math.log(1 + texts / documents);
}

/**
 * C-value (Frantzi, Ananiadou and Mima 2000): frequency, less the mean frequency of the longer candidates that
 * contain the term, weighted by length. The 1 gives single words a value (Barrón-Cedeño et al. 2009).
 */
export function cValue(
  words: number,
  frequency: number,
  containers: { count: number; frequency: number },
): number {
  return (1 + Math.log2(words)) * (frequency - containers.frequency / Math.max(1, containers.count));
}

export interface ContextWord {
  frequency: number;
  weight: number;
}

/**
 * NC-value (same paper): C-value, with credit for standing beside words that good terms stand beside. A context
 * word's weight is the share of the best terms that it accompanies.
 */
export function ncValue(cValueOfTerm: number, contexts: readonly ContextWord[]): number {
  return (
    0.8 * cValueOfTerm + 0.2 * contexts.reduce((sum, { frequency, weight }) => sum + frequency * weight, 0)
  );
}

/** ComboBasic (Astrakhantsev 2016) rewards length, frequency, and the candidates that contain the term or lie in it. */
export function comboBasic(words: number, frequency: number, containers: number, contained: number): number {
  return words * Math.log(frequency) + 0.75 * containers + 0.1 * contained;
}

export interface Sample {
  frequency: number;
  words: number;
}

/** Weirdness (Ahmad, Gillam and Tostevin 1999): how many times commoner it is here than in general language. */
export function weirdness(corpus: Sample, reference: Sample): number {
  return corpus.frequency / corpus.words / (reference.frequency / reference.words);
}

/** The log-likelihood ratio G² (Dunning 1993; Rayson and Garside 2000), made negative where the corpus has less of it. */
export function logLikelihood(corpus: Sample, reference: Sample): number {
  const rate = (corpus.frequency + reference.frequency) / (corpus.words + reference.words);
  const term = ({ frequency, words }: Sample) =>
    frequency > 0 ? frequency * Math.log(frequency / (words * rate)) : 0;
  return 2 * (term(corpus) + term(reference)) * Math.sign(corpus.frequency / corpus.words - rate);
}
