import { type BothSides, onBothSides } from '../alignment/bitext.ts';
import { UsageError } from '../errors.ts';
import type { Verdict } from '../glossaries/review.ts';
import { type SentenceLink, type Shape, sentencesIn } from './link.ts';
import { pairOf, type SentencePair } from './pair.ts';

/** A person's word that these sentences are one pair. It is found again by its text, so it outlives every run. */
export interface Correction extends Pick<SentencePair, 'documents' | 'from' | 'sentences'> {
  id: string;
  verdict: Verdict;
}

/** Finds a run of sentences in a text: the occurrence nearest to where it was, or else to where it is expected. */
function finderIn(text: string[]): (run: string[], was: number, expected: number) => number | undefined {
  const places = new Map<string, number[]>();
  for (const [i, sentence] of text.entries()) {
    if (!places.has(sentence)) places.set(sentence, []);
    places.get(sentence)?.push(i);
  }
  return (run, was, expected) => {
    const isAt = (start: number): boolean => run.every((sentence, i) => text[start + i] === sentence);
    if (isAt(was)) return was;
    return (places.get(run[0]) ?? [])
      .filter(isAt)
      .sort((a, b) => Math.abs(a - expected) - Math.abs(b - expected))[0];
  };
}

function correctionsOn(documents: BothSides<string>, corrections: readonly Correction[]): Correction[] {
  const swap = <Value>([first, second]: BothSides<Value>): BothSides<Value> => [second, first];
  return corrections.flatMap((one) => {
    const isIn = (names: BothSides<string>): boolean => names.every((name, i) => name === one.documents[i]);
    if (isIn(documents)) return one;
    return isIn(swap(documents)) ? { ...one, from: swap(one.from), sentences: swap(one.sentences) } : [];
  });
}

/**
 * The pairs of two documents, with people's corrections in the place of the links that they touch. What is left of
 * such a link is unlinked, and doubtful. A correction whose sentences have gone does nothing.
 */
export function correctedPairs(
  documents: BothSides<string>,
  texts: BothSides<string[]>,
  links: SentenceLink[],
  corrections: readonly Correction[],
): SentencePair[] {
  const find = texts.map(finderIn);
  const facing = links.flatMap((link) => sentencesIn(link)[0].map(() => link.from[1]));
  const owners = onBothSides(() => new Map<number, SentencePair>());
  for (const { id, from: was, sentences, verdict } of correctionsOn(documents, corrections)) {
    const source = find[0](sentences[0], was[0], was[0]);
    const target = find[1](sentences[1], was[1], facing[source ?? -1] ?? was[1]);
    if (source === undefined || target === undefined) continue;
    const from: BothSides<number> = [source, target];
    const own = sentencesIn({ from, to: onBothSides((side) => from[side] + sentences[side].length) });
    if (own.some((numbers, side) => numbers.some((number) => owners[side].has(number)))) continue;
    const pair = { documents, from, sentences, confidence: 1, verdict, correction: id };
    for (const side of [0, 1]) for (const number of own[side]) owners[side].set(number, pair);
  }

  const pairs = links.flatMap((link) => {
    const own = sentencesIn(link);
    if (own.every((numbers, side) => numbers.every((number) => !owners[side].has(number))))
      return pairOf(documents, texts, link);
    return own.flatMap((numbers, side) =>
      numbers.map((number) => {
        const from = onBothSides((other) => (other === side ? number : link.from[other]));
        const to = onBothSides((other) => from[other] + Number(other === side));
        return owners[side].get(number) ?? pairOf(documents, texts, { from, to, confidence: 0 });
      }),
    );
  });
  return [...new Set(pairs)];
}

/** Shares out the sentences of neighbouring pairs anew. Merging is one shape for two pairs, and splitting two for one. */
export function recut(
  pairs: SentencePair[],
  shapes: Shape[],
): Pick<SentencePair, 'documents' | 'from' | 'sentences'>[] {
  const [{ documents }] = pairs;
  const sides = onBothSides((side) => {
    const filled = pairs.filter(({ sentences }) => sentences[side].length > 0);
    filled.sort((a, b) => a.from[side] - b.from[side]);
    const start = (filled[0] ?? pairs[0]).from[side];
    const sentences: string[] = [];
    for (const pair of filled) {
      if (pair.from[side] !== start + sentences.length)
        throw new UsageError('the sentences of these pairs do not follow each other');
      sentences.push(...pair.sentences[side]);
    }
    if (pairs.some((pair) => pair.documents[side] !== documents[side]))
      throw new UsageError('these pairs are of different documents');
    if (shapes.reduce((sum, shape) => sum + shape[side], 0) !== sentences.length)
      throw new UsageError('the new pairs must hold exactly the sentences of the old');
    return { start, sentences };
  });
  return shapes.map((shape) => {
    const from = onBothSides((side) => sides[side].start);
    for (const side of [0, 1]) sides[side].start += shape[side];
    return {
      documents,
      from,
      sentences: onBothSides((side) => sides[side].sentences.splice(0, shape[side])),
    };
  });
}
