import { withoutAccessKeys } from '../../core/alignment/access-keys.ts';
import type { BothSides } from '../../core/alignment/bitext.ts';
import { InputError } from '../../core/errors.ts';
import { primaryLanguage } from '../../core/text/language-code.ts';
import {
  chooseVariants,
  hasRivalVarieties,
  type Languages,
  languageTag,
  matchingVariant,
  sameLanguage,
  sameVariety,
} from './languages.ts';
import type { UnitSource } from './sources.ts';
import type { Unit, UnitFacts, UnitState, Variant } from './unit.ts';

/** How many units show which languages a file has, when the user has not named them. */
const PREVIEW_UNITS = 2000;

/** A file is sound, but not in the languages that are wanted. */
export class OtherLanguagesError extends InputError {}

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

  /** Regions tell targets apart. They tell sources apart only in a file that has nothing else, such as en-US to en-GB. */
  variants(asked: Languages): Variant[] {
    const tags = [...this.#tags];
    const areOne = (a: string, b: string): boolean =>
      [asked[0] ?? tags[0], asked[1]].some((code) => code && sameLanguage(a, code))
        ? sameLanguage(a, b)
        : sameVariety(a, b);
    const distinct = tags.filter((tag, i) => tags.slice(0, i).every((other) => !areOne(tag, other)));
    if (
      distinct.length === 2 &&
      !asked[1] &&
      hasRivalVarieties(tags.filter((tag) => !sameLanguage(tag, tags[0])))
    )
      return tags.map((language) => ({ language, text: '' }));
    const [source, target] = this.#unnamedSides;
    const languages: (string | undefined)[] = distinct.length === 1 && !source && !target ? tags : distinct;
    if (source && languages.length < 2) languages.unshift(undefined);
    if (target && languages.length < 2) languages.push(undefined);
    return languages.map((language) => ({ language, text: '' }));
  }

  /** These, with every region that the file has. */
  withRegions(variants: Variant[]): Variant[] {
    const named = [...this.#tags].map((language) => ({ language, text: '' }));
    return [...named, ...variants.filter(({ language }) => language === undefined)];
  }

  describe(): string {
    return [...this.#tags].slice(0, 20).join(', ');
  }
}

/** Fills in the languages that were not asked for, where the file leaves no choice. */
function completeLanguages(asked: Languages, present: Variant[]): Languages | undefined {
  const named = asked.map(
    (code) => matchingVariant(present, code) ?? matchingVariant(present, code && primaryLanguage(code)),
  );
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
      if (!asked.every(Boolean) && seen % PREVIEW_UNITS === 0 && tally.variants(asked).length > 1) break;
    }
  } catch (error) {
    // The thorough reading meets the fault again, and keeps what comes before it.
    if (seen === 0 || asked.every(Boolean) || !(error instanceof InputError)) throw error;
  }
  const fail = (reason: string): never => {
    throw new InputError(reason, { file: name });
  };
  const present = tally.variants(asked);
  if (present.length === 0) fail('holds no translation units');
  if (present.length === 1) fail(`has only one language (${tally.describe() || 'unnamed'})`);
  const languages =
    completeLanguages(asked, present) ??
    fail(`has the languages ${tally.describe()}; name two of them with --source and --target`);
  if (!asked.every(Boolean) && chooseVariants(tally.withRegions(present), languages).every(Boolean))
    return languages;
  const reason = `has no units in ${asked.filter(Boolean).join(' and ')}; it has ${tally.describe()}`;
  throw new OtherLanguagesError(reason, { file: name });
}

export interface BilingualUnit extends UnitFacts {
  /** The text of a language that the unit lacks is empty. */
  texts: BothSides<string>;
}

/** Sees the two variants that were taken of a unit, and all that it has. */
export type UnitObserver = (taken: BothSides<Variant | undefined>, unit: Unit) => void;

/** Every unit in two languages, in order, whatever its state, without access keys. */
export async function* readUnits(
  source: UnitSource,
  languages: Languages,
  observe?: UnitObserver,
): AsyncGenerator<BilingualUnit> {
  for await (const unit of source.units(true)) {
    const { variants, id, line, file, state, isLocked } = unit;
    const taken = chooseVariants(variants, languages);
    observe?.(taken, unit);
    const texts: BothSides<string> = [taken[0]?.text ?? '', taken[1]?.text ?? ''];
    yield { id, line, file, state, isLocked, texts: source.isVerbatim ? texts : withoutAccessKeys(texts) };
  }
}

/** Which translations count: those that a person approved, those that a person wrote, or drafts too. */
export type Approval = 'approved' | 'human' | 'drafts';

const LEFT_OUT: Record<Approval, (UnitState | undefined)[]> = {
  approved: ['rejected', 'fuzzy', 'machine', 'unconfirmed'],
  human: ['rejected', 'fuzzy', 'machine'],
  drafts: ['rejected'],
};

export function isLeftOut({ state }: UnitFacts, approval: Approval): boolean {
  return LEFT_OUT[approval].includes(state);
}

/** A unit's texts. One whose translation does not count has none. */
export function countedTexts(unit: BilingualUnit, approval: Approval): BothSides<string> {
  return isLeftOut(unit, approval) ? [unit.texts[0], ''] : unit.texts;
}

/** Where a person finds a unit: by its line, or else by its id or number. */
export function placeOf({ file, line, id }: UnitFacts, name: string, number: number): string {
  return line === undefined ? `${file ?? name}#${id ?? number}` : `${file ?? name}:${line}`;
}

/** The texts that count, for every unit in order. */
export async function* readPairs(
  source: UnitSource,
  languages: Languages,
): AsyncGenerator<BothSides<string>> {
  for await (const unit of readUnits(source, languages)) yield countedTexts(unit, 'human');
}
