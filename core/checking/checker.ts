import type { BothSides } from '../alignment/bitext.ts';
import { distanceOf, EntryFinder, isMiscased, sameExtent, type TermUse } from '../matching/entry-finder.ts';
import type { Extent } from '../matching/matcher.ts';
import type { Morphology } from '../matching/morphology.ts';
import type { Passage } from '../matching/passage.ts';
import { type Entry, isPermitted, type Term, termsIn } from '../termbases/entry.ts';
import type { Fault, FindingKind } from './finding.ts';

export interface CheckedLanguage {
  /** With its region, which picks among the termbase's terms. */
  tag: string;
  morphology: Morphology;
}

/** A permitted term of an entry that has several, where it is used. */
export interface Choice {
  entry: number;
  term: string;
  isPreferred: boolean;
  /** What to report, if the document turns out to favour another. */
  fault: Fault;
}

export interface Verdict {
  faults: Fault[];
  choices: Choice[];
  /** How many of the source's terms were checked. */
  terms: number;
  /** The target's terms: those that the source asks for, and the others. */
  explained: Extent[];
  unexplained: Extent[];
}

/** A text, with all that may be a term in it, and what surely is. */
interface Reading {
  side: 0 | 1;
  passage: Passage;
  possible: TermUse[];
  firm: TermUse[];
}

const extentOf = ({ start, end }: Extent): Extent => ({ start, end });

/** Each entry's terms in each language. What is not to be translated keeps its source terms. */
export function termsToCheck(entry: Entry, tags: readonly string[]): Term[][] {
  const [sources, targets] = tags.map((tag) => termsIn(entry, tag));
  if (!entry.doNotTranslate) return targets ? [sources, targets] : [sources];
  const kept = sources.length > 0 ? sources : entry.sections.flatMap(({ terms }) => terms);
  if (!targets) return [kept];
  return [kept, targets.some(isPermitted) ? targets : [...kept.filter(isPermitted), ...targets]];
}

/** Whether an entry gives anything to check by in these languages. */
export function hasTermsIn(entry: Entry, tags: readonly string[]): boolean {
  const isInOne = tags.some((tag) => termsIn(entry, tag).length > 0);
  return isInOne && termsToCheck(entry, tags).every((terms) => terms.length > 0);
}

/** Checks segments against a termbase: translations if it has two languages, and else texts in its one. */
export class Checker {
  readonly #entries: readonly Entry[];
  /** By entry and side. */
  readonly #terms: Term[][][];
  readonly #finders: EntryFinder[];
  /** Whether a target can be at fault when its source has no term. */
  readonly #watchesTarget: boolean;

