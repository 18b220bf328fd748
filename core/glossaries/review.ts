import { spellingKey } from '../termbases/text.ts';
import type { GlossaryEntry, Translation } from './entry.ts';

export type Verdict = 'accepted' | 'rejected';

/** A person's word on a translation of a term, or, with an empty target, on the term as a whole. */
export interface GlossaryDecision {
  target: string;
  verdict: Verdict | null;
  note: string | null;
  /** A typed translation is listed whatever its verdict. */
  isTyped?: boolean;
}

export interface ReviewedTranslation extends Translation {
  verdict: Verdict | null;
  note: string | null;
  isTyped?: boolean;
}

export interface ReviewedEntry extends GlossaryEntry {
  /** From 1. */
  rank: number;
  /** That on the term as a whole; without one, a term with an accepted translation is accepted. */
  verdict: Verdict | null;
  note: string | null;
  translations: ReviewedTranslation[];
  /** The id of the termbase's entry that the review writes to. */
  entry?: string | null;
  definition?: string;
}

type Spelled = Pick<Translation, 'target' | 'forms'>;
type Reviewed<Found> = Found & Pick<ReviewedTranslation, 'verdict' | 'note' | 'isTyped'>;

/** An entry with the decisions on any of its forms, latest last. A translation that only a person gave comes last. */
export function applyDecisions(
  entry: GlossaryEntry & { rank: number },
  decisions: GlossaryDecision[],
): ReviewedEntry {
  return { ...entry, ...reviewOfTerm(entry.translations, decisions) };
}

/** What the decisions make of a term and the translations that were found. */
export function reviewOfTerm<Found extends Spelled>(
  found: Found[],
  decisions: GlossaryDecision[],
): Pick<ReviewedEntry, 'verdict' | 'note'> & { translations: Reviewed<Found | Translation>[] } {
  const translations = found.map(
    (one): Reviewed<Found | Translation> => ({ ...one, verdict: null, note: null }),
  );
  for (const { target, verdict, note, isTyped } of decisions) {
    const form = spellingKey(target);
    const translation = translations.find(({ forms }) => forms.includes(form));
    const isWritten = form !== '' && (verdict === 'accepted' || isTyped);
    if (translation)
      Object.assign(translation, { verdict, note }, isWritten && { target }, isTyped && { isTyped });
    else if (isWritten)
      translations.push({
        target,
        forms: [form],
        score: 0,
        probability: 0,
        frequency: 0,
        examples: [],
        verdict,
        note,
        ...(isTyped && { isTyped }),
      });
  }
  const whole = decisions.findLast(({ target }) => target === '');
  const hasAccepted = translations.some(({ verdict }) => verdict === 'accepted');
  return {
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
