import { termKeys } from '../termbases/concepts.ts';
import { type Entry, primaryOf, sectionsIn, type Term } from '../termbases/entry.ts';
import type { Conflict } from '../termbases/merge.ts';
import { applyPatch, type EntryPatch, type SectionPatch } from '../termbases/patch.ts';
import { isLive, newEntry, type StoredEntry } from '../termbases/stored.ts';
import { spellingKey } from '../termbases/text.ts';
import { type FormVerdict, type VerdictChanges, verdictKey } from './verdict.ts';

class Groups<Item> {
  private readonly groups = new Map<string, Set<Item>>();

  add(key: string, item: Item): void {
    this.groups.set(key, (this.groups.get(key) ?? new Set<Item>()).add(item));
  }

  delete(key: string, item: Item): void {
    this.groups.get(key)?.delete(item);
  }

  get(key: string): Item[] {
    return [...(this.groups.get(key) ?? [])];
  }
}

export interface LedgerContents {
  corpusId: number;
  /** Those on the forms under review, and those of any corpus that name one of the entries. */
  verdicts: FormVerdict[];
  entries: StoredEntry[];
  /** The termbase's tag for a language, such as `fr-FR` for `fr`. */
  tagFor(language: string): string;
}

/** The verdicts and entries that some decisions may touch, and what the decisions have done to them. */
export class Ledger {
  readonly corpusId: number;
  readonly conflicts: (Conflict & { entry: string })[] = [];
  private readonly loaded: LedgerContents;
  private readonly verdicts = new Map<string, FormVerdict>();
  private readonly entries = new Map<string, StoredEntry>();
  private readonly verdictsByForm = new Groups<FormVerdict>();
  private readonly verdictsByEntry = new Groups<FormVerdict>();
  private readonly idsByTerm = new Groups<string>();
  private clock: number;

  constructor(loaded: LedgerContents) {
    this.loaded = loaded;
    this.corpusId = loaded.corpusId;
    for (const verdict of loaded.verdicts) this.put(verdict);
    for (const entry of loaded.entries) this.save(entry);
    this.clock = loaded.verdicts.reduce(
      (last, { decidedAt }) => Math.max(last, Date.parse(decidedAt) + 1),
      Date.now(),
    );
  }

  /** Later than every verdict that was loaded, whichever server's clock dated it. */
  get now(): string {
    return new Date(this.clock).toISOString();
  }

  /** The corpus's verdicts on any of some forms, latest first. */
  on(forms: string[], languages?: string): FormVerdict[] {
    return forms
      .flatMap((form) => this.verdictsByForm.get(`${this.corpusId} ${form}`))
      .filter((verdict) => languages === undefined || verdict.languages === languages)
      .sort((a, b) => Date.parse(b.decidedAt) - Date.parse(a.decidedAt));
  }

  naming(entryId: string): FormVerdict[] {
    return this.verdictsByEntry.get(entryId);
  }

  put(verdict: FormVerdict): void {
    this.forget(verdict);
    this.verdicts.set(verdictKey(verdict), verdict);
    this.verdictsByForm.add(`${verdict.corpusId} ${verdict.form}`, verdict);
    if (verdict.entryId) this.verdictsByEntry.add(verdict.entryId, verdict);
  }

  forget(verdict: FormVerdict): void {
    const old = this.verdicts.get(verdictKey(verdict));
    if (!old) return;
    this.verdicts.delete(verdictKey(old));
    this.verdictsByForm.delete(`${old.corpusId} ${old.form}`, old);
    this.verdictsByEntry.delete(old.entryId ?? '', old);
  }

  /** Unless it was deleted. */
  entry(id: string | null | undefined): StoredEntry | undefined {
    const entry = this.entries.get(id ?? '');
    return entry && isLive(entry) ? entry : undefined;
  }

  /** The first entry that one of the verdicts names. */
  entryOf(verdicts: FormVerdict[]): StoredEntry | undefined {
    return verdicts.map(({ entryId }) => this.entry(entryId)).find(Boolean);
  }

