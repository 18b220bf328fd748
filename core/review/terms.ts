// The review of a corpus's list of terms, as it reads from the termbase and writes to it.
import type { Verdict } from '../glossaries/review.ts';
import { stated } from '../termbases/categories.ts';
import { isPermitted, sectionsIn, type Term, termsIn } from '../termbases/entry.ts';
import { joinEntries, joinTexts } from '../termbases/merge.ts';
import { isLive, type StoredEntry } from '../termbases/stored.ts';
import { spellingKey } from '../termbases/text.ts';
import type { Ledger } from './ledger.ts';
import type { FormVerdict } from './verdict.ts';

/** What a person has said of a term. */
export interface Review {
  verdict: Verdict | null;
  preferred: string | null;
  note: string | null;
  definition: string | null;
}

/** A field that is left out stays as it was, and null clears it. */
export interface TermDecision extends Partial<Review> {
  form: string;
  seen?: Partial<Review>;
}

/** A term as the corpus has it: its dictionary form, and the lower-cased forms that are evidence of it. */
export interface FoundTerm {
  language: string;
  text: string;
  forms: string[];
  partOfSpeech?: string;
}

const NO_REVIEW: Review = { verdict: null, preferred: null, note: null, definition: null };

type Named = Pick<StoredEntry, 'state' | 'content'>;

/** An acceptance goes with its entry, and a rejection stays. */
export function reviewOf(
  { verdict, language, found, isTyped }: Pick<FormVerdict, 'verdict' | 'language' | 'found' | 'isTyped'>,
  entry: Named | null | undefined,
): Review {
  if (!entry) return { ...NO_REVIEW, verdict };
  if (!isLive(entry)) return { ...NO_REVIEW, verdict: verdict === 'rejected' ? verdict : null };
  const head = termsIn(entry.content, language).find(isPermitted)?.text ?? null;
  return {
    verdict,
    preferred: isTyped || head !== found ? head : null,
    note: entry.content.note ?? null,
    definition: sectionsIn(entry.content, language)[0]?.definition ?? null,
  };
}

export function isBlank(review: Partial<Review>): boolean {
  return !(review.verdict || review.preferred || review.note || review.definition);
}

export function newTerm({ text, partOfSpeech }: Pick<FoundTerm, 'text' | 'partOfSpeech'>): Term {
  return stated({ text, status: 'preferred', partOfSpeech });
}

/** Makes a term the preferred one of its language, and adds it if need be. */
export function prefer(ledger: Ledger, entry: StoredEntry, language: string, text: string): StoredEntry {
  const rivals = termsIn(entry.content, language).filter(
    (term) => term.status === 'preferred' && term.text !== text,
  );
  const demoted = rivals.reduce(
    (result, rival) =>
      ledger.patchSection(result, language, { terms: [{ text: rival.text, status: 'admitted' }] }),
    entry,
  );
  return ledger.patchSection(demoted, language, { terms: [{ text, status: 'preferred' }] });
}

interface Link {
  entry: StoredEntry;
  wrote: string | null;
}

function create(ledger: Ledger, found: FoundTerm, text: string): Link {
  return { entry: ledger.create(found.language, newTerm({ ...found, text })), wrote: text };
}

/** The entry of a term that a person has given a preferred form, or with null ours again. */
function renamed(ledger: Ledger, found: FoundTerm, link: Link | undefined, preferred: string | null): Link {
  const { language, forms } = found;
  const text = preferred ?? found.text;
  const has = ({ content }: StoredEntry, isIt: (term: Term) => boolean) =>
    termsIn(content, language).find(isIt);
  const spelling = (entry: StoredEntry) =>
    has(entry, (term) => term.text === text) ??
    has(entry, (term) => spellingKey(term.text) === spellingKey(text));
  const isOwn = link?.entry.reviewOf === ledger.corpusId;
  const isShared = link && ledger.naming(link.entry.id).some(({ form }) => !forms.includes(form));
  let { entry, wrote = null } = link ?? {};

  // Rows with one preferred form are one concept, and a row that is given another leaves it.
  const [namesake] = entry && spelling(entry) ? [] : ledger.withTerm(language, [text]);
  if (namesake && (!entry || isOwn)) {
    const rest =
      entry &&
      !isShared &&
      ledger.patchSection(entry, language, { terms: [{ text: wrote ?? found.text, remove: true }] });
    for (const verdict of ledger.on(forms))
      if (rest && verdict.entryId === rest.id) ledger.put({ ...verdict, entryId: namesake.id });
    entry = rest
      ? ledger.save({ ...namesake, content: joinEntries(namesake.content, rest.content) })
      : namesake;
    wrote = null;
  } else if (!entry || (isOwn && isShared && !spelling(entry))) return create(ledger, found, text);

  const same = spelling(entry);
  const ours = has(entry, (term) => term.text === wrote || (isOwn && term.text === found.text));
  if (same && preferred === null && !ours) return { entry, wrote };
  if (same && ours && same !== ours) {
    entry = ledger.patchSection(entry, language, { terms: [{ text: ours.text, remove: true }] });
    wrote = null;
  }
  const old = same ?? ours;
  // Only what a person typed respells a term that this review did not write.
  const written = preferred === null && same && same !== ours ? same.text : text;
  if (old) entry = ledger.patchSection(entry, language, { terms: [{ text: old.text, rename: written }] });
  return { entry: prefer(ledger, entry, language, written), wrote: !old || old === ours ? text : wrote };
}

