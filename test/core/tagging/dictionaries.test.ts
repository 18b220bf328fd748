import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PARADIGMS } from '../../../core/languages/el/analyser.ts';
import { entryOf } from '../../../core/tagging/dictionary/dictionary.ts';
import { HunspellDictionary } from '../../../core/tagging/dictionary/hunspell.ts';
import { LineIndex } from '../../../core/tagging/dictionary/line-index.ts';
import { ParadigmDictionary } from '../../../core/tagging/dictionary/paradigms.ts';
import { StemDictionary } from '../../../core/tagging/dictionary/stems.ts';
import { StemList } from '../../../scripts/lexicons/stem-list.ts';

const hunspell = (affixes, words) =>
  new HunspellDictionary(affixes.join('\n'), Buffer.from(words.join('\r\n')));
const lemmas = (readings) => readings.map(({ prefix, stem }) => prefix + stem);

describe('a Hunspell dictionary', () => {
  const dictionary = hunspell(
    [
      'FORBIDDENWORD !',
      'SFX P Y 2',
      'SFX P y ies/G [^aeiou]y',
      'SFX P 0 s/G [^y]',
      'SFX G Y 1',
      "SFX G 0 ' s",
      'PFX U Y 1',
      'PFX U 0 sub .',
    ],
    ['7', 'pump/PU', 'body/P', 'day/P', 'mouse', 'mice st:mouse', 'pomp/P!', 'Oslo/P', 'heat sink/P'],
  );

  test.each([
    ['pump', ['pump']],
    ['bodies', ['body']],
    ["bodies'", ['body']],
    ['subpumps', ['subpump']],
    ['mice', ['mouse']],
    ['daies', []],
    ['subbody', []],
    ['pomps', []],
    ['heat', []],
  ])('reads %s as %j', (form, expected) => {
    expect(lemmas(dictionary.readingsOf(form))).toEqual(expected);
  });

  test('makes the forms of a headword, and of nothing else', () => {
    expect(dictionary.formsOf('body')).toEqual(['body', 'bodies', "bodies'"]);
    expect(dictionary.formsOf('bodies')).toEqual([]);
  });

  test('reads a name in any case, and a compound by its last part', () => {
    expect(entryOf('oslos', dictionary)).toMatchObject({ source: 'name', readings: [{ stem: 'oslo' }] });
    expect(lemmas(entryOf('heatpumps', dictionary).readings)).toEqual(['heatpump']);
    expect(entryOf('zzzz', dictionary).source).toBe('none');
  });

  test('may have long flags, behind aliases', () => {
    const aliased = hunspell(
      ['FLAG long', 'AF 2', 'AF Xx', 'AF XxPl', 'SFX Pl Y 1', 'SFX Pl a e a'],
      ['crpka/2', 'voda/1'],
    );
    expect(['crpke', 'vode'].map((form) => lemmas(aliased.readingsOf(form)))).toEqual([['crpka'], []]);
  });
});

test('a word list finds exactly its own words', () => {
  const word = fc.stringMatching(/^[abжё語]{1,4}$/);
  fc.assert(
    fc.property(fc.uniqueArray(word), word, (words, sought) => {
      const index = new LineIndex(Buffer.from(words.map((each) => `${each}/${each}`).join('\n')));
      const lines = (each) => (words.includes(each) ? [`/${each}`] : []);
      expect(index.find(sought)).toEqual(lines(sought));
      for (const stem of [sought[0], ...words.map((each) => each.slice(0, -1))])
        for (const ending of ['', ...'abжё語'])
          expect(index.find(stem, ending)).toEqual(lines(stem + ending));
    }),
    { seed: 1 },
  );
});

test('a list of stems reads any run of suffixes that fits the stem', () => {
  const list = new StemList({ n: '(?:lar)?(?:ta|da)?', m: 'ı(?:nda)?' });
  list.add('kitap', 'n', 'kitap', 'Noun');
  list.add('kitab', 'm', 'kitap', 'Noun');
  const dictionary = new StemDictionary(Buffer.from(String(list)));
  const found = ['kitaplarda', 'kitabında', 'kitab'].map((form) => lemmas(dictionary.readingsOf(form)));
  expect(found).toEqual([['kitap'], ['kitap'], []]);
});

test('paradigms find a lemma in a bare list of forms, wherever the accent moves', () => {
  const dictionary = new ParadigmDictionary(
    hunspell([], ['πρόβλημα', 'προβλήματος', 'προβλημάτων']),
    PARADIGMS,
  );
  expect(lemmas(dictionary.readingsOf('προβλημάτων'))).toEqual(['πρόβλημα']);
  expect(dictionary.formsOf('πρόβλημα')).toEqual(['πρόβλημα', 'προβλήματος', 'προβλημάτων']);
});
