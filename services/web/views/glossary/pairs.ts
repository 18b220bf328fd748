import type { GlossaryEntry, Translation, Verdict } from '../../api/types.ts';

/** With no target it is on the term as a whole. What is left out stays as it was. */
export interface PairDecision {
  target?: string;
  verdict?: Verdict | null;
  typed?: boolean;
  note?: string | null;
  definition?: string | null;
  seen?: {
    verdict?: Verdict | null;
    termVerdict?: Verdict | null;
    note?: string | null;
    definition?: string | null;
  };
}

/** Unlike its rank and its spelling, this outlives a new run. */
export const nameOf = ({ forms, source }: GlossaryEntry): string => forms[0] ?? source;

/** The translations that are not rejected: accepted ones first, and among equals what was typed. */
export function standing({ translations }: GlossaryEntry): Translation[] {
  const weight = ({ verdict, isTyped }: Translation): number => (verdict ? 2 : 0) + (isTyped ? 1 : 0);
  return translations.filter(({ verdict }) => verdict !== 'rejected').sort((a, b) => weight(b) - weight(a));
}

/** What was typed is marked so each time, and stays listed whatever its verdict. */
export function onTranslation({ target, isTyped }: Translation, verdict: Verdict | null): PairDecision {
  return { target, verdict, typed: isTyped || undefined };
}

export function onEntry(entry: GlossaryEntry, verdict: Verdict | null): PairDecision[] {
  const first = standing(entry).at(0);
  if (verdict === 'accepted' && first) return [onTranslation(first, verdict)];
  const decided = verdict === null ? entry.translations.filter((each) => each.verdict !== null) : [];
  return [...decided.map((each) => onTranslation(each, null)), { verdict }];
}

export const isSpelling = (text: string, { forms, target }: Translation): boolean =>
  forms.includes(text.toLowerCase()) || target.toLowerCase() === text.toLowerCase();

/** A verdict says which ones were shown, so that it replaces no colleague's unseen. */
export function withSeenVerdicts(entry: GlossaryEntry, decision: PairDecision): PairDecision {
  const { target, verdict } = decision;
  if (verdict === undefined) return decision;
  const shown = target === undefined ? entry : entry.translations.find((each) => isSpelling(target, each));
  return {
    ...decision,
    seen: { ...decision.seen, verdict: shown?.verdict ?? null, termVerdict: entry.verdict },
  };
}

/** Puts a typed translation in the place of the one that it was typed over. */
export function correction(entry: GlossaryEntry, before: string, after: string): PairDecision[] {
  const old = entry.translations.find(({ target }) => target === before);
  const typed: PairDecision[] = after ? [{ target: after, verdict: 'accepted', typed: true }] : [];
  if (!old || isSpelling(after, old)) return typed;
  if (after === '' && !old.isTyped) return [{ target: before, verdict: 'rejected' }];
  return old.verdict || old.isTyped ? [...typed, { target: before, verdict: null }] : typed;
}

/** What to show of an entry until the server has answered. */
export function expected(
  entry: GlossaryEntry,
  { target, typed, seen: _, ...changes }: PairDecision,
): GlossaryEntry {
  if (target === undefined) return { ...entry, ...changes };
  const blank = {
    target,
    forms: [],
    score: 0,
    probability: 0,
    frequency: 0,
    examples: [],
    note: null,
    verdict: null,
  };
  const isListed = entry.translations.some((each) => isSpelling(target, each));
  const translations = (isListed ? entry.translations : [...entry.translations, blank])
    .map((each) => (isSpelling(target, each) ? { ...each, ...changes, target, isTyped: !!typed } : each))
    .filter((each: Translation) => each.frequency > 0 || each.verdict || each.isTyped);
  const isAccepted = translations.some(({ verdict }) => verdict === 'accepted');
  const staysRejected = entry.verdict === 'rejected' && changes.verdict !== 'accepted';
  return { ...entry, translations, verdict: staysRejected ? 'rejected' : isAccepted ? 'accepted' : null };
}
