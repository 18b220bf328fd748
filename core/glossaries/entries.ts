import { compareText } from '../text/compare.ts';
import type { GlossaryEntry, Translation } from './entry.ts';
import { bestExamples } from './examples.ts';
import { settleTranslations } from './extent.ts';
import { type Rendering, sumOf } from './rendering.ts';
import type { SourceTerm } from './source-terms.ts';
import { type TargetLanguage, translationForm } from './translation-form.ts';
import { shareStem } from './variants.ts';

const MOST_TRANSLATIONS = 5;
/** A further translation is listed from this probability, or from the higher one if it was seen only once. */
const LEAST_PROBABILITY = 0.04;
const LEAST_PROBABILITY_OF_ONE = 0.2;
/** A rival translation must be more than a slip of the aligner. */
const RIVAL = { frequency: 2, probability: 0.1 };
/** As if so many further occurrences had gone against a translation, which weighs most on rare terms. */
const DOUBT = 1;
/** A term that is copied, not translated, needs a glossary less. */
const COPY_WEIGHT = 0.5;
/** What a translation keeps of its score if it is never a term candidate itself. */
const NON_TERM_WEIGHT = 0.6;
/** What it keeps if it is seen only within longer terms, whose words need not correspond one by one. */
const FRAGMENT_WEIGHT = 0.25;
/** Entries from this score on are worth a person's time. */
const CUTOFF_SCORE = 0.3;

const rounded = (value: number): number => Math.round(value * 1e4) / 1e4;

/** The preferred form is among them even if it never occurs, since decisions are made on it. */
const formsOf = (texts: string[]): string[] => [...new Set(texts.map((text) => text.toLowerCase()))];

function isNominal(variants: Rendering[]): boolean {
  return 2 * sumOf(variants, 'asNominal') >= sumOf(variants, 'frequency');
}

/** A noun and a verb translate two uses of a word, and a phrase and its part differ by a missed link. */
function areRivals(first: Rendering[], second: Rendering[]): boolean {
  const covers = (whole: Rendering, part: Rendering): boolean =>
    whole.words.length > part.words.length &&
    part.words.every((word) => whole.words.some((other) => shareStem(word, other)));
  return (
    isNominal(first) === isNominal(second) && !covers(first[0], second[0]) && !covers(second[0], first[0])
  );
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
  const copyWeight = target.toLowerCase() === term.text.toLowerCase() ? COPY_WEIGHT : 1;
  return {
    target,
    forms: formsOf([...variants.map(({ text }) => text), target]),
    score: rounded(term.termhood * confidence * termLikeness * independence * copyWeight),
    probability: rounded(frequency / paired),
    frequency,
    examples: bestExamples(variants.flatMap(({ examples }) => examples)),
  };
}

/** A term has an entry if its translation was found at least `minCount` times, or once if a person accepted it. */
export function entryOf(
  term: SourceTerm,
  renderings: Rendering[],
  minCount: number,
  language: TargetLanguage,
): GlossaryEntry | undefined {
  const groups = settleTranslations(renderings);
  const paired = sumOf(groups.flat(), 'frequency');
  const [usual, ...rest] = groups.slice(0, MOST_TRANSLATIONS);
  if (paired < (term.isAccepted ? 1 : minCount)) return undefined;
  const reaches = (variants: Rendering[], frequency: number, probability: number): boolean =>
    sumOf(variants, 'frequency') >= Math.max(frequency, probability * paired);
  const others = rest.filter(
    (variants) => reaches(variants, 2, LEAST_PROBABILITY) || reaches(variants, 1, LEAST_PROBABILITY_OF_ONE),
  );
  const translations = [usual, ...others].map((variants) => translationOf(term, variants, paired, language));
  for (let i = 1; i < translations.length; i++)
    translations[i].score = Math.min(translations[i].score, translations[i - 1].score);
  return {
    source: term.text,
    forms: formsOf([...term.forms, term.text]),
    partOfSpeech: term.partOfSpeech,
    score: translations[0].score,
    frequency: term.frequency,
    inconsistent: others.some(
      (variants) => reaches(variants, RIVAL.frequency, RIVAL.probability) && areRivals(usual, variants),
    ),
    translations,
  };
}

/** The entries best first, and how many of them lie above the automatic cut-off. */
export function rankEntries(unranked: GlossaryEntry[]): { entries: GlossaryEntry[]; cutoff: number } {
  const entries = unranked.toSorted((a, b) => b.score - a.score || compareText(a.forms[0], b.forms[0]));
  return { entries, cutoff: entries.filter(({ score }) => score >= CUTOFF_SCORE).length };
}
