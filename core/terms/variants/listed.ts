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
    if (forms.has(candidate.form)) return true;
    if (routes.size === 0 || !routes.has(routingHash(candidate.form, language))) return false;
    const usage = { isAttested: () => true, isPlural: false };
    return forms.has(
      textOfAnalysis(dictionaryForm([phraseOf(candidate, language)], language, usage)).toLowerCase(),
    );
  };
}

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
  for (const { variantKey } of candidates.filter(citedIn(forms, language))) keys.add(variantKey);
  return (candidate) => keys.has(candidate.variantKey);
}
