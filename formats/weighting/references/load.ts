import { languageOf } from '../../../core/languages/registry.ts';
import { Endings, stemsOf } from '../../../core/matching/endings.ts';
import { LENGTH_REFERENCE, type Reference } from '../../../core/weighting/reference.ts';
import { readEndings } from '../../inflection/endings.ts';
import { fileAt, readBytes } from '../../io/input-file.ts';
import { packagePath } from '../../io/package-path.ts';
import { decodeTable } from './table.ts';
import { loadVectors } from './vectors.ts';

/** Marks the keys that are stems. Those with a space are phrases, and the rest words. */
export const STEM_MARK = '~';

const FOLDED: Record<string, string> = { ß: 'ss', ς: 'σ', ё: 'е', ş: 'ș', ţ: 'ț', '\u0307': '' };

const folded = (letter: string) => FOLDED[letter];

/** Levels the letters that writers, or the lists' case folding, spell in two ways. */
export function referenceKey(word: string): string {
  return word.replace(/[ßςёşţ]|\u0307/g, folded);
}

export function referencePath(language: string): string {
  return packagePath('models', 'references', `${language}.tsv.gz`);
}

let latest: { code: string; reference: Reference } | undefined;

/** What the package knows of a language's general vocabulary. The latest is kept, since several stages need it in turn. */
export async function loadReference(code: string): Promise<Reference> {
  if (latest?.code !== code) latest = { code, reference: await readReference(code) };
  return latest.reference;
}

/** Probabilities are stored as −10 ln p. */
async function readReference(code: string): Promise<Reference> {
  const { code: language, reference, stemmer, variants, inflection } = languageOf(code);
  if (!reference) return LENGTH_REFERENCE;
  const file = fileAt(referencePath(language));
  const [bytes, vectorOf, rules] = await Promise.all([
    readBytes(file),
    loadVectors(reference.hasVectors ? 'english' : 'cognates'),
    readEndings(language),
  ]);
  const lookUp = decodeTable(bytes, file.name);
  const endings = new Endings(rules.filter(({ wordClass }) => wordClass === 'NOUN'));
  const probability = (word: string) =>
    Math.exp(-(lookUp(referenceKey(variants.script(word))) ?? Infinity) / 10);
  return {
    wordProbability: probability,
    stemProbability: stemmer ? (stem) => probability(STEM_MARK + stem) : probability,
    floor: 1e-6,
    hasPhrase: reference.hasPhrases ? (phrase) => lookUp(phrase) !== undefined : undefined,
    lemmasOf(noun) {
      const lemmas: string[] = [];
      for (const stem of stemsOf(noun, inflection.suffixes))
        endings.apply(stem, (lemma) => lemmas.push(lemma));
      return lemmas;
    },
    vectorOf,
  };
}
