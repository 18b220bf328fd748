/** What an analyser knows of words apart from any sentence. Letter case does not count, and results are lower-case. */
export interface Vocabulary {
  /** Every lemma that the form may have as a noun, an adjective or a verb, the likelier first. Never empty. */
  lemmasOf(form: string): string[];
  /** Whether a dictionary has the form, or, unless it must have it whole, its last part as a compound. */
  knows(form: string, options?: { isWhole?: boolean }): boolean;
  /** The forms that the spelling dictionary makes of a lemma. Empty if it lacks the lemma, or there is none. */
  formsOf(lemma: string): string[];
}

/** For an analyser without a dictionary. */
export function emptyVocabulary(lowerCase: (text: string) => string): Vocabulary {
  return { lemmasOf: (form) => [lowerCase(form)], knows: () => false, formsOf: () => [] };
}
