import { readFileSync } from 'node:fs';
import { packagePath } from '../../formats/io/package-path.ts';

const segments = [
  ...readFileSync(packagePath('examples', 'memory.tmx'), 'utf8').matchAll(/<seg>(.*?)<\/seg>/g),
];

/** The example memory's English sentences with their French, but for those with markup. */
export const SENTENCE_PAIRS = segments
  .flatMap(([, source], i) => (i % 2 === 0 ? [[source, segments[i + 1][1]]] : []))
  .filter((pair) => pair[0] !== pair[1] && pair.every((text) => /^[^<&.]+\.$/.test(text)));

/** A side of some pairs as running text. The two sides have paragraphs of different lengths. */
export function proseOf(pairs, side) {
  return `${pairs
    .map((pair, i) => pair[side] + ((i + 1) % (3 + side) === 0 ? '\n\n' : ' '))
    .join('')
    .trim()}\n`;
}

export function translatedDocuments() {
  return { 'manual.en.txt': proseOf(SENTENCE_PAIRS, 0), 'manual.fr.txt': proseOf(SENTENCE_PAIRS, 1) };
}

/** One pair goes together by its name, and one only by its content. */
export function translatedFolders() {
  const [first, second] = [SENTENCE_PAIRS.slice(0, 25), SENTENCE_PAIRS.slice(25)];
  return {
    'en/pump.txt': proseOf(first, 0),
    'fr/pump.txt': proseOf(first, 1),
    'en/service.txt': proseOf(second, 0),
    'fr/entretien.txt': proseOf(second, 1),
  };
}
