import type { Decisions } from '../../terms/ranked-term.ts';
import { type Evidence, FEATURE_NAMES } from '../features/evidence.ts';
import { letterGrams } from '../features/relatives.ts';
import { logistic } from '../logistic.ts';
import type { Profile } from '../profile.ts';
import { dot, vectorOf } from '../words/topic.ts';
import type { Word } from '../words/word.ts';

/** How far each kind of evidence is expected to move the log-odds: the standard deviations of its weights' prior. */
const SPREAD = {
  everything: 1,
  feature: 0.1,
  meaning: 1.5,
  stemGroup: 1.5,
  stem: 0.6,
  role: 0.5,
  letters: 0.2,
  tags: 0.4,
};
const PASSES = 25;

/** What a candidate can have in common with others, and the spread of each. */
function marksOf({ content, head, edge, stems, tags, isPhrase, candidate }: Profile): [string, number][] {
  const marks: [string, number][] = [
    ['', SPREAD.everything],
    [`stems ${stems}`, SPREAD.stemGroup],
    [`tags ${tags.join()}`, SPREAD.tags],
    [`head ${(head.parts.at(-1) ?? head).stem.text}`, SPREAD.role],
    [`edge ${(edge.parts[0] ?? edge).stem.text}`, SPREAD.role],
  ];
  for (const word of content)
    for (const { stem } of [word, ...word.parts]) marks.push([`stem ${stem.text}`, SPREAD.stem]);
  if (!isPhrase)
    for (const gram of letterGrams(candidate.form)) marks.push([`letters ${gram}`, SPREAD.letters]);
  return marks;
}

/** How features are standardised, and how many numbers a word's vector has. */
interface Scales {
  features: { mean: number; scale: number }[];
  dimensions: number;
}

/** What decisions have taught. It is plain data, which other tasks can be given. */
export interface Lessons extends Scales {
  numberWeights: Float64Array;
  markWeights: Map<string, number>;
}

function scalesOf(evidence: Evidence): Scales {
  const { reference, lexicon } = evidence.candidateSet;
  const features = FEATURE_NAMES.map((name) => {
    const values = evidence.column(name);
    const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
    const deviation = Math.sqrt(Math.max(0, dot(values, values) / values.length - mean ** 2));
    return { mean, scale: SPREAD.feature / Math.max(deviation, 0.2) };
  });
  const example = lexicon.words.find(({ hasVector }) => hasVector);
  return { features, dimensions: (example && vectorOf(example, reference)?.length) ?? 0 };
}

/** Gives a candidate's standardised features, followed by the mean of its words' vectors. */
function numbersOf(evidence: Evidence, { features, dimensions }: Scales): (profile: Profile) => Float32Array {
  const { reference } = evidence.candidateSet;
  const columns = FEATURE_NAMES.map((name, k) => ({ values: evidence.column(name), ...features[k] }));
  const vectors = new Map<Word, Float32Array | undefined>();
  const cachedVector = (word: Word) => {
    if (!vectors.has(word)) vectors.set(word, vectorOf(word, reference));
    return vectors.get(word);
  };

  return ({ index, content }) => {
    const numbers = new Float32Array(columns.length + dimensions);
    for (let k = 0; k < columns.length; k++)
      numbers[k] = (columns[k].values[index] - columns[k].mean) * columns[k].scale;
    for (const word of content) {
      const vector = cachedVector(word);
      if (vector)
        for (let k = 0; k < dimensions; k++)
          numbers[columns.length + k] += (SPREAD.meaning * vector[k]) / content.length;
    }
    return numbers;
  };
}

function correctionOf(lessons: Lessons, numbers: Float32Array, marks: [string, number][]): number {
  return marks.reduce(
    (sum, [mark, spread]) => sum + spread * (lessons.markWeights.get(mark) ?? 0),
    dot(numbers, lessons.numberWeights),
  );
}

/**
 * What a person's decisions teach, if any is on a candidate. It is logistic regression on top of `scores` with a
 * Gaussian prior, so that few decisions move little; it is solved in the dual, an example at a time (Yu, Huang and
 * Lin 2011). Unlike trees it learns the corpus's own words, and does so from a few dozen examples.
 */
export function learnFrom(
  evidence: Evidence,
  scores: Float64Array,
  decisions: Decisions,
): Lessons | undefined {
  const { profiles } = evidence.candidateSet;
  const [accepted, rejected] = [new Set(decisions.accepted), new Set(decisions.rejected)];
  const judged = profiles.filter(({ candidate: { form } }) => accepted.has(form) || rejected.has(form));
  if (judged.length === 0) return undefined;

  const scales = scalesOf(evidence);
  const numbersFor = numbersOf(evidence, scales);
  const examples = judged.map((profile) => {
    const [numbers, marks] = [numbersFor(profile), marksOf(profile)];
    const squares = marks.reduce((sum, [, spread]) => sum + spread ** 2, dot(numbers, numbers));
    return {
      numbers,
      marks,
      squares,
      score: scores[profile.index],
      label: Number(accepted.has(profile.candidate.form)),
      dual: 0,
    };
  });
  const numberWeights = new Float64Array(examples[0].numbers.length);
  const markWeights = new Map<string, number>();
  const lessons = { ...scales, numberWeights, markWeights };

  for (let pass = 0; pass < PASSES; pass++) {
    for (const example of examples) {
      const { numbers, marks, squares, score, label } = example;
      const step =
        (label - logistic(score + correctionOf(lessons, numbers, marks)) - example.dual) / (1 + squares / 4);
      example.dual += step;
      for (let k = 0; k < numbers.length; k++) numberWeights[k] += step * numbers[k];
      for (const [mark, spread] of marks) markWeights.set(mark, (markWeights.get(mark) ?? 0) + step * spread);
    }
  }
  return lessons;
}

/** What they add to each candidate's score. */
export function learntCorrection(evidence: Evidence, lessons: Lessons): Float64Array {
  const numbersFor = numbersOf(evidence, lessons);
  return Float64Array.from(evidence.candidateSet.profiles, (profile) =>
    correctionOf(lessons, numbersFor(profile), marksOf(profile)),
  );
}
