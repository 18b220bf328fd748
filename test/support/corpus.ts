import { readdirSync, readFileSync } from 'node:fs';
import { packagePath } from '../../formats/io/package-path.ts';

export const EXAMPLE_CORPUS = packagePath('examples', 'corpus');

/** Name → text. */
export const exampleFiles = Object.fromEntries(
  readdirSync(EXAMPLE_CORPUS).map((name) => [
    name,
    readFileSync(packagePath('examples', 'corpus', name), 'utf8'),
  ]),
);

/** Whole numbers below a bound, the same for the same seed. */
export function seededRandom(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

const sentences = Object.values(exampleFiles)
  .join('\n')
  .match(/[A-Z][^.\n]+\./g);

/** Documents of the example corpus's sentences, drawn at random. `lengths` gives each one's number of sentences. */
export function drawnCorpus(lengths, seed = 1) {
  const random = seededRandom(seed);
  const document = (length) => Array.from({ length }, () => sentences[random(sentences.length)]).join('\n\n');
  return Object.fromEntries(
    lengths.map((length, i) => [`document-${seed}-${String(i).padStart(3, '0')}.txt`, document(length)]),
  );
}
