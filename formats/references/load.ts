import { primaryLanguage } from '../../core/text/language-code.ts';
import { NO_REFERENCE, type Reference } from '../../core/weighting/reference.ts';
import { fileAt, readBytes } from '../input-file.ts';
import { packagePath } from '../package-path.ts';
import { decodeTable } from './table.ts';

export const REFERENCE_LANGUAGES: readonly string[] = ['cs', 'de', 'en', 'es', 'fr', 'it', 'nl', 'pl', 'pt'];

/** Marks the keys that are stems. */
export const STEM_MARK = '~';

export function referencePath(language: string): string {
  return packagePath('models', 'references', `${language}.tsv.gz`);
}

/** The shipped word frequencies of a language. They are stored as −10 ln p. */
export async function loadReference(code: string): Promise<Reference> {
  const language = primaryLanguage(code);
  if (!REFERENCE_LANGUAGES.includes(language)) return NO_REFERENCE;
  const file = fileAt(referencePath(language));
  const lookUp = decodeTable(await readBytes(file), file.name);
  const probability = (key: string) => Math.exp(-(lookUp(key) ?? Infinity) / 10);
  return {
    wordProbability: probability,
    stemProbability: (stem) => probability(STEM_MARK + stem),
    floor: 1e-6,
  };
}
