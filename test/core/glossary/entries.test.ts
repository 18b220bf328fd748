import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EntryBuilder } from '../../../core/glossary/entries.ts';
import { excerptOf } from '../../../core/glossary/examples.ts';

function rendering(text, frequency, rest = {}) {
  const words = text.toLowerCase().split(' ');
  const counts = { frequency, ofHeadword: frequency, asCandidate: frequency, asNominal: frequency };
  return { term: 0, text, key: words.join(''), lemma: '', words, examples: [], ...counts, ...rest };
}

function entryOf(...shards) {
  const builder = new EntryBuilder();
  for (const renderings of shards) builder.add(renderings);
  return builder.build(
    [{ text: 'sensor', forms: ['sensor'], partOfSpeech: 'NOUN', frequency: 10, termhood: 1 }],
    2,
  )[0];
}

const summary = ({ translations }) =>
  translations.map(({ target, frequency, probability }) => [target, frequency, probability]);

test('rival translations are summed over shards, and flagged', () => {
  const entry = entryOf([rendering('capteur', 3), rendering('sonde', 2)], [rendering('sonde', 5)]);
  expect(summary(entry)).toEqual([
    ['sonde', 7, 0.7],
    ['capteur', 3, 0.3],
  ]);
  expect(entry.inconsistent).toBe(true);
});

test('inflections are one translation, even with no lemmas, in the form that translates the headword', () => {
  const entry = entryOf([
    rendering('датчиков', 5, { ofHeadword: 0 }),
    rendering('датчик', 3),
    rendering('ДАТЧИК', 2),
  ]);
  expect(summary(entry)).toEqual([['датчик', 10, 1]]);
  expect(entry.inconsistent).toBe(false);
});

test.each([
  ['a single slip', rendering('capteur', 1)],
  ['a longer phrase around the same word', rendering('sonde thermique', 3)],
  ['a verb beside a noun', rendering('détecter', 3, { asNominal: 0 })],
])('%s is no inconsistency', (_, other) => {
  expect(entryOf([rendering('sonde', 7), other]).inconsistent).toBe(false);
});

test('a term seen too seldom with a translation has no entry', () => {
  expect(entryOf([rendering('sonde', 1)])).toBeUndefined();
});

test('an excerpt is short and well-formed, and marks its term', () => {
  const context = fc
    .array(fc.constantFrom('word ', '漢字', '😀'), { maxLength: 200, size: 'max' })
    .map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(context, context, (before, after) => {
      const { text, start, end } = excerptOf(`${before}TERM${after}`, before.length, before.length + 4);
      expect(text.slice(start, end)).toBe('TERM');
      expect(text.isWellFormed()).toBe(true);
      expect(text.length).toBeLessThan(210);
    }),
    { seed: 1 },
  );
});
