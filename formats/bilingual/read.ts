import type { BothSides } from '../../core/alignment/bitext.ts';
import { InputError } from '../../core/errors.ts';
import { chooseVariants, type Languages, languageTag, matchingVariant, sameLanguage } from './languages.ts';
import type { UnitSource } from './sources.ts';
import type { Unit, UnitFacts, Variant } from './unit.ts';

/** How many units show which languages a file has, when the user has not named them. */
const PREVIEW_UNITS = 2000;

/** The languages of a file so far, source first, as a unit without text. */
class LanguageTally {
  readonly #tags = new Set<string>();
  #unnamedSides: boolean[] = [];

  add({ variants }: Unit): void {
    for (const [side, { language }] of variants.entries()) {
      if (language !== undefined) this.#tags.add(languageTag(language));
      else if (side < 2) this.#unnamedSides[side] = true;
    }
  }

  /** Regions tell languages apart only in a file that has nothing else, such as en-US to en-GB. */
  variants(): Variant[] {
    const tags = [...this.#tags];
    const distinct = tags.filter((tag, i) => tags.findIndex((other) => sameLanguage(tag, other)) === i);
    const [source, target] = this.#unnamedSides;
    const languages: (string | undefined)[] = distinct.length === 1 && !source && !target ? tags : distinct;
    if (source && languages.length < 2) languages.unshift(undefined);
    if (target && languages.length < 2) languages.push(undefined);
    return languages.map((language) => ({ language, text: '' }));
  }

  describe(): string {
    return [...this.#tags].slice(0, 20).join(', ');
  }
}

/** Fills in the languages that were not asked for, where the file leaves no choice. */
function completeLanguages(asked: Languages, present: Variant[]): Languages | undefined {
  const named = asked.map((code) => matchingVariant(present, code));
  const others = present.filter((variant) => !named.includes(variant));
  if (asked.every(Boolean)) return asked;
  if (present.length !== 2) return undefined;
  const [source, target] = named.map((variant) => variant ?? others.shift());
  return [asked[0] ?? source?.language, asked[1] ?? target?.language];
}

/** The languages to read from a source: those asked for, and else its only two. It looks as far as it must. */
export async function settleLanguages({ name, units }: UnitSource, asked: Languages): Promise<Languages> {
  const tally = new LanguageTally();
  let seen = 0;
  try {
    for await (const unit of units(false)) {
      seen++;
      tally.add(unit);
      if (asked.every(Boolean) && chooseVariants(unit.variants, asked).every(Boolean)) return asked;
      if (!asked.every(Boolean) && seen % PREVIEW_UNITS === 0 && tally.variants().length > 1) break;
    }
  } catch (error) {
    // The thorough reading meets the fault again, and keeps what comes before it.
    if (seen === 0 || asked.every(Boolean) || !(error instanceof InputError)) throw error;
  }
  const fail = (reason: string): never => {
    throw new InputError(reason, { file: name });
  };
  const present = tally.variants();
  if (present.length === 0) fail('holds no translation units');
  if (present.length === 1) fail(`has only one language (${tally.describe() || 'unnamed'})`);
  const languages =
    completeLanguages(asked, present) ??
    fail(`has the languages ${tally.describe()}; name two of them with --source and --target`);
  if (!asked.every(Boolean) && chooseVariants(present, languages).every(Boolean)) return languages;
  return fail(`has no units in ${asked.filter(Boolean).join(' and ')}; it has ${tally.describe()}`);
}

export interface BilingualUnit extends UnitFacts {
  /** The text of a language that the unit lacks is empty. */
  texts: BothSides<string>;
}

/** Every unit in two languages, in order, whatever its state. */
export async function* readUnits(source: UnitSource, languages: Languages): AsyncGenerator<BilingualUnit> {
  for await (const { variants, ...facts } of source.units(true)) {
    const [first, second] = chooseVariants(variants, languages);
    yield { ...facts, texts: [first?.text ?? '', second?.text ?? ''] };
  }
}

/** A pair of texts for every unit, in order. One that is fuzzy or was rejected has no translation. */
export async function* readPairs(
  source: UnitSource,
  languages: Languages,
): AsyncGenerator<BothSides<string>> {
  for await (const { texts, state } of readUnits(source, languages))
    yield state === 'fuzzy' || state === 'rejected' ? [texts[0], ''] : texts;
}
