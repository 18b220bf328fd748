import { expect, test } from 'vitest';
import { czechCitationForm } from '../../../../core/languages/cs/dictionary-form.ts';

test.each([
  ['větrnou/větrný/AAFS4 elektrárnu/elektrárna/NNFS4', 'větrná elektrárna'],
  ['solárních/solární/AAIP2 panelů/panel/NNIP2', 'solární panel'],
  ['jaderným/jaderný/AANS7 palivem/palivo/NNNS7', 'jaderné palivo'],
  ['výrobě/výroba/NNFS6 elektrické/elektrický/AAFS2 energie/energie/NNFS2', 'výroba elektrické energie'],
  ['Kaplanovu/Kaplanův/AUFS4 turbínu/turbína/NNFS4', 'Kaplanova turbína'],
  ['denních/denní/AAFP6 novinách/noviny/NNFP6', 'denních novinách'],
  ['větší/velký/AAFS4----2 turbínu/turbína/NNFS4', 'větší turbínu'],
  ['kyselinu/kyselina/NNFS4 sírovou/sírový/AAFS4', 'kyselinu sírovou'],
  ['Jana/Jan/NNMS2 Nováka/Novák/NNMS2', 'Jana Nováka'],
])('%s is listed as "%s"', (text, expected) => {
  const words = text.split(' ').map((word) => {
    const [form, lemma, tag] = word.split('/');
    return { form, lemma, tag: tag.padEnd(15, '-') };
  });
  expect(
    czechCitationForm(words)
      .map(({ form }) => form)
      .join(' '),
  ).toBe(expected);
});

test('words with other tags stay as they are', () => {
  const words = [{ form: 'turbines', lemma: 'turbine', tag: 'NNS' }];
  expect(czechCitationForm(words)).toEqual(words);
});
