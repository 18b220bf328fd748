import { normaliseLine } from '../text/normalise.ts';
import type { GlossaryEntry, Translation } from './entry.ts';

export type Verdict = 'accepted' | 'rejected';

/** A person's word on a translation of a term, or, with an empty target, on the term as a whole. */
export interface GlossaryDecision {
  source: string;
  target: string;
  verdict: Verdict;
  note: string | null;
}

export interface ReviewedTranslation extends Translation {
  verdict: Verdict | null;
  note: string | null;
}

export interface ReviewedEntry extends GlossaryEntry {
  /** From 1. */
  rank: number;
  /** That on the term as a whole; without one, a term with an accepted translation is accepted. */
  verdict: Verdict | null;
  note: string | null;
  translations: ReviewedTranslation[];
}

/** Decisions go by this form, so that they still apply when another variant becomes the preferred one. */
export function decisionForm(text: string): string {
  return normaliseLine(text).toLowerCase();
}

/** An entry with the decisions on any of its forms, latest last. A translation that only a person gave comes last. */
export function applyDecisions(
  entry: GlossaryEntry & { rank: number },
  decisions: GlossaryDecision[],
): ReviewedEntry {
  const translations = entry.translations.map(
    (found): ReviewedTranslation => ({ ...found, verdict: null, note: null }),
  );
  for (const { target, verdict, note } of decisions) {
    const form = decisionForm(target);
    const translation = translations.find(({ forms }) => forms.includes(form));
    if (translation) Object.assign(translation, { verdict, note });
    else if (form !== '' && verdict === 'accepted')
      translations.push({
        target,
        forms: [form],
        score: 0,
        probability: 0,
        frequency: 0,
        examples: [],
        verdict,
        note,
      });
  }
  const whole = decisions.findLast(({ target }) => target === '');
  const hasAccepted = translations.some(({ verdict }) => verdict === 'accepted');
  return {
    ...entry,
    translations,
    verdict: whole?.verdict ?? (hasAccepted ? 'accepted' : null),
    note: whole?.note ?? null,
  };
}

/** What an export holds of an entry: once it is accepted, only the translations that a person chose, or the first. */
export function standingTranslations({ verdict, translations }: ReviewedEntry): ReviewedTranslation[] {
  if (verdict === 'rejected') return [];
  const accepted = translations.filter((translation) => translation.verdict === 'accepted');
  const open = translations.filter((translation) => translation.verdict === null);
  if (accepted.length > 0) return accepted;
  return verdict === 'accepted' ? open.slice(0, 1) : open;
}
