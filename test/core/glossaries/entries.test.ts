import fc from 'fast-check';
import { expect, test } from 'vitest';
import { entryOf as entryFrom } from '../../../core/glossaries/entries.ts';
import { excerptOf } from '../../../core/glossaries/examples.ts';
import { rankEntries } from '../../../core/glossaries/ranking.ts';
import { RenderingSums } from '../../../core/glossaries/rendering.ts';
import { languageOf } from '../../../core/languages/registry.ts';

function rendering(text, frequency, rest = {}) {
  const words = text.toLowerCase().split(' ');
  const analysis = text
    .split(' ')
    .map((form) => `${form}\t${form.replace(/^\p{Lu}+$/u, (all) => all.toLowerCase())}\tNOUN\t\t`)
    .join('\n ');
  const counts = {
    frequency,
    alone: frequency,
    asCandidate: frequency,
    asNominal: frequency,
  };
  return {
    term: 0,
    text,
    key: words.join(''),
    widens: '',
    readings: [
      {
        analysis,
        frequency,
        ofHeadword: rest.ofHeadword ?? frequency,
        ofOtherForms: 0,
        midSentence: frequency,
      },
    ],
    asKeyword: 0,
    mayBeShort: 0,
    mayBeLong: 0,
    words,
    examples: [],
    ...counts,
    ...rest,
  };
}

function draftOf(text, renderings) {
  const sums = new RenderingSums();
  for (const each of renderings) sums.add(each);
  const term = { text, forms: [text], partOfSpeech: 'NOUN', frequency: 10, termhood: 1 };
  return entryFrom(term, sums.byTerm()[0], 2, { language: languageOf('und'), isKnown: () => false });
}

function entryOf(...shards) {
  const draft = draftOf('sensor', shards.flat());
  return draft && rankEntries([draft]).entries[0];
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
  ['a compound of it', rendering('Messsonde', 3)],
  ['a copied keyword', rendering('SENSOR', 3, { asKeyword: 3 })],
  ['what is seen only in longer terms', rendering('capteur', 3, { alone: 0 })],
  ['a verb beside a noun', rendering('détecter', 3, { asNominal: 0 })],
])('%s is no inconsistency', (_, other) => {
  expect(entryOf([rendering('sonde', 7), other]).inconsistent).toBe(false);
});

test.each([
  [
    'a word that is unlinked beside it as a rule joins it',
    [rendering('fluide', 5), rendering('fluide frigorigène', 4, { widens: 'fluide' })],
    ['fluide frigorigène'],
  ],
  [
    'one that is there by chance does not',
    [rendering('sonde', 5), rendering('sonde neuve', 2, { widens: 'sonde' })],
    ['sonde'],
  ],
  [
    'a short translation stands if it is the rule',
    [rendering('détendeur', 4, { mayBeShort: 4 })],
    ['détendeur'],
  ],
  [
    'or a common one beside a rival',
    [rendering('bobine', 3, { mayBeShort: 3 }), rendering('bougie', 3, { mayBeShort: 3 })],
    ['bobine', 'bougie'],
  ],
  [
    'and else is a part',
    [rendering('pompe à chaleur', 5), rendering('pompe', 3, { mayBeShort: 3 })],
    ['pompe à chaleur'],
  ],
  [
    "a longer phrase's compound is no translation",
    [rendering('Pumpe', 2), rendering('Wärmepumpe', 6, { mayBeLong: 6 })],
    ['Pumpe'],
  ],
])('%s', (_, renderings, targets) => {
  expect(entryOf(renderings).translations.map(({ target }) => target)).toEqual(targets);
});

test("a longer term's translation is not given for its part", () => {
  const renderings = [rendering('Ebenenmaske', 6, { alone: 0 }), rendering('Ebene', 3)];
  expect(summary(entryOf(renderings))).toEqual([['Ebene', 3, 1]]);
  const drafts = [
    draftOf('layer', renderings.slice(0, 1)),
    draftOf('layer mask', [rendering('Ebenenmaske', 6)]),
  ];
  expect(rankEntries(drafts).entries.map(({ source }) => source)).toEqual(['layer mask']);
});

test("a rival that is another term's usual translation is no inconsistency", () => {
  const operation = draftOf('operation', [rendering('opération', 7), rendering('fonction', 3)]);
  const isFlagged = (...drafts) => rankEntries(drafts).entries.some(({ inconsistent }) => inconsistent);
  expect(isFlagged(operation)).toBe(true);
  expect(isFlagged(operation, draftOf('function', [rendering('fonction', 40)]))).toBe(false);
});

test("a phrase that has only its part's translation scores low", () => {
  const drafts = ['keyboard', 'keyboard layout'].map((term) => draftOf(term, [rendering('clavier', 10)]));
  expect(rankEntries(drafts)).toMatchObject({ cutoff: 1, entries: { 0: { source: 'keyboard' } } });
});

test('a word seen only within longer terms scores low', () => {
  expect(entryOf([rendering('sonde', 10, { alone: 0 })]).score).toBeLessThan(0.3);
  expect(entryOf([rendering('sonde', 10)]).score).toBeGreaterThan(0.9);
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
