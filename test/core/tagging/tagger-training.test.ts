import fc from 'fast-check';
import { expect, test } from 'vitest';
import { languageOf } from '../../../core/languages/registry.ts';
import { applyEdit, editBetween } from '../../../core/tagging/lemma-edit.ts';
import { Tagger } from '../../../core/tagging/tagger/tagger.ts';
import { tokenView, wordView } from '../../../core/tagging/training/examples.ts';
import { trainModel } from '../../../core/tagging/training/train.ts';
import { bestLabels } from '../../../core/tagging/training/viterbi.ts';

function word(form, lemma, upos, rest = {}) {
  return { form, lemma, upos, feats: '', head: 0, relation: '', ...rest };
}
const token = (only, spaceAfter = true) => ({ form: only.form, spaceAfter, words: [only] });

// A made-up language: "ka" is the article, plurals end in -im and verbs in -ut.
const STEMS = ['bor', 'dal', 'fen', 'gos', 'hul', 'jat', 'lek', 'mon'];
const treebank = STEMS.flatMap((noun) =>
  STEMS.map((verb) =>
    [
      word('ka', 'ka', 'DET'),
      word(`${noun}im`, noun, 'NOUN', { feats: 'Case=Nom|Number=Plur' }),
      word(`${verb}ut`, `${verb}a`, 'VERB', { feats: 'Mood=Ind' }),
    ].map((each) => token(each)),
  ),
);

test('a trained model tags and lemmatises words that it never saw', () => {
  const tagger = new Tagger(trainModel(treebank, { language: 'eo' }));
  expect(tagger.tag(['Ka', 'zwirim', 'plonkut'])).toEqual([
    { form: 'Ka', lemma: 'ka', upos: 'DET', feats: '' },
    { form: 'zwirim', lemma: 'zwir', upos: 'NOUN', feats: 'Number=Plur' },
    { form: 'plonkut', lemma: 'plonka', upos: 'VERB', feats: 'VerbForm=Fin' },
  ]);
});

test('an irregular word in the dictionary carries over to its compounds only', () => {
  const inflections = [word('vestim', 'vosta', 'NOUN', { feats: 'Number=Plur' })];
  const tagger = new Tagger(
    trainModel(treebank, { language: 'eo', lexicon: { readings: new Map(), inflections } }),
  );
  const lemmaOf = (form) => tagger.tag(['ka', form, 'borut'])[1].lemma;
  expect(['vestim', 'dalvestim', 'restim'].map(lemmaOf)).toEqual(['vosta', 'dalvosta', 'rest']);
});

test('training twice gives the same model', () => {
  expect(trainModel(treebank, { language: 'eo' })).toEqual(trainModel(treebank, { language: 'eo' }));
});

test('a sentence is learned both in its words and as the tokeniser splits it', () => {
  const sentence = [
    { form: 'du', spaceAfter: true, words: [word('de', 'de', 'ADP'), word('le', 'le', 'DET')] },
    token(word('sous', 'sous', 'ADV', { head: 5 }), false),
    token(word('-', '-', 'PUNCT', { head: 5 }), false),
    token(word('sol', 'sol', 'NOUN')),
  ];
  const shown = (words) => words.map(({ form, upos }) => `${form}/${upos}`).join(' ');
  expect(shown(wordView(sentence))).toBe('de/ADP le/DET sous/ADV -/PUNCT sol/NOUN');
  expect(shown(tokenView(sentence, languageOf('fr').conventions))).toBe('du/ADP sous-sol/NOUN');
});

test.each([
  ['bedrijfswagens', 'bedrijf_wagen', 'bedrijfswagen'],
  ['opgeladen', 'op_laden', 'opladen'],
  ['laadt', 'op_laden', 'laden'],
])('the divided lemma of %s is made whole', (form, lemma, expected) => {
  expect(wordView([token(word(form, lemma, 'VERB'))])[0].lemma).toBe(expected);
});

test('an edit turns its own form into the lemma', () => {
  const text = fc.string({ unit: fc.constantFrom('ge', 'zu', 'a', 'n', 'ü'), minLength: 1 });
  fc.assert(
    fc.property(text, text, (form, lemma) => applyEdit(form, editBetween(form, lemma)) === lemma),
    { seed: 1 },
  );
});

test('decoding gives up the best first label for a better sequence', () => {
  const emissions = [
    [2, 1],
    [0, 1],
  ];
  const transitions = Int16Array.of(-5, -5, 0, 0, 0, 0);
  const scores = new Float64Array(2);
  const score = (at) => scores.set(emissions[at]);
  expect(bestLabels(2, transitions, scores, score)).toEqual([1, 1]);
});
