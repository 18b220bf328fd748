import fc from 'fast-check';
import { newStemmer } from 'snowball-stemmers';
import { expect, test } from 'vitest';
import { languageOf } from '../../../core/languages/registry.ts';
import { stemmerOf } from '../../../core/weighting/stemmer.ts';

test("English stems are Snowball's, with which its word list was made", () => {
  const [ours, snowball] = [stemmerOf(languageOf('en')), newStemmer('english')];
  const word = fc.stringMatching(/^[a-zé'-]{0,7}(ing|ed|ies|s|'s|ly|ational|ization|ness|ement|y)?$/);
  expect(ours('generators')).toBe('generat');
  fc.assert(
    fc.property(word, (each) => ours(each) === snowball.stem(each)),
    { seed: 3, numRuns: 2000 },
  );
});
