import { formsOfTerm, type RankedTerm, type Variant } from '../terms/ranked-term.ts';
import { looksLikeAcronym } from '../terms/variants/acronyms.ts';
import type { Upos } from '../text/token.ts';
import type { Verdict } from './review.ts';

/** With this limit, the memory that pairing takes does not grow with the corpus. */
export const MOST_TERMS = 50_000;
/** Terms fall off no faster than this in a memory so small that the ranker's cut-off keeps only a few. */
const LEAST_CUTOFF = 100;

export interface SourceTerm {
  text: string;
  forms: string[];
  partOfSpeech: Upos | null;
  frequency: number;
  /** 1 for the best term, and a half at the ranker's cut-off. */
  termhood: number;
  isName?: boolean;
  /** Such as "installed", which its infinitive says better. */
  isInflectedVerb?: boolean;
  isAccepted?: boolean;
}

/** A person's word on a term, under one of its lower-cased forms. */
export interface TermDecision {
  form: string;
  verdict: Verdict | null;
  preferred: string | null;
}

/** An acronym is a variant of its phrase, but has a translation of its own: "OMS" is for "WHO" alone. */
function apartFromAcronym(phrase: SourceTerm, variants: Variant[]): SourceTerm[] {
  const acronyms = variants.filter(
    ({ text }) => looksLikeAcronym(text) && 2 * text.length < phrase.text.length,
  );
  if (acronyms.length === 0) return [phrase];
  const forms = acronyms.map(({ form }) => form);
  const frequency = acronyms.reduce((sum, variant) => sum + variant.frequency, 0);
  return [
    {
      ...phrase,
      forms: phrase.forms.filter((form) => !forms.includes(form)),
      frequency: phrase.frequency - frequency,
    },
    { ...phrase, text: acronyms[0].text, forms, frequency },
  ];
}

/**
 * Gives, for each ranked term in turn, the terms to find translations for. The decisions come latest first, and the latest on any variant counts: a rejected
 * term is left out, an accepted one is as sure as the best, and a preferred form takes the place of ours.
 */
export function sourceTermsOf(
  cutoff: number,
  decisions: readonly TermDecision[],
): (ranked: RankedTerm) => SourceTerm[] {
  const places = new Map(decisions.map(({ form }, place) => [form, place]));
  let rank = -1;
  return ({ term, variants, words, frequency, isName }) => {
    rank++;
    const forms = formsOfTerm({ term, variants });
    const latest = Math.min(...forms.map((form) => places.get(form) ?? decisions.length));
    const { verdict, preferred } = decisions.at(latest) ?? {};
    const isAccepted = verdict === 'accepted';
    if (verdict === 'rejected' || (rank >= MOST_TERMS && !isAccepted)) return [];
    const whole: SourceTerm = {
      text: preferred ?? term,
      forms,
      partOfSpeech: words.length === 1 ? words[0].upos : 'NOUN',
      frequency,
      termhood: isAccepted ? 1 : 1 / (1 + rank / Math.max(cutoff, LEAST_CUTOFF)),
      isName,
      isInflectedVerb:
        words.length === 1 && words[0].upos === 'VERB' && words[0].lemma.toLowerCase() !== term.toLowerCase(),
      isAccepted,
    };
    return words.length > 1 && !isAccepted && !preferred ? apartFromAcronym(whole, variants) : [whole];
  };
}
