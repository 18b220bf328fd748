import { AS_A_RULE, isKeyword } from './extent.ts';
import { type Rendering, shareOf, sumOf } from './rendering.ts';
import type { SourceTerm } from './source-terms.ts';
import { isPartOf } from './variants.ts';

/** A rival must be more than a slip of the aligner: it must reach one of these. */
const EVIDENCE = [
  { frequency: 2, probability: 0.2 },
  { frequency: 3, probability: 0.1 },
];
/** Everyday words have several senses, and are translated as each sentence needs. A phrase seldom has. */
const LEAST_TERMHOOD = { word: 0.5, phrase: 0.25 };
const LEAST_SOUND_SHARE = 0.5;
const LEAST_ROOT = 4;

/** The occurrences that surely translate the term, and no more. */
function soundCount(variants: Rendering[]): number {
  return sumOf(variants, 'alone') - sumOf(variants, 'mayBeLong');
}

/** Word for word they begin alike, as the aspects of a verb do: "избежать", "избегать". */
function shareRoots(first: Rendering, second: Rendering): boolean {
  const shareRoot = (a: string, b: string): boolean => {
    const length = Math.max(LEAST_ROOT, Math.ceil(Math.min(a.length, b.length) / 2));
    return a.slice(0, length) === b.slice(0, length);
  };
  return (
    first.words.length === second.words.length &&
    first.words.every((word, i) => shareRoot(word, second.words[i]))
  );
}

/**
 * Whether two translations of a term are a translator's two choices. A noun and a verb translate two uses of a word,
 * a phrase and its part differ by a missed link, and a keyword is not translated at all.
 */
export function areRivals(term: SourceTerm, pair: Rendering[][], paired: number): boolean {
  const [[usual], [other]] = pair;
  const isNoun = term.partOfSpeech === 'NOUN' || term.partOfSpeech === 'PROPN';
  const isOfItsClass = (variants: Rendering[]): boolean =>
    isNoun ? shareOf(variants, 'asNominal') >= AS_A_RULE : shareOf(variants, 'asNominal') <= 1 - AS_A_RULE;
  const isAttested = (variants: Rendering[]): boolean =>
    EVIDENCE.slice(isNoun ? 0 : 1).some(
      ({ frequency, probability }) =>
        soundCount(variants) >= frequency && sumOf(variants, 'frequency') >= probability * paired,
    );
  // As in "partition /boot" beside "partition de démarrage". A copied head is rather a word of both languages.
  const modifiers = term.text.toLowerCase().split(' ').slice(0, -1);
  const holdsKeyword = modifiers.some(
    (word) => other.words.includes(word) && !usual.words.some((own) => own.includes(word)),
  );
  return (
    term.termhood >= LEAST_TERMHOOD[term.text.includes(' ') ? 'phrase' : 'word'] &&
    !term.isInflectedVerb &&
    !holdsKeyword &&
    // "copie" is for "tree" only in "working tree".
    soundCount(pair[1]) >= LEAST_SOUND_SHARE * sumOf(pair[1], 'frequency') &&
    !shareRoots(usual, other) &&
    pair.every((variants) => isAttested(variants) && isOfItsClass(variants) && !isKeyword(variants)) &&
    !isPartOf(usual, other) &&
    !isPartOf(other, usual)
  );
}