function noteClashes(ledger: Ledger, decision: TermDecision, current: Review, entry: string): void {
  for (const field of ['verdict', 'preferred', 'note', 'definition'] as const) {
    ledger.checkSeen(
      { entry, term: decision.form, field },
      { seen: decision.seen?.[field], current: current[field], proposed: decision[field] },
    );
  }
}

export function decideTerm(ledger: Ledger, found: FoundTerm, decision: TermDecision): void {
  const { language, forms } = found;
  const { form, preferred } = decision;
  const earlier = ledger.on(forms, '');
  const latest =
    earlier.find((one) => one.form === form && one.decidedAt === earlier[0].decidedAt) ?? earlier.at(0);
  const seenEntry = ledger.entryOf(earlier);
  const standing = latest?.verdict === 'accepted' && latest.entryId && !seenEntry ? null : latest?.verdict;
  const verdict = decision.verdict === undefined ? (standing ?? null) : decision.verdict;
  const known =
    seenEntry ?? ledger.entryOf(ledger.on(forms)) ?? ledger.withTerm(language, [found.text, ...forms]).at(0);
  const view = {
    verdict: standing ?? null,
    language,
    found: latest?.found ?? found.text,
    isTyped: latest?.isTyped ?? false,
  };
  noteClashes(ledger, decision, reviewOf(view, known), known?.id ?? '');

  const needsEntry = verdict === 'accepted' || !isBlank({ ...decision, verdict: null });
  const wrote = earlier.find(({ entryId }) => entryId === known?.id)?.wrote ?? null;
  let link: Link | undefined = known && (seenEntry || needsEntry) ? { entry: known, wrote } : undefined;
  if (preferred || (preferred === null && seenEntry && view.isTyped))
    link = renamed(ledger, found, link, preferred);
  if (needsEntry) link ??= create(ledger, found, found.text);

  if (link) {
    const current = reviewOf(view, link.entry);
    // What the entry held before it was this term's, its reviewer may never have seen.
    const text = (field: 'note' | 'definition'): string | null | undefined => {
      const given = decision[field];
      const wasSeen = link?.entry.id === (decision.seen?.[field] === undefined ? seenEntry : known)?.id;
      return wasSeen ? given : given ? joinTexts(current[field] ?? undefined, given) : undefined;
    };
    const noted = ledger.patch(link.entry, { note: text('note') });
    link.entry = ledger.patchSection(noted, language, { definition: text('definition') });
  }

  const isTyped = preferred === undefined ? view.isTyped : preferred !== null;
  const isRenewed = preferred !== undefined || !seenEntry;
  const state = { verdict, language, found: isRenewed ? found.text : view.found, isTyped };
  const holdsText = link && !isBlank({ ...reviewOf(state, link.entry), verdict: null });
  const linked = verdict === 'accepted' || holdsText ? link : undefined;
  const shared = { ...state, entryId: linked?.entry.id ?? null, wrote: linked?.wrote ?? null };
  const own = { corpusId: ledger.corpusId, languages: '', form, targetForm: '', target: '', note: null };
  for (const other of [...ledger.on(forms, ''), { ...own, ...shared, decidedAt: ledger.now }]) {
    // A variant keeps a verdict that a later one has overruled, but no longer stands for the entry.
    if (
      other.form !== form &&
      verdict &&
      other.verdict &&
      other.verdict !== verdict &&
      other.decidedAt !== ledger.now
    )
      ledger.put({ ...other, entryId: null, wrote: null });
    else if (verdict || linked) ledger.put({ ...other, ...shared });
    else ledger.forget(other);
  }
  for (const id of new Set([...earlier.map(({ entryId }) => entryId), known?.id, link?.entry.id]))
    ledger.settle(id);
}