  /** The entries that have one of the texts as a term, drafts last. */
  withTerm(language: string, texts: string[]): StoredEntry[] {
    const ids = texts.flatMap((text) => this.idsByTerm.get(`${primaryOf(language)} ${spellingKey(text)}`));
    return [...new Set(ids)]
      .flatMap((id) => this.entry(id) ?? [])
      .sort((a, b) => Number(a.state === 'draft') - Number(b.state === 'draft'));
  }

  save(entry: StoredEntry): StoredEntry {
    const old = this.entries.get(entry.id);
    if (old) for (const key of termKeys(old.content)) this.idsByTerm.delete(key, entry.id);
    for (const key of termKeys(entry.content)) this.idsByTerm.add(key, entry.id);
    this.entries.set(entry.id, entry);
    return entry;
  }

  create(language: string, term: Term): StoredEntry {
    const content: Entry = { sections: [{ language: this.loaded.tagFor(language), terms: [term] }] };
    return this.save({ ...newEntry(content), state: 'draft', reviewOf: this.corpusId });
  }

  patch(entry: StoredEntry, patch: EntryPatch): StoredEntry {
    return this.save({ ...entry, content: applyPatch(entry.content, patch) });
  }

  /** Patches the section that has the terms in question, or else the first that serves the language. */
  patchSection(entry: StoredEntry, language: string, patch: Omit<SectionPatch, 'language'>): StoredEntry {
    const sections = sectionsIn(entry.content, language);
    const holder = sections.find(({ terms }) => terms.some(({ text }) => text === patch.terms?.[0]?.text));
    const tag = (holder ?? sections[0])?.language ?? this.loaded.tagFor(language);
    return this.patch(entry, { sections: [{ ...patch, language: tag }] });
  }

  /** An entry is active while it is accepted. One that this review made is a draft while it only holds text. */
  settle(id: string | null | undefined): void {
    const entry = this.entry(id);
    if (!entry) return;
    const verdicts = this.naming(entry.id);
    const isOverruled = ({ corpusId, languages }: FormVerdict): boolean =>
      languages !== '' &&
      verdicts.some(
        (other) =>
          other.verdict === 'rejected' &&
          other.targetForm === '' &&
          other.corpusId === corpusId &&
          other.languages === languages,
      );
    if (verdicts.some((one) => one.verdict === 'accepted' && !isOverruled(one)))
      this.save({ ...entry, state: 'active' });
    else if (entry.reviewOf === this.corpusId)
      this.save({ ...entry, state: verdicts.length > 0 ? 'draft' : 'withdrawn' });
  }

  /** Notes a conflict if a decision sets a field that is neither what its author saw nor what they want. */
  checkSeen(
    place: { entry: string; term: string; field: string },
    { seen, current, proposed }: { seen?: string | null; current: string | null; proposed?: string | null },
  ): void {
    if (seen === undefined || proposed === undefined) return;
    if (current === (seen || null) || current === (proposed || null)) return;
    this.conflicts.push({ ...place, current, proposed });
  }

  changes(): { entries: StoredEntry[]; verdicts: VerdictChanges } {
    const loaded = new Map(this.loaded.entries.map((entry) => [entry.id, entry]));
    const said = (entry?: StoredEntry): string =>
      JSON.stringify([entry?.state ?? 'withdrawn', entry?.content]);
    const entries = [...this.entries.values()].filter((entry) =>
      loaded.has(entry.id) ? said(loaded.get(entry.id)) !== said(entry) : entry.state !== 'withdrawn',
    );
    const [before, after] = [new Set(this.loaded.verdicts), new Set(this.verdicts.values())];
    return {
      entries,
      verdicts: {
        before: [...before].filter((verdict) => !after.has(verdict)),
        after: [...after].filter((verdict) => !before.has(verdict)),
      },
    };
  }
}
