import type { Reference } from '../reference.ts';
import type { Word } from './word.ts';

const KEYWORDS = 100;
const BACKGROUND_WORDS = 5000;

type Vector = Float32Array;

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function unit(vector: Vector): Vector {
  const length = Math.sqrt(dot(vector, vector));
  return length < 1e-4 ? vector.fill(0) : vector.map((value) => value / length);
}

function centroid(vectors: Vector[]): Vector | undefined {
  if (vectors.length < 2) return vectors[0];
  const sum = new Float32Array(vectors[0].length);
  for (const vector of vectors) for (let i = 0; i < sum.length; i++) sum[i] += vector[i];
  return unit(sum);
}

/** A compound that has no vector of its own lies between its parts. */
export function vectorOf({ text, parts }: Word, reference: Reference): Vector | undefined {
  return (
    reference.vectorOf?.(text) ?? centroid(parts.flatMap((part) => reference.vectorOf?.(part.text) ?? []))
  );
}

/**
 * Sets how near each word is to the corpus's subject: the direction in which its keywords differ from its other
 * words. That lifts "court" and "judge" in a text on crime, though they are neither rare nor frequent.
 * `words` come commonest first.
 */
export function markTopicality(words: readonly Word[], reference: Reference): void {
  const isOpenClass = ({ counts }: Word) =>
    2 * (counts.noun + counts.adjective + counts.verb) > counts.frequency;
  const vectors = new Map<Word, Vector>();
  for (const word of words) {
    const vector = vectors.size < BACKGROUND_WORDS && isOpenClass(word) && vectorOf(word, reference);
    if (vector) vectors.set(word, vector);
  }
  const keyness = (word: Word) => word.specificity + Math.log(word.counts.frequency);
  const keywords = [...vectors]
    .filter(([{ counts, generality }]) => 2 * counts.noun > counts.frequency && generality !== 'noun')
    .sort(([a], [b]) => keyness(b) - keyness(a))
    .slice(0, Math.min(KEYWORDS, Math.ceil(vectors.size / 8)));
  const subject = centroid(keywords.map(([, vector]) => vector));
  const background = centroid([...vectors.values()]);
  if (!subject || !background) return;

  const shared = dot(subject, background);
  const direction = unit(subject.map((value, i) => value - shared * background[i]));
  for (const word of words) {
    const vector = vectors.get(word) ?? vectorOf(word, reference);
    word.hasVector = vector !== undefined;
    if (vector) word.topicality = dot(vector, direction);
  }
}
