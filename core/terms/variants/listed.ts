import type { Language } from '../../languages/language.ts';
import type { TermWord } from '../../text/token.ts';
import { textOfAnalysis } from '../analysis.ts';
import type { Candidate } from '../candidate.ts';
import { dictionaryForm } from '../dictionary-form/choose.ts';
import { phraseOf } from '../dictionary-form/citation.ts';
import { routingHash, variantKeyOf } from './keys.ts';

/** Tests whether a candidate is one of these lower-cased forms, as it is written or in its dictionary form. */
export function citedIn(forms: ReadonlySet<string>, language: Language): (candidate: Candidate) => boolean {
  const routes = new Set([...forms].map((form) => routingHash(form, language)));
  return (candidate) => {
    if (!routes.has(candidate.route)) return false;
    if (forms.has(candidate.form)) return true;
    const usage = { isAttested: () => true, isPlural: false };
    return forms.has(
      textOfAnalysis(dictionaryForm([phraseOf(candidate, language)], language, usage)).toLowerCase(),
    );
  };
}

/** Gives, of some candidates, those that are on a user's list or are variants of something on it. */
export function listedAmong(
  terms: readonly string[],
  language: Language,
): (candidates: readonly Candidate[]) => Candidate[] {
  if (terms.length === 0) return () => [];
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
  const isCited = citedIn(forms, language);
  return (candidates) => {
    const cited = new Set(candidates.filter(isCited).map(({ variantKey }) => variantKey));
    return candidates.filter(({ variantKey }) => keys.has(variantKey) || cited.has(variantKey));
  };
}
