// The review of a corpus's glossary, as it reads from the termbase and writes to it.
import type { GlossaryEntry } from '../glossaries/entry.ts';
import { type GlossaryDecision, reviewOfTerm, type Verdict } from '../glossaries/review.ts';
import { isPermitted, sectionsIn, type Term, termsIn } from '../termbases/entry.ts';
import { joinTexts } from '../termbases/merge.ts';
import { isLive, type StoredEntry } from '../termbases/stored.ts';
import { spellingKey } from '../termbases/text.ts';
import type { Ledger } from './ledger.ts';
import { type FoundTerm, newTerm, prefer } from './terms.ts';
import type { FormVerdict } from './verdict.ts';

/** With an empty target, it is on the term as a whole. A verdict of null takes one back. */
export interface PairDecision {
  source: string;
  target: string;
  /** Without it, the earlier one stays. So it is with a note and a definition. */
  verdict?: Verdict | null;
  note?: string | null;
  /** Of the term as a whole. */
  definition?: string | null;
  typed?: boolean;
  seen?: SeenPair;
}

/** What a decision's author saw, as the glossary lists it. */
export interface SeenPair {
  verdict?: Verdict | null;
  /** That on the whole term, whose rejection an accepted translation overrules. */
  termVerdict?: Verdict | null;
  note?: string | null;
  definition?: string | null;
}

export interface FoundPair extends FoundTerm {
  languages: string;
  targetLanguage: string;
  translations: Pick<GlossaryEntry['translations'][number], 'target' | 'forms'>[];
}

type Decided = PairDecision & { verdict: Verdict | null };
type Named = Pick<StoredEntry, 'state' | 'content'>;

function termLike(entry: Named | undefined, language: string, forms: string[]): Term | undefined {
  const terms = entry ? termsIn(entry.content, language) : [];
  return (
    terms.find(({ text }) => forms.includes(text)) ??
    terms.find(({ text }) => forms.includes(spellingKey(text)))
  );
}

export function definitionOf(entry: Named | null | undefined, language: string): string | undefined {
  return entry ? sectionsIn(entry.content, language)[0]?.definition : undefined;
}

/** What the verdicts on one term, latest last, and their entries say now. The termbase has the last word. */
export function pairDecisionsOf(
  rows: { verdict: FormVerdict; entry: Named | null }[],
  targetLanguage: string,
): { source?: string; decisions: GlossaryDecision[] } {
  const decisions: GlossaryDecision[] = [];
  const named = rows.flatMap(({ verdict: { targetForm, wrote } }) => [targetForm, spellingKey(wrote ?? '')]);
  let source: string | undefined;
  for (const row of rows) {
    const { verdict, target, targetForm, note, isTyped, language, found } = row.verdict;
    const entry = row.entry && isLive(row.entry) ? row.entry : undefined;
    if (verdict !== 'accepted' || !entry) {
      const kept = targetForm === '' ? entry?.content.note : note;
      if (verdict !== 'accepted') decisions.push({ target, verdict, note: kept ?? null, isTyped });
      continue;
    }
    const head = termsIn(entry.content, language).find(isPermitted)?.text;
    if (head !== found) source = head;
    const term = termLike(entry, targetLanguage, [target, spellingKey(target)]);
    if (targetForm === '') decisions.push({ target: '', verdict, note: entry.content.note ?? null });
    else if (term) decisions.push({ target: term.text, verdict, note: term.usageNote ?? null, isTyped });
    for (const { text, usageNote = null } of termsIn(entry.content, targetLanguage).filter(isPermitted))
      if (!named.includes(spellingKey(text))) decisions.unshift({ target: text, verdict, note: usageNote });
  }
  return { source, decisions };
}

/** Decides on one source term, and on its translations. */
export class PairReview {
  private readonly ledger: Ledger;
  private readonly found: FoundPair;

  constructor(ledger: Ledger, found: FoundPair) {
    this.ledger = ledger;
    this.found = found;
  }

  /** A `released` decision is one that an earlier version stored, and it overrules no other. */
  decide(given: PairDecision, released?: { decidedAt: string }): void {
    if (given.seen && given.verdict !== undefined) this.checkVerdicts(given);
    const standing = this.verdicts([spellingKey(given.target)]).at(0);
    const decision = { verdict: standing?.verdict ?? null, ...given };
    const before = this.verdicts().map(({ entryId }) => entryId);
    const blank: FormVerdict = {
      corpusId: this.ledger.corpusId,
      languages: this.found.languages,
      form: spellingKey(decision.source),
      targetForm: '',
      verdict: decision.verdict,
      entryId: null,
      language: this.found.language,
      found: this.found.text,
      target: '',
      note: null,
      wrote: null,
      isTyped: false,
      decidedAt: released?.decidedAt ?? this.ledger.now,
    };
    if (decision.target === '') this.onTerm(decision, blank, released === undefined);
    else this.onTranslation(decision, blank);
    for (const id of new Set([...before, ...this.verdicts().map(({ entryId }) => entryId)]))
      this.ledger.settle(id);
  }

