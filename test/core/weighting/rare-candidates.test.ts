import { expect, test } from 'vitest';
import { leastWanted } from '../../../core/weighting/standing.ts';
import { loadAnalyser } from '../../../formats/tagging/models/analyser.ts';
import { exampleFiles } from '../../support/corpus.ts';
import { rankStream, streamOfTexts } from '../../support/ranking.ts';

const ONCE = 'Fit a crankcase heater (CH) to the heatpump. The thermistor probe is a sensor for hot gas.';
const analyser = await loadAnalyser('en');
const stream = streamOfTexts([...Object.values(exampleFiles), ONCE], analyser);
const FEW_COMMON = { commonCandidates: 200 };
const ALL = { ...FEW_COMMON, storeRare: 100_000 };
const all = await rankStream(stream, ALL);
const formsOf = ({ terms }) => terms.flatMap(({ variants }) => variants.map(({ form }) => form)).sort();
const named = ({ terms }, term) => terms.find((each) => each.term === term);

test('every candidate is ranked, and those seen once pass the cut-off too', async () => {
  const whole = await rankStream(stream, {});
  expect(formsOf(all)).toEqual(formsOf(whole));
  expect(all.warnings).toEqual([]);
  expect(all.terms.slice(0, all.cutoff).filter(({ frequency }) => frequency === 1).length).toBeGreaterThan(
    10,
  );
  const passing = ({ terms, cutoff }) => terms.slice(0, cutoff).map(({ term }) => term);
  const shared = passing(all).filter((term) => passing(whole).includes(term));
  expect(shared.length).toBeGreaterThan(0.75 * whole.cutoff);
});

test('a rare spelling or acronym joins its term, whichever partition it is in', () => {
  expect(named(all, 'heat pump').variants.map(({ form }) => form)).toContain('heatpump');
  expect(named(all, 'crankcase heater').variants.map(({ form }) => form)).toContain('ch');
});

test('a rare form whose lemma only the corpus shows joins its term too', async () => {
  const text =
    'The subclause applies to the act. Read the subclause. This subclause ends the act. Delete both subclauses.';
  const misread = streamOfTexts([text], analyser);
  misread.types.find(({ form }) => form === 'subclauses').lemma = 'subclaus';
  const { terms, cutoff } = await rankStream(misread, { commonCandidates: 2 });
  expect(terms.slice(0, cutoff).filter(({ term }) => term === 'subclause')).toMatchObject([
    { frequency: 4, variants: [{ form: 'subclause' }, { form: 'subclauses' }] },
  ]);
});

test.each([
  {},
  { forms: true, known: ['hot gas'], rules: { name: 'r.conf', text: 'CLEAN=FORM::/^t/' } },
  { ranker: 'c-value' },
  { ranker: 'decisions' },
])('the number of partitions changes nothing: %j', async (options) => {
  const decisions = [
    { form: 'thermistor probe', verdict: 'accepted' },
    { form: 'valve', verdict: 'rejected' },
  ];
  const rank = (shardTokens) => rankStream(stream, { ...ALL, ...options }, { shardTokens, decisions });
  expect(await rank(100)).toEqual(await rank(200_000));
});

test('a shorter list is the beginning of the whole one', async () => {
  const namesOf = (terms) => terms.map(({ term }) => term);
  for (const [store, length] of [
    [30, 30],
    ['cutoff', all.cutoff],
  ]) {
    const { terms, total, cutoff } = await rankStream(stream, { ...FEW_COMMON, store });
    expect([namesOf(terms), total, cutoff]).toEqual([
      namesOf(all.terms.slice(0, length)),
      all.total,
      all.cutoff,
    ]);
  }
  const usual = await rankStream(stream, FEW_COMMON);
  const isKept = ({ rank, frequency }) => rank <= all.cutoff || frequency > 2;
  expect(namesOf(usual.terms)).toEqual(expect.arrayContaining(namesOf(all.terms.filter(isKept))));
  expect(usual.terms.length).toBeLessThan(all.total);
});

test('candidates are ranked where none is common', async () => {
  const { terms, cutoff } = await rankStream(
    streamOfTexts(['A brass valve leaks. Clean the filter.'], analyser),
    {
      commonCandidates: 1,
    },
  );
  expect(terms.slice(0, cutoff).map(({ term }) => term)).toContain('brass valve');
});

test('a sample speaks for the rare rows only with a margin', () => {
  const rows = (isRare) =>
    Array.from({ length: 1000 }, (_, i) => ({ score: -i, best: 0, key: '', form: '', isRare }));
  expect(leastWanted(rows(false), 100, 50).score).toBe(-99);
  expect(leastWanted(rows(true), 5000, 50).score).toBe(-193);
  expect(leastWanted(rows(true), 50_000, 50)).toBeUndefined();
});
