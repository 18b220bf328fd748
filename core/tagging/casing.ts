/** How one form uses capitals. */
export const Case = { none: 0, lower: 1, capitalised: 2, upper: 3, mixed: 4, capitalLetter: 5 } as const;

/** How a sentence uses capitals. Only in running text does a capital suggest a name. */
export const Style = { running: 0, lower: 1, title: 2, upper: 3 } as const;

export interface CasedForm {
  casing: number;
  length: number;
}

export function caseOf(form: string): number {
  const lower = form.toLowerCase();
  const upper = form.toUpperCase();
  if (lower === upper) return Case.none;
  if (form === lower) return Case.lower;
  if (form === upper) return form.length === 1 ? Case.capitalLetter : Case.upper;
  return /^\p{Lu}\P{Lu}*(?:-\p{Lu}\p{Ll}+)*$/u.test(form) ? Case.capitalised : Case.mixed;
}

/** Titles leave words of up to this length in lower case. */
export const MINOR_WORD_LENGTH = 4;

/** What a form tells of its sentence's style. */
const Sign = { none: 0, minor: 1, lower: 2, capitalised: 3, upper: 4 } as const;

export function styleSignOf({ casing, length }: CasedForm): number {
  if (casing === Case.lower) return length <= MINOR_WORD_LENGTH ? Sign.minor : Sign.lower;
  return casing === Case.none ? Sign.none : casing === Case.capitalised ? Sign.capitalised : Sign.upper;
}

export function styleOf(sentence: readonly CasedForm[]): number {
  const counts = [0, 0, 0, 0, 0];
  for (const form of sentence) counts[styleSignOf(form)]++;
  return styleByCounts(counts);
}

/** From the number of a sentence's forms with each sign. */
export function styleByCounts(counts: readonly number[]): number {
  const {
    [Sign.minor]: minor,
    [Sign.lower]: lower,
    [Sign.capitalised]: capitalised,
    [Sign.upper]: upper,
  } = counts;
  if (capitalised + upper === 0) return Style.lower;
  if (minor + lower + capitalised === 0) return Style.upper;
  return lower === 0 && capitalised >= 2 && capitalised > minor ? Style.title : Style.running;
}

export function capitalise(word: string): string {
  return word.slice(0, 1).toUpperCase() + word.slice(1);
}