  private verdicts(targetForms?: string[]): FormVerdict[] {
    const all = this.ledger.on(this.found.forms, this.found.languages);
    return all.filter(({ targetForm }) => !targetForms || targetForms.includes(targetForm));
  }

  /** Of homonyms, the one that has the translation. */
  private known(targetForms: string[] = []): StoredEntry | undefined {
    const { ledger, found } = this;
    const homonyms = ledger.withTerm(found.language, [found.text, ...found.forms]);
    return (
      ledger.entryOf(this.verdicts()) ??
      homonyms.find((entry) => termLike(entry, found.targetLanguage, targetForms)) ??
      ledger.entryOf(ledger.on(found.forms)) ??
      homonyms.at(0)
    );
  }

  private entry(targetForms?: string[]): StoredEntry {
    return this.known(targetForms) ?? this.ledger.create(this.found.language, newTerm(this.found));
  }

  private holdsText(entry: StoredEntry | undefined): boolean {
    return Boolean(entry?.content.note || definitionOf(entry, this.found.language));
  }

  private noteClash(
    { source, seen, ...decision }: PairDecision,
    field: keyof SeenPair,
    current: string | null = null,
  ): void {
    if (seen?.[field] === undefined) return;
    this.ledger.checkSeen(
      { entry: this.known()?.id ?? '', term: source, field },
      { seen: seen[field], current, proposed: decision[field === 'termVerdict' ? 'verdict' : field] },
    );
  }

  private checkVerdicts(decision: PairDecision): void {
    const rows = this.verdicts()
      .toReversed()
      .map((verdict) => ({ verdict, entry: this.ledger.entry(verdict.entryId) ?? null }));
    const { decisions } = pairDecisionsOf(rows, this.found.targetLanguage);
    const listed = reviewOfTerm(this.found.translations, decisions);
    const key = spellingKey(decision.target);
    const own =
      decision.target === '' ? listed : listed.translations.find(({ forms }) => forms.includes(key));
    this.noteClash(decision, 'verdict', own?.verdict);
    if (own !== listed && decision.verdict === 'accepted' && listed.verdict === 'rejected')
      this.noteClash(decision, 'termVerdict', listed.verdict);
  }

  private addTranslation(entry: StoredEntry, text: string): StoredEntry {
    const { targetLanguage } = this.found;
    const status = termsIn(entry.content, targetLanguage).some(isPermitted) ? 'admitted' : 'preferred';
    return this.ledger.patchSection(entry, targetLanguage, { terms: [{ text, status }] });
  }

  /** Forgets a verdict, and takes its term out of the entry unless another verdict has accepted it too. */
  private takeBack(verdict: FormVerdict): void {
    const { ledger } = this;
    const { targetLanguage } = this.found;
    ledger.forget(verdict);
    const entry = ledger.entry(verdict.entryId);
    const term = entry && termsIn(entry.content, targetLanguage).find(({ text }) => text === verdict.wrote);
    if (!entry || !term) return;
    const isWanted = ({ verdict: said, targetForm, corpusId, languages }: FormVerdict): boolean =>
      said === 'accepted' &&
      languages === verdict.languages &&
      (targetForm === spellingKey(term.text) || (targetForm === '' && corpusId !== ledger.corpusId));
    if (ledger.naming(entry.id).some(isWanted)) return;
    const rest = ledger.patchSection(entry, targetLanguage, { terms: [{ text: term.text, remove: true }] });
    const next = termsIn(rest.content, targetLanguage).find(isPermitted);
    if (next && term.status === 'preferred') prefer(ledger, rest, targetLanguage, next.text);
  }

