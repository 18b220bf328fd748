import type { BothSides } from '../alignment/bitext.ts';
import type { Links } from '../alignment/links.ts';
import { analysisAt } from '../terms/analysis.ts';
import { variantKeyOf } from '../terms/variants/keys.ts';
import { isWord, type Span, type WordType } from '../text/token.ts';
import { spanText } from '../text/token-stream.ts';
import type { Excerpt } from './entry.ts';
import { excerptOf } from './examples.ts';
import { type AnalysedSide, isContentWord, isNoun, linkedUnits } from './linked-shard.ts';
import { project } from './projection.ts';
import { type Rendering, RenderingSums } from './rendering.ts';
import type { SourceTerm } from './source-terms.ts';

function wordsAt({ stream, unitStarts }: AnalysedSide, unit: number, { from, to }: Span): WordType[] {
  return Array.from(
    stream.tokens.subarray(unitStarts[unit] + from, unitStarts[unit] + to),
    (id) => stream.types[id],
  );
}

function excerptAt({ stream, unitStarts, texts }: AnalysedSide, unit: number, { from, to }: Span): Excerpt {
  const last = unitStarts[unit] + to - 1;
  const end = stream.starts[last] + stream.types[stream.tokens[last]].form.length;
  return excerptOf(texts[unit], stream.starts[unitStarts[unit] + from], end);
}

/** How a shard translates each occurrence of a source term. */
export function pairTerms(
  sides: BothSides<AnalysedSide>,
  links: Links,
  terms: readonly SourceTerm[],
  places: readonly string[],
): Rendering[] {
  const [source, target] = sides;
  const termOfForm = new Map(terms.flatMap(({ forms }, term) => forms.map((form) => [form, term] as const)));
  const variantKey = variantKeyOf(target.language);
  const sums = new RenderingSums();
  for (const { unit, sentences, sourceCandidates } of linkedUnits(sides, links)) {
    const occurrences = sourceCandidates.flatMap(({ form, span }) => {
      const term = termOfForm.get(form);
      return term === undefined ? [] : { form, span, term };
    });
    for (const { form, span, term } of occurrences) {
      const projection = project(sentences, span);
      if (!projection) continue;
      const isNested = occurrences.some(
        (other) =>
          other.term !== term &&
          other.span.from <= span.from &&
          other.span.to >= span.to &&
          terms[other.term].frequency > 1,
      );
      const written = spanText(
        source.stream,
        source.unitStarts[unit] + span.from,
        source.unitStarts[unit] + span.to,
      );

      const renderingAt = (translation: Span, widens: string): Rendering => {
        const words = wordsAt(target, unit, translation);
        const [from, to] = [translation.from, translation.to].map((token) => target.unitStarts[unit] + token);
        const text = spanText(target.stream, from, to);
        const [before] =
          translation.from > 0
            ? wordsAt(target, unit, { from: translation.from - 1, to: translation.from })
            : [];
        const isKeyword =
          text === text.toUpperCase()
            ? text === written.toUpperCase()
            : text === written && before?.upos !== 'DET';
        return {
          term,
          text,
          key: variantKey(words),
          widens,
          readings: [
            {
              analysis: analysisAt(target.stream, from, to),
              frequency: 1,
              ofHeadword: Number(!isNested && form === terms[term].text.toLowerCase()),
              ofOtherForms: Number(form !== terms[term].text.toLowerCase()),
              midSentence: Number(before !== undefined && isWord(before.form)),
            },
          ],
          words: words.filter(isContentWord).map(({ form }) => form.toLowerCase()),
          frequency: 1,
          alone: Number(!isNested),
          asCandidate: Number(projection.isCandidate),
          asNominal: Number(words.some(isNoun) && (projection.isCandidate || words[0].upos !== 'VERB')),
          asKeyword: Number(isKeyword),
          mayBeShort: Number(projection.mayBeShort),
          mayBeLong: Number(projection.mayBeLong),
          examples: [
            {
              source: excerptAt(source, unit, span),
              target: excerptAt(target, unit, translation),
              place: places[unit],
            },
          ],
        };
      };
      const rendering = renderingAt(projection.span, '');
      sums.add(rendering);
      if (projection.wider) sums.add(renderingAt(projection.wider, rendering.key));
    }
  }
  return sums.byTerm().flat();
}
