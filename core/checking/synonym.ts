import type { Extent } from '../matching/matcher.ts';
import type { Morphology } from '../matching/morphology.ts';
import { analysisLine, extendAnalysis, textOfAnalysis } from '../terms/analysis.ts';
import { dictionaryForm } from '../terms/dictionary-form/choose.ts';
import { phraseOf } from '../terms/dictionary-form/citation.ts';

/** Some words of a text as a termbase would list them, beside a term that is `expected` in their place. */
export function synonymAt(
  text: string,
  { start, end }: Extent,
  expected: string,
  morphology: Morphology,
): string {
  const { analyser, language } = morphology;
  const written = text.slice(start, end);
  const tokens = analyser
    .analyse(text)
    .flat()
    .filter((token) => token.start >= start && token.start + token.form.length <= end);
  const analysis = tokens.reduce(
    (earlier, token) => extendAnalysis(earlier, analysisLine(token), text[token.start - 1] === ' '),
    '',
  );
  if (textOfAnalysis(analysis) !== written) return written;
  const usage = { isAttested: (word: string) => morphology.knows(word), isPlural: false };
  const listed = textOfAnalysis(
    dictionaryForm([phraseOf({ analysis, frequency: 1 }, language)], language, usage),
  );
  const hasSentenceCapital =
    /^\p{Lu}\P{Lu}+$/u.test(listed) && /^\p{Ll}/u.test(expected) && !/\p{L}/u.test(text.slice(0, start));
  return hasSentenceCapital ? language.lowerCase(listed) : listed;
}
