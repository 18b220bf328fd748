import { expect, test } from 'vitest';
import { supplemented } from '../../../core/tagging/supplement.ts';
import { Tagger } from '../../../core/tagging/tagger/tagger.ts';
import { separateLexicon } from '../../../core/tagging/training/separate.ts';
import { trainModel } from '../../../core/tagging/training/train.ts';

const word = (form, lemma, upos, feats = '') => ({ form, lemma, upos, feats, head: 0, relation: '' });
const sentenceOf = (...words) => words.map((each) => ({ form: each.form, spaceAfter: true, words: [each] }));
const STEMS = ['bor', 'dal', 'fen', 'gos'];
const nouns = STEMS.map((stem) =>
  sentenceOf(word('ka', 'ka', 'DET'), word(`${stem}im`, stem, 'NOUN', 'Number=Plur')),
);
const verbs = STEMS.map((stem) =>
  sentenceOf(word('mi', 'mi', 'PRON'), word(`${stem}ut`, `${stem}a`, 'VERB')),
);
const lexicon = {
  readings: new Map([['vestim', new Set(['noun'])]]),
  inflections: [word('vestim', 'vosta', 'NOUN', 'Number=Plur')],
};

test('a model parted by licence lacks what the other part taught, and is whole once they are joined', () => {
  const { weightsApart, ...whole } = trainModel([...nouns, ...verbs], {
    language: 'eo',
    lexicon,
    apart: new Set(verbs),
  });
  const { model, supplement } = separateLexicon(whole, lexicon);
  const read = (tagger) =>
    [tagger.tag(['ka', 'vestim'])[1], tagger.tag(['mi', 'plonkut'])[1]].map(
      ({ lemma, upos }) => `${lemma}/${upos}`,
    );

  expect(model.wordClasses.values).not.toContain('noun');
  expect(model.lemmaRules.values.join()).not.toContain('osta');
  expect(read(new Tagger(model))).not.toContain('plonka/VERB');
  expect(read(new Tagger(supplemented(model, { ...supplement, weights: weightsApart })))).toEqual([
    'vosta/NOUN',
    'plonka/VERB',
  ]);
});