  constructor(entries: readonly Entry[], languages: readonly CheckedLanguage[]) {
    const tags = languages.map(({ tag }) => tag);
    this.#entries = entries;
    this.#terms = entries.map((entry) => termsToCheck(entry, tags));
    this.#watchesTarget = this.#terms.some(([, targets]) =>
      targets?.some((term) => !isPermitted(term) || term.caseSensitive),
    );
    this.#finders = languages.map(
      ({ morphology }, side) =>
        new EntryFinder(
          this.#terms.map((sides) => sides[side]),
          morphology,
        ),
    );
  }

  get isBilingual(): boolean {
    return this.#finders.length > 1;
  }

  get notices(): string[] {
    return this.#finders.flatMap(({ morphology }) => morphology.notice ?? []);
  }

  check([sourceText, targetText]: BothSides<string>): Verdict {
    const source = this.#read(0, sourceText);
    const verdict: Verdict = { faults: [], choices: [], terms: 0, explained: [], unexplained: [] };
    verdict.faults.push(...this.#forbidden(source));
    if (!this.isBilingual) {
      verdict.terms = source.firm.length;
      verdict.faults.push(...this.#miscased(source, () => true));
      verdict.choices = source.firm.flatMap((use) => this.#choice(0, use));
    } else if (source.firm.length > 0 || this.#watchesTarget) {
      this.#checkTranslation(source, this.#read(1, targetText), verdict);
    }
    const keys = verdict.faults.map(({ kind, side, source, expected }) =>
      [kind, side, source, expected].join('\t'),
    );
    return { ...verdict, faults: verdict.faults.filter((_, i) => keys.indexOf(keys[i]) === i) };
  }

  #read(side: 0 | 1, text: string): Reading {
    const finder = this.#finders[side];
    const passage = finder.passage(text);
    const possible = finder.possibleUses(passage);
    return { side, passage, possible, firm: finder.firmUses(possible) };
  }

  #checkTranslation(source: Reading, target: Reading, verdict: Verdict): void {
    const inSource = (entry: number): TermUse | undefined => source.firm.find((use) => use.entry === entry);
    const forbidden = this.#forbiddenUses(target, inSource);
    const translations = target.possible.filter(
      (use) =>
        isPermitted(use.term) &&
        !forbidden.some((other) => other.entry === use.entry && sameExtent(use, other)),
    );
    for (const [i, use] of source.firm.entries()) {
      // Entries that share a source term are its senses, and a translation of any will do.
      if (i > 0 && sameExtent(use, source.firm[i - 1])) continue;
      const senses = source.firm.filter((other) => sameExtent(use, other) && this.#preferred(other.entry, 1));
      if (senses.length === 0) continue;
      const isOfSense = ({ entry }: TermUse): boolean => senses.some((sense) => sense.entry === entry);
      const used = translations.filter(isOfSense);
      if (used.length > 0 || forbidden.some(isOfSense)) {
        verdict.terms++;
        verdict.explained.push(...used.map(extentOf));
        verdict.choices.push(...target.firm.filter(isOfSense).flatMap((one) => this.#choice(1, one, use)));
        continue;
      }
      const needed = senses.filter((sense) => this.#needsTranslation(sense, source.passage));
      if (needed.length === 0) continue;
      verdict.terms++;
      const permitted = senses.flatMap(({ entry }) => this.#terms[entry][1].filter(isPermitted));
      if (this.#finders[1].irregularUses(target.passage, permitted).length > 0) continue;
      const kind = this.#entries[needed[0].entry].doNotTranslate ? 'translated' : 'missing';
      const expected = new Set(needed.map(({ entry }) => this.#preferred(entry, 1)?.text));
      verdict.faults.push({
        ...this.#fault(kind, 1, needed[0].entry, needed[0]),
        expected: [...expected].join(' | '),
      });
    }
    verdict.unexplained = target.firm
      .filter(({ entry }) => !source.possible.some((use) => use.entry === entry))
      .map(extentOf);
    verdict.faults.push(
      ...forbidden.map((use) => this.#fault('forbidden', 1, use.entry, inSource(use.entry), use)),
      ...this.#miscased(
        target,
        (use) => !!inSource(use.entry) || !this.#finders[1].isOrdinaryWord(use.text),
        inSource,
      ),
    );
  }

  #needsTranslation(use: TermUse, passage: Passage): boolean {
    // "windows" is not the product.
    if (isMiscased(use, passage.text) && this.#finders[0].isOrdinaryWord(use.text)) return false;
    const { morphology } = this.#finders[1];
    const isVerb = (): boolean =>
      this.#terms[use.entry][1].some(({ text, partOfSpeech }) =>
        partOfSpeech ? partOfSpeech === 'verb' : morphology.isCitedAsVerb(text),
      );
    return this.#finders[0].isInItsClass(use, passage, isVerb);
  }

  #forbidden(source: Reading): Fault[] {
    return this.#forbiddenUses(source).map((use) => this.#fault('forbidden', 0, use.entry, undefined, use));
  }

  /** Words that are as close to a permitted term are that term, unless the source shows which entry is meant. */
  #forbiddenUses(
    { side, passage, firm }: Reading,
    inSource?: (entry: number) => TermUse | undefined,
  ): TermUse[] {
    return firm.filter((use) => {
      if (isPermitted(use.term) || isMiscased(use, passage.text)) return false;
      const isMeant = inSource?.(use.entry) !== undefined;
      const excuses = (other: TermUse): boolean =>
        isPermitted(other.term) &&
        sameExtent(use, other) &&
        (other.entry === use.entry
          ? distanceOf(other) <= distanceOf(use)
          : !isMeant || !!inSource?.(other.entry));
      return !firm.some(excuses) && (isMeant || this.#finders[side].isInItsClass(use, passage));
    });
  }

  #miscased(
    { side, passage, firm, possible }: Reading,
    isTerm: (use: TermUse) => boolean,
    inSource?: (entry: number) => TermUse | undefined,
  ): Fault[] {
    const isWrong = (use: TermUse): boolean => isMiscased(use, passage.text);
    const holds = (outer: Extent, inner: Extent): boolean =>
      outer.start <= inner.start && inner.end <= outer.end;
    return possible
      .filter((use) => isWrong(use) && isPermitted(use.term) && !use.isDoubtful)
      .filter((use) => !firm.some((other) => holds(other, use) && !isWrong(other)) && isTerm(use))
      .filter((use) => inSource?.(use.entry) || this.#finders[side].isInItsClass(use, passage))
      .map((use) => ({
        ...this.#fault('case', side, use.entry, inSource?.(use.entry), use),
        expected: use.term.text,
      }));
  }

  /** An acronym beside its full form is no inconsistency. */
  #choice(side: 0 | 1, use: TermUse, inSource?: TermUse): Choice[] {
    const isSynonym = (term: Term): boolean =>
      isPermitted(term) && !/acronym|abbreviation/.test(term.type ?? '');
    const synonyms = this.#terms[use.entry][side].filter(isSynonym);
    if (synonyms.length < 2 || !synonyms.includes(use.term)) return [];
    const fault = this.#fault('inconsistent', side, use.entry, inSource, use);
    return [{ entry: use.entry, term: use.term.text, isPreferred: use.term.status === 'preferred', fault }];
  }

  #preferred(entry: number, side: number): Term | undefined {
    return this.#terms[entry][side].find(isPermitted);
  }

  #fault(kind: FindingKind, side: 0 | 1, entry: number, inSource?: TermUse, found?: TermUse): Fault {
    const expected = this.#preferred(entry, side);
    const marks: Fault['marks'] = [inSource ? [extentOf(inSource)] : [], []];
    if (found) marks[side] = [extentOf(found)];
    return {
      kind,
      source: (inSource?.term ?? this.#preferred(entry, 0) ?? this.#terms[entry][0][0])?.text ?? '',
      expected: expected?.text ?? '',
      found: found?.text ?? '',
      side: side === 0 ? 'source' : 'target',
      marks,
      entry: this.#entries[entry].id,
      version: this.#entries[entry].version,
      section: this.#entries[entry].sections.find(({ terms }) => expected && terms.includes(expected))
        ?.language,
      note: found?.term.usageNote ?? expected?.usageNote ?? this.#entries[entry].note,
    };
  }
}
