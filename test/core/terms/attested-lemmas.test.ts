import { expect, test } from 'vitest';
import { languageOf } from '../../../core/languages/registry.ts';
import { analysisLine, wordsOfAnalysis } from '../../../core/terms/analysis.ts';
import { chooseAttestedLemmas } from '../../../core/terms/variants/attested-lemmas.ts';

const GUESSES = {
  репозиторий: ['репозиторий', 'репозитория'],
  репозитории: ['репозитория', 'репозиторий'],
  репозиторием: ['репозиторий', 'репозиторие'],
  репостами: ['репоста', 'репост'],
};
const vocabulary = { knows: (form) => !(form in GUESSES), lemmasOf: (form) => GUESSES[form] };

function lemmasAfterChoice(forms, tag = '') {
  const candidates = forms.map((form) => ({
    form,
    analysis: analysisLine({ form, lemma: GUESSES[form]?.[0] ?? form, upos: 'NOUN', tag, feats: '' }),
  }));
  chooseAttestedLemmas(candidates, languageOf('ru'), vocabulary);
  return candidates.map(({ analysis }) => wordsOfAnalysis(analysis)[0].lemma);
}

test('an unknown word takes the lemma that accounts for most of its forms, in any order', () => {
  const forms = ['репозитории', 'репозиторий', 'репозиторием'];
  expect(lemmasAfterChoice(forms)).toEqual(forms.map(() => 'репозиторий'));
  expect(lemmasAfterChoice(forms.toReversed())).toEqual(forms.map(() => 'репозиторий'));
});

test('a word without other forms, a known word and a word that came tagged keep theirs', () => {
  expect(lemmasAfterChoice(['репостами', 'репозиторий', 'репа'])).toEqual(['репоста', 'репозиторий', 'репа']);
  expect(lemmasAfterChoice(['репозитории', 'репозиторий', 'репозиторием'], 'Nc')[0]).toBe('репозитория');
});
