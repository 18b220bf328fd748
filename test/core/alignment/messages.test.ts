import { expect, test } from 'vitest';
import { withoutAccessKeys } from '../../../core/alignment/access-keys.ts';
import { messageForms } from '../../../core/alignment/message-forms.ts';
import { RepeatFilter } from '../../../core/alignment/repeats.ts';

test.each([
  ['E&xit|&Quitter', 'Exit|Quitter'],
  ["_Open image|Ouvrir l'_image", "Open image|Ouvrir l'image"],
  ['dri~ve belt|cour~roie', 'drive belt|courroie'],
  ['&Open…|開く(&O)…', 'Open…|開く…'],
  ['&Cut && paste|Cou&per', 'Cut & paste|Couper'],
  ['Run pg_dump|Lancez pg_dump', 'Run pg_dump|Lancez pg_dump'],
  ['R&D budget|F&E-Budget', 'R&D budget|F&E-Budget'],
  ['Give file_name here|Donnez nom_fichier ici', 'Give file_name here|Donnez nom_fichier ici'],
])('access keys: %s', (pair, expected) => {
  expect(withoutAccessKeys(pair.split('|')).join('|')).toBe(expected);
});

test('an ICU message is a pair for each case of its source', () => {
  const source = 'Delete {n, plural, one {# hose} other {# hoses of {owner}}}?';
  const target = 'Удалить {n, plural, one {# шланг} few {# шланга} other {# шлангов {owner}}}?';
  expect(messageForms([source, target])).toEqual([
    ['Delete {n} hose?', 'Удалить {n} шланг?'],
    ['Delete {n} hoses of {owner}?', 'Удалить {n} шлангов {owner}?'],
  ]);
  expect(messageForms(['{n, plural, one {broken', 'a'])).toEqual([['{n, plural, one {broken', 'a']]);
});

test('a pair that differs only in case, numbers or punctuation is a repeat', () => {
  const filter = new RepeatFilter();
  const pairs = ['Step 1|Étape 1', 'step 2:|étape 2 :', 'Step 3|Pas 3', 'Step|', 'Step|'];
  expect(pairs.map((pair) => filter.isNew(pair.split('|')))).toEqual([true, false, true, true, true]);
  expect(filter.count).toBe(1);
});
