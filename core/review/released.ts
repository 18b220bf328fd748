import type { Ledger } from './ledger.ts';
import { type FoundTerm, isBlank, newTerm, type Review } from './terms.ts';

/** A row of the first release, which kept a whole review under each form. */
export interface ReleasedDecision extends Review {
  form: string;
  decidedAt: string;
}

/**
 * Variants that say the same share an entry. Where an overruled variant says something else, a draft keeps that, so
 * every form reads as it did.
 */
export function carryOverTerms(
  ledger: Ledger,
  decisions: ReleasedDecision[],
  foundAs: (form: string) => FoundTerm,
): void {
  const entryIds = new Map<string, string>();
  const decided = new Set<string>();
  for (const decision of decisions.toSorted((a, b) => Date.parse(b.decidedAt) - Date.parse(a.decidedAt))) {
    const { form, verdict, preferred, note, definition, decidedAt } = decision;
    const found = foundAs(form);
    const text = preferred ?? found.text;
    const isAccepted = verdict === 'accepted' && !decided.has(found.forms[0]);
    decided.add(found.forms[0]);
    const key = JSON.stringify([text, note, definition]);
    let entry = ledger.entry(entryIds.get(key));
    if (!entry && (isAccepted || !isBlank({ preferred, note, definition }))) {
      entry = ledger.patch(ledger.create(found.language, newTerm({ ...found, text })), { note });
      entry = ledger.patchSection(entry, found.language, { definition });
      entryIds.set(key, entry.id);
    }
    if (entry && isAccepted) ledger.save({ ...entry, state: 'active' });
    ledger.put({
      corpusId: ledger.corpusId,
      languages: '',
      form,
      targetForm: '',
      verdict,
      entryId: entry?.id ?? null,
      language: found.language,
      found: found.text,
      target: '',
      note: null,
      wrote: entry ? text : null,
      isTyped: preferred !== null,
      decidedAt,
    });
  }
}
