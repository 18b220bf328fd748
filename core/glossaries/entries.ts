import type { GlossaryEntry, Translation } from './entry.ts';
import { bestExamples } from './examples.ts';
import { isKeyword, settleTranslations } from './extent.ts';
import { type Rendering, shareOf, sumOf } from './rendering.ts';
import { areRivals } from './rivals.ts';
import type { SourceTerm } from './source-terms.ts';
import { type TargetLanguage, translationForm } from './translation-form.ts';

const MOST_TRANSLATIONS = 5;
/** A further translation is listed from this probability, or from the higher one if it was seen only once. */
const LEAST_PROBABILITY = 0.04;
const LEAST_PROBABILITY_OF_ONE = 0.2;
/** As if so many further occurrences had gone against a translation, which weighs most on rare terms. */
const DOUBT = 1;
/** A term that is copied, not translated, needs a glossary less. */
const COPY_WEIGHT = 0.5;
/** What a translation keeps of its score if it is never a term candidate itself. */
const NON_TERM_WEIGHT = 0.6;
/** What it keeps if it is seen only within longer terms, whose words need not correspond one by one. */
const FRAGMENT_WEIGHT = 0.25;
/** An infinitive makes the better entry. */
const INFLECTED_WEIGHT = 0.6;

export const rounded = (value: number): number => Math.round(value * 1e4) / 1e4;

/** The preferred form is among them even if it never occurs, since decisions are made on it. */
const formsOf = (texts: string[]): string[] => [...new Set(texts.map((text) => text.toLowerCase()))];

const isNominal = (variants: Rendering[]): boolean => shareOf(variants, 'asNominal') >= 0.5;

/** "lung" is more often "pulmonaire", but its entry is "poumon". */
function nounsFirst({ partOfSpeech }: SourceTerm, groups: Rendering[][]): Rendering[][] {
  const noun = groups.find(isNominal);
  if (partOfSpeech !== 'NOUN' || !noun || sumOf(noun, 'alone') < Math.max(2, sumOf(groups[0], 'alone') / 2))
    return groups;
  return [noun, ...groups.filter((variants) => variants !== noun)];
}

/** Another of a term's forms is a copy only if the source had it: "USB-Stick" is German for "USB stick". */
function isCopy({ text, forms }: SourceTerm, target: string, variants: Rendering[]): boolean {
  const form = target.toLowerCase();
  return form === text.toLowerCase() || (isKeyword(variants) && forms.includes(form));
}

function translationOf(
  term: SourceTerm,
  variants: Rendering[],
  paired: number,
  language: TargetLanguage,
): Translation {
  const frequency = sumOf(variants, 'frequency');
  const target = translationForm(
    variants.flatMap(({ readings }) => readings),
    term,
    language,
  );
  // An occurrence whose translation was not found counts half against it.
  const confidence = frequency / ((paired + Math.max(paired, term.frequency)) / 2 + DOUBT);
  const termLikeness = NON_TERM_WEIGHT + ((1 - NON_TERM_WEIGHT) * sumOf(variants, 'asCandidate')) / frequency;
  const alone = sumOf(variants, 'alone');
  const independence =
    FRAGMENT_WEIGHT + (1 - FRAGMENT_WEIGHT) * Math.min(1, (2 * alone) / Math.min(frequency, 10));
  const copyWeight = isCopy(term, target, variants) ? COPY_WEIGHT : 1;
  return {
    target,
    forms: formsOf([...variants.map(({ text }) => text), target]),
    score: rounded(
      term.termhood *
        confidence *
        termLikeness *
        independence *
        copyWeight *
        (term.isInflectedVerb ? INFLECTED_WEIGHT : 1),
    ),
    probability: rounded(frequency / paired),
    frequency,
    examples: bestExamples(variants.flatMap(({ examples }) => examples)),
  };
}

/** An entry before it is compared with the others. */
export interface DraftEntry extends Omit<GlossaryEntry, 'inconsistent'> {
  /** Whether the term was seen only within longer ones. */
  isAlwaysNested: boolean;
  /** Which translations are rivals of the first, for all that this term's occurrences show. */
  rivals: number[];
}

/** A term has an entry if its translation was found at least `minCount` times, or once if a person accepted it. */
export function entryOf(
  term: SourceTerm,
  renderings: Rendering[],
  minCount: number,
  language: TargetLanguage,
): DraftEntry | undefined {
  const groups = nounsFirst(term, settleTranslations(renderings, term.text));
  const paired = sumOf(groups.flat(), 'frequency');
  const [usual, ...rest] = groups.slice(0, MOST_TRANSLATIONS);
  if (paired < (term.isAccepted ? 1 : minCount)) return undefined;
  const reaches = (variants: Rendering[], frequency: number, probability: number): boolean =>
    sumOf(variants, 'frequency') >= Math.max(frequency, probability * paired);
  const others = rest.filter(
    (variants) =>
      reaches(variants, 2, LEAST_PROBABILITY) ||
      (reaches(variants, 1, LEAST_PROBABILITY_OF_ONE) && isNominal(variants) === isNominal(usual)),
  );
  const translations = [usual, ...others].map((variants) => translationOf(term, variants, paired, language));
  for (let i = 1; i < translations.length; i++)
    translations[i].score = Math.min(translations[i].score, translations[i - 1].score);
  return {
    // The ranker took "Windows" for the plural of "window", but the translator knew a name.
    source:
      isKeyword(usual) && isCopy(term, translations[0].target, usual) && !term.isAccepted
        ? translations[0].target
        : term.text,
    forms: formsOf([...term.forms, term.text]),
    partOfSpeech: term.partOfSpeech,
    score: translations[0].score,
    frequency: term.frequency,
    isAlwaysNested: !term.isAccepted && sumOf(usual, 'alone') === 0,
    rivals: others.flatMap((variants, i) => (areRivals(term, [usual, variants], paired) ? i + 1 : [])),
    translations,
  };
}
