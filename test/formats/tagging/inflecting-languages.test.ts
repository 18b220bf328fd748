import { describe, expect, test } from 'vitest';
import { loadAnalyser } from '../../../formats/tagging/models/analyser.ts';

async function tokens(language, text) {
  return (await loadAnalyser(language)).analyse(text).flat();
}

test.each([
  ['it', 'Le valvole termostatiche regolano i radiatori.', 'valvola termostatico radiatore'],
  ['ro', 'Presiunea pompelor hidraulice a scăzut.', 'presiune pompă hidraulic'],
  [
    'ru',
    'Проверьте давление в расширительном баке теплового насоса.',
    'давление расширительный бак тепловой насос',
  ],
  ['uk', 'Перевірте тиск у розширювальному баку теплового насоса.', 'тиск розширювальний бак тепловий насос'],
  ['pl', 'Sprawdź ustawienia zaworów termostatycznych.', 'ustawienie zawór termostatyczny'],
  [
    'cs',
    'Zkontrolujte tlak v nerezových nádržích tepelného čerpadla.',
    'tlak nerezový nádrž tepelný čerpadlo',
  ],
  ['sk', 'Skontrolujte tlak v nádržiach tepelného čerpadla.', 'tlak nádrž tepelný čerpadlo'],
  ['sl', 'Preverite tlak v posodi toplotne črpalke.', 'tlak posoda toploten črpalka'],
  ['hr', 'Provjerite tlak u spremnicima električnih grijača.', 'tlak spremnik električan grijač'],
  ['sv', 'Kontrollera trycket i värmepumparnas expansionskärl.', 'tryck värmepump expansionskärl'],
  ['da', 'De nye varmepumper har elektriske ventiler.', 'ny varmepumpe elektrisk ventil'],
  ['no', 'Trykket i varmepumpene er for høyt.', 'trykk varmepumpe høy'],
  ['fi', 'Tarkista lämpöpumppujen venttiileiden paineet.', 'lämpöpumppu venttiili paine'],
  ['tr', 'Pompaların basıncını kontrol edin.', 'pompa basınç kontrol'],
  ['el', 'Ελέγξτε τα δικαιώματα των αρχείων του διακομιστή.', 'δικαίωμα αρχείο διακομιστής'],
  ['id', 'Pengguna memeriksa berkas-berkas pengaturan.', 'pengguna berkas pengaturan'],
])('%s: technical nouns and adjectives get their lemmas', async (language, text, expected) => {
  const nominals = (await tokens(language, text)).filter(({ upos }) => upos === 'NOUN' || upos === 'ADJ');
  expect(nominals.map(({ lemma }) => lemma).join(' ')).toBe(expected);
});

test('a noun and its adjective agree in case, gender and number', async () => {
  const [, , , adjective, noun] = await tokens('ru', 'Давление в баке теплового насоса упало.');
  expect(adjective.feats).toBe('Case=Gen|Gender=Masc|Number=Sing');
  expect(noun.feats).toBe('Animacy=Inan|Case=Gen|Gender=Masc|Number=Sing');
});

test('a word in another script is not punctuation', async () => {
  expect((await tokens('el', 'Αδυναμία σύνδεσης του διακομιστή SSH')).at(-1).upos).not.toBe('PUNCT');
});

test('Indonesian roots are kept for CoNLL-U, as its treebanks have them', async () => {
  const { withRoots } = await loadAnalyser('id');
  expect(withRoots.tag(['Ini', 'adalah', 'penggunaan', 'baru'])[2].lemma).toBe('guna');
});

describe('a vocabulary', () => {
  test('gives every lemma of an ambiguous form', async () => {
    expect((await loadAnalyser('ru')).vocabulary.lemmasOf('Стали')).toEqual(
      expect.arrayContaining(['сталь', 'стать']),
    );
    expect((await loadAnalyser('en')).vocabulary.lemmasOf('leaves')).toEqual(
      expect.arrayContaining(['leaf', 'leave']),
    );
  });

  test('knows the forms that its dictionary has', async () => {
    const { vocabulary } = await loadAnalyser('pl');
    expect(['pompami', 'pompamixy'].map((form) => vocabulary.knows(form))).toEqual([true, false]);
    expect(vocabulary.formsOf('pompa')).toEqual(expect.arrayContaining(['pompy', 'pompie', 'pompami']));
  });
});
