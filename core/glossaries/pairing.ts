import type { BothSides } from '../alignment/bitext.ts';
import type { Links } from '../alignment/links.ts';
import { PairNumbering } from '../collections/pair-numbering.ts';
import { analysisAt } from '../terms/analysis.ts';
import { variantKeyOf } from '../terms/variants/keys.ts';
import { isWord, type Span, type WordType } from '../text/token.ts';
import { hasSpaceBefore, spanText, type TokenStream } from '../text/token-stream.ts';
import type { Excerpt } from './entry.ts';
import { excerptOf } from './examples.ts';
import { type AnalysedSide, isContentWord, isNoun, linkedUnits } from './linked-shard.ts';
import { type Projection, project } from './projection.ts';
import { type Rendering, RenderingSums } from './rendering.ts';
import type { SourceTerm } from './source-terms.ts';

/** A source term, as one run of word types spells it. */
interface TermSpelling {
  term: number;
  written: string;
  isHeadword: boolean;
}

interface Occurrence {
  spelling: TermSpelling;
  unit: number;
  span: Span;
  isNested: boolean;
}

/** What follows from the word types of a translation alone. */
interface TargetSpelling extends Pick<Rendering, 'text' | 'key' | 'words'> {
  analysis: string;
  isInCapitals: boolean;
  hasNoun: boolean;
  opensWithVerb: boolean;
}

/** Remembers what `describe` says of tokens `from` up to `to`, for every run of the same types and spacing. */
function byRun<Description extends object | null>(
  stream: TokenStream,
  describe: (from: number, to: number) => Description,
): (from: number, to: number) => Description {
  const runs = new PairNumbering();
  const descriptions: (Description | undefined)[] = [];
  return (from, to) => {
    let run = -1;
    for (let token = from; token < to; token++) {
      const isSpaced = token > from && hasSpaceBefore(stream, token);
      run = runs.numberOf(run + 1, 2 * stream.tokens[token] + Number(isSpaced));
      if (run === descriptions.length) descriptions.push(undefined);
    }
    const known = descriptions[run];
    const description = known === undefined ? describe(from, to) : known;
    descriptions[run] = description;
    return description;
  };
}

/** Every shard asks about the same terms. */
const knownForms = new WeakMap<readonly SourceTerm[], Map<string, number>>();

function termsByForm(terms: readonly SourceTerm[]): Map<string, number> {
  const termOfForm = knownForms.get(terms) ?? new Map<string, number>();
  if (termOfForm.size === 0)
    for (const [term, { forms }] of terms.entries()) for (const form of forms) termOfForm.set(form, term);
  knownForms.set(terms, termOfForm);
  return termOfForm;
}

function termSpeller({ stream }: AnalysedSide, terms: readonly SourceTerm[]) {
  const termOfForm = termsByForm(terms);
  return byRun(stream, (from, to): TermSpelling | null => {
    const written = spanText(stream, from, to);
    const form = written.toLowerCase();
    const term = termOfForm.get(form);
    return term === undefined ? null : { term, written, isHeadword: form === terms[term].text.toLowerCase() };
  });
}

function targetSpeller({ stream, language }: AnalysedSide) {
  const variantKey = variantKeyOf(language);
  return byRun(stream, (from, to): TargetSpelling => {
    const words: WordType[] = [];
    for (let token = from; token < to; token++) words.push(stream.types[stream.tokens[token]]);
    const text = spanText(stream, from, to);
    return {
      text,
      key: variantKey(words),
      words: words.filter(isContentWord).map(({ form }) => form.toLowerCase()),
      analysis: analysisAt(stream, from, to),
      isInCapitals: text === text.toUpperCase(),
      hasNoun: words.some(isNoun),
      opensWithVerb: words[0].upos === 'VERB',
    };
  });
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
  const spellTerm = termSpeller(source, terms);
  const spellTarget = targetSpeller(target);

  function occurrencesIn(unit: number, candidates: Span[]): Occurrence[] {
    const first = source.unitStarts[unit];
    const occurrences: Occurrence[] = [];
    for (const span of candidates) {
      const spelling = spellTerm(first + span.from, first + span.to);
      if (spelling) occurrences.push({ spelling, unit, span, isNested: false });
    }
    for (const { spelling, span } of occurrences) {
      if (terms[spelling.term].frequency <= 1) continue;
      for (const inner of occurrences)
        inner.isNested ||=
          inner.spelling.term !== spelling.term && span.from <= inner.span.from && span.to >= inner.span.to;
    }
    return occurrences;
  }

  function renderingOf(
    { spelling: { term, written, isHeadword }, unit, span, isNested }: Occurrence,
    { isCandidate, mayBeShort, mayBeLong }: Projection,
    translation: Span,
    widens: string,
  ): Rendering {
    const from = target.unitStarts[unit] + translation.from;
    const spelled = spellTarget(from, target.unitStarts[unit] + translation.to);
    const { text, key, words, analysis } = spelled;
    const before = translation.from > 0 ? target.stream.types[target.stream.tokens[from - 1]] : undefined;
    const isKeyword = spelled.isInCapitals
      ? text === written.toUpperCase()
      : text === written && before?.upos !== 'DET';
    return {
      term,
      text,
      key,
      widens,
      readings: [
        {
          analysis,
          frequency: 1,
          ofHeadword: Number(!isNested && isHeadword),
          ofOtherForms: Number(!isHeadword),
          midSentence: Number(before !== undefined && isWord(before.form)),
        },
      ],
      words,
      frequency: 1,
      alone: Number(!isNested),
      asCandidate: Number(isCandidate),
      asNominal: Number(spelled.hasNoun && (isCandidate || !spelled.opensWithVerb)),
      asKeyword: Number(isKeyword),
      mayBeShort: Number(mayBeShort),
      mayBeLong: Number(mayBeLong),
      examples: [
        {
          source: excerptAt(source, unit, span),
          target: excerptAt(target, unit, translation),
          place: places[unit],
        },
      ],
    };
  }

  const sums = new RenderingSums();
  for (const { unit, sentences } of linkedUnits(sides, links)) {
    for (const occurrence of occurrencesIn(unit, sentences[0].candidates)) {
      const projection = project(sentences, occurrence.span);
      if (!projection) continue;
      const rendering = renderingOf(occurrence, projection, projection.span, '');
      sums.add(rendering);
      if (projection.wider) sums.add(renderingOf(occurrence, projection, projection.wider, rendering.key));
    }
  }
  return sums.byTerm().flat();
}