  /** An accepted term with no accepted translation stands with its first that is not rejected. */
  private implyTranslation(mayOverrule: boolean): void {
    const [whole] = this.verdicts(['']);
    const entry = this.ledger.entry(whole?.entryId);
    const { translations, targetLanguage } = this.found;
    if (whole?.verdict !== 'accepted' || !entry || termsIn(entry.content, targetLanguage).some(isPermitted))
      return;
    const rejections = (forms: string[]) =>
      this.verdicts(forms).filter(({ verdict }) => verdict === 'rejected');
    const typed = this.verdicts().find(({ isTyped, verdict }) => isTyped && verdict === null);
    const first =
      translations.find(({ forms }) => rejections(forms).length === 0) ??
      (mayOverrule ? translations.at(0) : undefined);
    const text = typed?.target ?? first?.target;
    if (text === undefined || termLike(entry, targetLanguage, [spellingKey(text)])) return;
    if (!typed)
      for (const rejection of rejections(first?.forms ?? []))
        this.ledger.put({ ...rejection, verdict: null });
    this.addTranslation(entry, text);
    this.ledger.put({ ...whole, wrote: text });
  }

  private onTerm(decision: Decided, blank: FormVerdict, mayOverrule: boolean): void {
    const { verdict, note, definition, seen } = decision;
    const { language } = this.found;
    const earlier = this.verdicts(['']);
    const wasLinked = this.ledger.entryOf(earlier) !== undefined;
    this.noteClash(decision, 'note', this.known()?.content.note);
    this.noteClash(decision, 'definition', definitionOf(this.known(), language));
    const id = (verdict === 'accepted' || note || definition || wasLinked ? this.entry() : undefined)?.id;
    for (const one of earlier) this.takeBack(one);
    let entry = this.ledger.entry(id);
    if (entry) {
      const unseen = note ? joinTexts(entry.content.note, note) : undefined;
      entry = this.ledger.patch(entry, { note: wasLinked || seen?.note !== undefined ? note : unseen });
      if (definition !== undefined) entry = this.ledger.patchSection(entry, language, { definition });
    }
    // A rejection names the entry of the accepted translations too, which it overrules.
    const isLinked = verdict === 'accepted' || this.holdsText(entry);
    const linked = isLinked ? entry : verdict && this.ledger.entryOf(this.verdicts());
    if (verdict || linked) this.ledger.put({ ...blank, entryId: linked?.id ?? null });
    this.implyTranslation(mayOverrule);
  }

  private onTranslation(decision: Decided, blank: FormVerdict): void {
    const { ledger } = this;
    const { targetLanguage, translations } = this.found;
    const key = spellingKey(decision.target);
    const ours = translations.find(({ forms }) => forms.includes(key));
    const forms = ours?.forms ?? [key];
    const earlier = this.verdicts(forms);
    const old = termLike(this.known(forms), targetLanguage, forms);
    const current = earlier.at(0)?.note ?? old?.usageNote ?? null;
    this.noteClash(decision, 'note', current);
    const note = decision.note === undefined ? current : decision.note;
    // Another spelling of our form is the person's, and another inflection only names it.
    const isRespelt = !ours || (key === spellingKey(ours.target) && decision.target !== ours.target);
    const isTyped = decision.typed ?? (decision.verdict !== null && earlier.some((one) => one.isTyped));
    const kept = earlier.find((one) => one.isTyped)?.target ?? old?.text;
    const target =
      decision.typed || (isRespelt && ours) ? decision.target : (kept ?? ours?.target ?? decision.target);
    const verdict = { ...blank, targetForm: spellingKey(target), target, isTyped };
    const [whole] = this.verdicts(['']);

    if (decision.verdict !== 'accepted') {
      for (const one of earlier) this.takeBack(one);
      if (whole?.wrote && decision.verdict) this.dropImplied(whole);
      if (decision.verdict || isTyped) ledger.put({ ...verdict, note });
      this.implyTranslation(false);
      return;
    }
    const { id } = this.entry(forms);
    if (whole?.wrote) this.dropImplied(whole);
    if (whole?.verdict === 'rejected') {
      if (this.holdsText(ledger.entry(whole.entryId))) ledger.put({ ...whole, verdict: null });
      else ledger.forget(whole);
    }
    let entry = ledger.entry(id) as StoredEntry;
    const present = termLike(entry, targetLanguage, [target, ...forms]);
    if (!present) entry = this.addTranslation(entry, target);
    const patch = { text: present?.text ?? target, rename: target, usageNote: note };
    entry = ledger.patchSection(entry, targetLanguage, { terms: [patch] });
    if (decision.typed && (!present || isPermitted(present))) prefer(ledger, entry, targetLanguage, target);
    for (const one of earlier) ledger.forget(one);
    const isOurs = !present || earlier.some(({ wrote }) => wrote === present.text);
    ledger.put({ ...verdict, entryId: id, wrote: isOurs ? target : null });
  }

  private dropImplied(whole: FormVerdict): void {
    this.takeBack(whole);
    this.ledger.put({ ...whole, wrote: null });
  }
}
