import { readFile, writeFile } from 'node:fs/promises';
import { compareText } from '../../../core/text/compare.ts';
import { packagePath } from '../../io/package-path.ts';

/** A tagger's accuracy in percent, as `npm run bench:tagging` measured it. */
export interface Quality {
  upos: number;
  /** Of nouns and adjectives. */
  lemmas: number;
  /** The text, which the model never saw. */
  scoredOn: string;
}

const PATH = packagePath('models', 'taggers', 'quality.json');

/** By language. */
export async function readQuality(): Promise<Record<string, Quality | undefined>> {
  return JSON.parse(await readFile(PATH, 'utf8'));
}

/** Keeps what is recorded of other languages. */
export async function recordQuality(language: string, quality: Quality): Promise<void> {
  const all = Object.entries({ ...(await readQuality()), [language]: quality });
  await writeFile(
    PATH,
    `${JSON.stringify(Object.fromEntries(all.sort(([a], [b]) => compareText(a, b))), null, 2)}\n`,
  );
}
