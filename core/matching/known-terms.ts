import type { Translation } from '../glossaries/entry.ts';
import { type Entry, isPermitted, type Term, termsIn } from '../termbases/entry.ts';
import type { TermbaseMark } from '../terms/ranked-term.ts';
import { distanceOf, EntryFinder, type TermUse } from './entry-finder.ts';
import type { Morphology } from './morphology.ts';

export interface KnownTerm {
  entry: Entry;
  term: Term;
}

/** The commonest variants say all that the rarer could. */
const MOST_FORMS = 4;

/** Tells which entries have a whole term, in any inflection. */
export class KnownTerms {
  readonly language: string;
  readonly #entries: readonly Entry[];
  readonly #finder: EntryFinder;

  constructor(entries: readonly Entry[], language: string, morphology: Morphology) {
    this.language = language;
    this.#entries = entries;
    this.#finder = new EntryFinder(
      entries.map((entry) => termsIn(entry, language)),
      morphology,
    );
  }

  #wholeUses(text: string): TermUse[] {
    return this.#finder
      .possibleUses(this.#finder.passage(text))
      .filter((use) => !/[\p{L}\p{N}]/u.test(text.slice(0, use.start) + text.slice(use.end)))
      .filter(({ isInterrupted, isCoordinated }) => !isInterrupted && !isCoordinated);
  }

  /** `forms` are the term's variants. The closest match comes first. */
  find(text: string, forms: readonly string[] = []): KnownTerm[] {
    const others = forms.filter((form) => form.toLowerCase() !== text.toLowerCase()).slice(0, MOST_FORMS);
    const found = new Map<Term, KnownTerm>();
    for (const form of [text, ...others]) {
      const uses = this.#finder.firmUses(this.#wholeUses(form));
      for (const { entry, term } of uses.sort((a, b) => distanceOf(a) - distanceOf(b)))
        found.set(term, { entry: this.#entries[entry], term });
    }
    return [...found.values()];
  }

  /** Every term that a text is a form of, even where it is a term itself. */
  inflectionsOf(text: string): string[] {
    return this.#wholeUses(text).flatMap(({ term, isDoubtful }) => (isDoubtful ? [] : term.text));
  }
}

/** Of homonyms, one that may be used. */
export function bestOf(known: KnownTerm[]): KnownTerm | undefined {
  return known.find(({ term }) => isPermitted(term)) ?? known.at(0);
}

export function markOf(known: KnownTerm[]): TermbaseMark {
  const { term } = bestOf(known) ?? {};
  if (!term) return { status: 'new', terms: [] };
  return { status: isPermitted(term) ? 'known' : 'forbidden', terms: [term.text] };
}

/** The permitted terms that the entries have in a language. */
export function translationsOf(known: KnownTerm[], language: string): string[] {
  const terms = known.flatMap(({ entry }) => termsIn(entry, language)).filter(isPermitted);
  return [...new Set(terms.map(({ text }) => text))];
}

/** A pair is known if one entry has both its terms. Its mark names the translations that the termbase asks for. */
export function markOfPair(
  sources: KnownTerm[],
  { target, forms }: Translation,
  targets: KnownTerms,
): TermbaseMark {
  if (sources.length === 0) return markOf([]);
  const pairs = targets
    .find(target, forms)
    .filter(({ entry }) => sources.some((source) => source.entry === entry));
  const terms = translationsOf(sources, targets.language);
  if (pairs.length > 0) return { status: markOf(pairs).status, terms };
  const isKept = sources.some(
    ({ entry, term }) => entry.doNotTranslate && term.text.toLowerCase() === target.toLowerCase(),
  );
  return { status: isKept ? 'known' : terms.length > 0 ? 'other translation' : 'untranslated', terms };
}
