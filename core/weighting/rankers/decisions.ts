import type { Decisions } from '../../terms/ranked-term.ts';
import type { Profile } from '../candidate-set.ts';
import { type Evidence, FEATURE_NAMES } from '../features/evidence.ts';
import { letterGrams } from '../features/relatives.ts';
import { logistic } from '../logistic.ts';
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
function marksOf({
  content,
  head,
  edge,
  stemGroup,
  tags,
  isPhrase,
  candidate,
}: Profile): [unknown, number][] {
  const marks: [unknown, number][] = [
    ['', SPREAD.everything],
    [stemGroup, SPREAD.stemGroup],
    [`tags ${tags.join()}`, SPREAD.tags],
    [`head ${(head.parts.at(-1) ?? head).stem.text}`, SPREAD.role],
    [`edge ${(edge.parts[0] ?? edge).stem.text}`, SPREAD.role],
  ];
  for (const word of content) for (const { stem } of [word, ...word.parts]) marks.push([stem, SPREAD.stem]);
  if (!isPhrase) for (const gram of letterGrams(candidate.form)) marks.push([gram, SPREAD.letters]);
  return marks;
}

/** Gives a candidate's standardised features, followed by the mean of its words' vectors. */
function numbersOf(evidence: Evidence): (profile: Profile) => Float32Array {
  const { reference, lexicon } = evidence.candidateSet;
  const columns = FEATURE_NAMES.map((name) => {
    const values = evidence.column(name);
    const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
    const deviation = Math.sqrt(Math.max(0, dot(values, values) / values.length - mean ** 2));
    return { values, mean, scale: SPREAD.feature / Math.max(deviation, 0.2) };
  });
  const vectors = new Map<Word, Float32Array | undefined>();
  const cachedVector = (word: Word) => {
    if (!vectors.has(word)) vectors.set(word, vectorOf(word, reference));
    return vectors.get(word);
  };
  const example = lexicon.words.find(({ hasVector }) => hasVector);
  const dimensions = (example && cachedVector(example)?.length) ?? 0;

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

/**
 * What a person's decisions add to each candidate's score. It is logistic regression on top of `scores` with a
 * Gaussian prior, so that few decisions move little; it is solved in the dual, an example at a time (Yu, Huang and
 * Lin 2011). Unlike trees it learns the corpus's own words, and does so from a few dozen examples.
 */
export function learntCorrection(
  evidence: Evidence,
  scores: Float64Array,
  decisions: Decisions,
): Float64Array {
  const { profiles } = evidence.candidateSet;
  const [accepted, rejected] = [new Set(decisions.accepted), new Set(decisions.rejected)];
  const judged = profiles.filter(({ candidate: { form } }) => accepted.has(form) || rejected.has(form));
  if (judged.length === 0) return new Float64Array(profiles.length);

  const numbersFor = numbersOf(evidence);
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
  const markWeights = new Map<unknown, number>();
  const correction = (numbers: Float32Array, marks: [unknown, number][]) =>
    marks.reduce(
      (sum, [mark, spread]) => sum + spread * (markWeights.get(mark) ?? 0),
      dot(numbers, numberWeights),
    );

  for (let pass = 0; pass < PASSES; pass++) {
    for (const example of examples) {
      const { numbers, marks, squares, score, label } = example;
      const step = (label - logistic(score + correction(numbers, marks)) - example.dual) / (1 + squares / 4);
      example.dual += step;
      for (let k = 0; k < numbers.length; k++) numberWeights[k] += step * numbers[k];
      for (const [mark, spread] of marks) markWeights.set(mark, (markWeights.get(mark) ?? 0) + step * spread);
    }
  }
  return Float64Array.from(profiles, (profile) => correction(numbersFor(profile), marksOf(profile)));
}
