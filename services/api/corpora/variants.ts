import type { FoundTerm } from '../../../core/review/terms.ts';
import { compareText } from '../../../core/text/compare.ts';
import { knownTermsIn } from '../../../workers/extraction/termbase.ts';

/**
 * The first release's backups list every variant of a term, and no ranking that says which belong together. So those
 * that are inflections of one another are taken for one term, whose dictionary form is the shortest.
 */
export async function termsOfForms(forms: string[], language: string): Promise<Map<string, FoundTerm>> {
  const sorted = forms.toSorted((a, b) => a.length - b.length || compareText(a, b));
  const entries = sorted.map((text) => ({ sections: [{ language, terms: [{ text }] }] }));
  const known = await knownTermsIn(entries, language);
  const terms = new Map<string, FoundTerm>();
  for (const form of sorted) {
    const shorter = known.inflectionsOf(form).map((other) => terms.get(other));
    const term = shorter.find(Boolean) ?? { language, text: form, forms: [] };
    term.forms.push(form);
    terms.set(form, term);
  }
  return terms;
}
