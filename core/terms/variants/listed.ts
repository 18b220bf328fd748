import type { Language } from '../../languages/language.ts';
import type { TermWord } from '../../text/token.ts';
import type { Candidate } from '../candidate.ts';
import { variantKeyOf } from './keys.ts';

/** Tests whether a candidate is on a user's list, or is a variant of something on it. */
export function listedIn(
  terms: readonly string[],
  candidates: readonly Candidate[],
  language: Language,
): (candidate: Candidate) => boolean {
  const forms = new Set(terms.map((term) => term.toLowerCase()));
  const variantKey = variantKeyOf(language);
  const keys = new Set<string>();
  for (const form of forms) {
    // A list has no tags, but its terms are uninflected: each word is its own lemma.
    const words = form
      .split(/\s+|(?<=^\p{L}['’]|\s\p{L}['’])/u)
      .map((word): TermWord => ({ form: word, lemma: word, tag: '', upos: 'NOUN' }));
    keys.add(variantKey(words));
  }
  for (const candidate of candidates) if (forms.has(candidate.form)) keys.add(candidate.variantKey);
  return (candidate) => keys.has(candidate.variantKey);
}
