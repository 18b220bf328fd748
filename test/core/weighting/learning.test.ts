import { expect, test } from 'vitest';
import { evidenceOf } from '../../../core/weighting/corpus-evidence.ts';
import { trainingSetOf, trainRanker } from '../../../core/weighting/rankers/trained.ts';
import { rankEvidence } from '../../../core/weighting/survey.ts';
import { findFiles } from '../../../formats/io/find-files.ts';
import { loadReference } from '../../../formats/weighting/references/load.ts';
import { readTaggedCorpus } from '../../../workers/runners/local/tagged-corpus.ts';
import { EXAMPLE_CORPUS } from '../../support/corpus.ts';

const { stream } = await readTaggedCorpus(findFiles([EXAMPLE_CORPUS]), { name: 'examples', warn: () => {} });
const evidence = evidenceOf(stream, 'en', await loadReference('en'));
const ranked = (settings) => rankEvidence(evidence, { forms: true, ...settings }).terms;
const scoreOf = (form, settings) => ranked(settings).find(({ key }) => key === form).score;

test('the parts that explain a score add up to it', () => {
  for (const { score, parts } of ranked())
    expect(Object.values(parts).reduce((sum, part) => sum + part)).toBeCloseTo(score, 9);
});

test('decisions move the terms that resemble the judged ones', () => {
  const after = (verdict) =>
    scoreOf('safety valve', {
      ranker: 'decisions',
      decisions: { accepted: [], rejected: [], [verdict]: ['expansion valve', 'valve', 'reversing valve'] },
    });
  expect(after('accepted')).toBeGreaterThan(scoreOf('safety valve'));
  expect(after('rejected')).toBeLessThan(scoreOf('safety valve') - 1);
});

test("trees learn a judge's taste", () => {
  const isPhrase = (form) => form.includes(' ');
  const model = trainRanker([trainingSetOf(evidence, (form) => !isPhrase(form))]);
  const phrasesInTop = (settings) =>
    ranked({ ...settings, keep: 50 }).filter(({ key }) => isPhrase(key)).length;
  expect(phrasesInTop({ model })).toBeLessThan(phrasesInTop() - 10);
});

test('a ranker needs both terms and non-terms', () => {
  expect(() => trainRanker([trainingSetOf(evidence, (form) => form === 'heat pump')])).toThrow(
    /at least 5 terms/,
  );
});
