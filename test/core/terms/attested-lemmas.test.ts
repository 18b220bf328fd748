import { expect, test } from 'vitest';
import { languageOf } from '../../../core/languages/registry.ts';
import { analysisLine, spellingOfAnalysis } from '../../../core/terms/analysis.ts';
import { reconcileGuessedLemmas } from '../../../core/terms/variants/attested-lemmas.ts';

const GUESSES = {
  репозиторий: ['репозиторий', 'репозитория'],
  репозитории: ['репозитория', 'репозиторий'],
  репозиторием: ['репозиторий', 'репозиторие'],
  репостами: ['репоста', 'репост'],
};
const vocabulary = { knows: (form) => !(form in GUESSES), lemmasOf: (form) => GUESSES[form] };

function lemmasAfterChoice(forms, tag = '') {
  const candidates = forms.map((form) =>
    spellingOfAnalysis(
      analysisLine({ form, lemma: GUESSES[form]?.[0] ?? form, upos: 'NOUN', tag, feats: '' }),
    ),
  );
  return reconcileGuessedLemmas(languageOf('ru'), vocabulary)(candidates).map(({ words }) => words[0].lemma);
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
