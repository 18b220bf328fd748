import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeDetails, decodeTerm, detailsJson, encodeTerm } from '../../../storage/codecs/terms.ts';
import { rounded } from '../../../storage/terms.ts';

const word = fc.string({ unit: 'binary', minLength: 1, maxLength: 6 });
const count = fc.nat();
const figure = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const figures = fc
  .array(fc.tuple(fc.constantFrom('c-value', 'base', 'prominence', 'one from a later ranker'), figure))
  .map(Object.fromEntries);
const { constituent } = fc.letrec((tie) => ({
  constituent: fc.oneof(
    { maxDepth: 3 },
    fc.record({ text: word }),
    fc.record(
      {
        text: word,
        head: tie('constituent'),
        modifier: tie('constituent'),
        position: fc.constantFrom('before', 'after'),
        link: word,
      },
      { requiredKeys: ['text', 'head', 'modifier', 'position'] },
    ),
  ),
}));
const term = fc.record({
  key: word,
  term: word,
  score: figure,
  frequency: count,
  documents: count,
  variants: fc.array(fc.record({ form: word, text: word, frequency: count })),
  words: fc.array(
    fc.record({ form: word, lemma: word, tag: fc.string(), upos: fc.constantFrom('NOUN', 'ADJ') }),
  ),
  isName: fc.boolean(),
  isKnown: fc.boolean(),
  weights: figures,
  parts: figures,
  structure: constituent,
  reliability: figure,
  partitions: fc.array(count),
  examples: fc.array(count),
});

test('a term comes back as it was encoded, with its figures in their order', () => {
  const property = fc.property(term, (whole) => {
    const decoded = decodeTerm(encodeTerm(whole));
    expect(decoded).toEqual({ ...whole, broader: [] });
    expect(Object.keys(decoded.parts)).toEqual(Object.keys(whole.parts));
  });
  fc.assert(property, { seed: 8, numRuns: 200 });
});

test('what the final merge adds is stored beside the rest, whose figures may be cut', () => {
  const [whole] = fc.sample(term, { seed: 8, numRuns: 1 });
  const added = {
    broader: [{ term: 'pump', rank: 3 }],
    inTermbase: { status: 'known', terms: ['heat pump'] },
  };
  const encoded = encodeTerm({ ...whole, parts: { base: -4.123456 } }, rounded);
  expect(decodeDetails(JSON.parse(detailsJson({ ...encoded, ...added })))).toMatchObject({
    ...added,
    key: whole.key,
    parts: { base: -4.1235 },
  });
});
