import { type BothSides, onBothSides } from '../alignment/bitext.ts';
import { hasBothSides, type SentenceLink, type TextSentence } from './link.ts';

// How a sentence ends tells whether its link ends there too: a paragraph mostly does, and a semicolon often not.

const MARKS = [/[.。।۔…]$/, /[?？؟]$/, /[!！]$/, /[:：]$/, /[;；]$/, /[,，、]$/];
const CLOSERS = /[\s\p{Pe}\p{Pf}\p{Pi}"']{1,8}$/u;
const [UNMARKED, RUNS_ON, WORDLESS] = [0, 1, 2].map((i) => MARKS.length + i);
/** Each kind of ending, within a paragraph and at its end. */
export const ENDINGS = 2 * (WORDLESS + 1);
const PRIOR_COUNT = 3;

export function endingsOf(sentences: readonly TextSentence[]): Uint8Array {
  return Uint8Array.from(sentences, ({ text, endsParagraph }, i) => {
    const tail = text.slice(-12).replace(CLOSERS, '');
    let kind = MARKS.findIndex((mark) => mark.test(tail));
    if (kind <= 0 && /^\p{Ll}/u.test(sentences[i + 1]?.text ?? '')) kind = RUNS_ON;
    if (!/\p{L}{2}|\p{Lo}|\p{N}/u.test(text)) kind = WORDLESS;
    return 2 * (kind < 0 ? UNMARKED : kind) + Number(endsParagraph);
  });
}

/** Logarithms of how much commoner an ending is in some role than among all sentences. */
export interface BoundaryModel {
  /** By side and ending: before the end of a link. */
  inner: BothSides<Float64Array>;
  unlinked: BothSides<Float64Array>;
  /** By source ending and target ending, at the end of a link. */
  final: Float64Array;
}

const kindOf = (ending: number): number => ending >> 1;

function innerPrior(ending: number): number {
  const isPause = kindOf(ending) >= 3 && kindOf(ending) !== UNMARKED && kindOf(ending) !== WORDLESS;
  return (ending & 1 ? 0.3 : 1) * (isPause ? 2 : 1);
}

function finalPrior(pair: number): number {
  const [source, target] = [Math.floor(pair / ENDINGS), pair % ENDINGS];
  return ((source ^ target) & 1 ? 0.5 : 1) * (kindOf(source) === kindOf(target) ? 1.2 : 0.7);
}

/** Observed counts against those that chance gives, drawn towards a prior ratio while they are few. */
function logRatios(
  observed: number[],
  shares: ArrayLike<number>,
  prior: (i: number) => number,
): Float64Array {
  const counts = new Float64Array(shares.length);
  for (const ending of observed) counts[ending]++;
  const norm = counts.reduce((sum, _, i) => sum + shares[i] * prior(i), 0);
  return counts.map((count, i) =>
    Math.log((count + PRIOR_COUNT) / (observed.length * shares[i] + (PRIOR_COUNT * norm) / prior(i))),
  );
}

export function estimateBoundaries(endings: BothSides<Uint8Array>, links: SentenceLink[]): BoundaryModel {
  const shares = onBothSides((side) => {
    const values = new Float64Array(ENDINGS);
    for (const ending of endings[side]) values[ending] += 1 / endings[side].length;
    return values;
  });
  const paired = links.filter(hasBothSides);
  const empty = links.filter((link) => !hasBothSides(link));
  const within = (some: SentenceLink[], side: number, spared: number): number[] =>
    some.flatMap(({ from, to }) => [...endings[side].subarray(from[side], to[side] - spared)]);
  return {
    inner: onBothSides((side) => logRatios(within(paired, side, 1), shares[side], innerPrior)),
    unlinked: onBothSides((side) =>
      logRatios(within(empty, side, 0), shares[side], (ending) => (kindOf(ending) === WORDLESS ? 10 : 1)),
    ),
    final: logRatios(
      paired.map(({ to }) => endings[0][to[0] - 1] * ENDINGS + endings[1][to[1] - 1]),
      Array.from(
        { length: ENDINGS ** 2 },
        (_, i) => shares[0][Math.floor(i / ENDINGS)] * shares[1][i % ENDINGS],
      ),
      finalPrior,
    ),
  };
}
