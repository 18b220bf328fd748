import { expect, test } from 'vitest';
import { headwordPattern } from '../../../core/dictionaries/headword-pattern.ts';

test.each([
  ['^\\w+$', 'ação', 'a-b'],
  ['(?i)\\AÁgua\\z', 'água', 'águas'],
  ['^[[:upper:]][[:lower:]\\-]+$', 'Évora-monte', 'évora'],
  ['e\\-mail|\\@', 'a@b', 'email'],
  ['\\bç', 'ça', 'aço'],
  ['^\\x{e7}\\pL{2}$', 'ção', 'ça'],
  ['^[]a]{', ']{', 'b{'],
  ['^[^\\d]\\W.$', 'a-😀', 'aé😀'],
  ['(.)\\1(?!o)', 'terra', 'carro'],
])('%s matches %s and not %s', (pattern, matching, other) => {
  expect([matching, other].map((word) => headwordPattern(pattern).test(word))).toEqual([true, false]);
});

test('a broken pattern is a usage error', () => {
  expect(() => headwordPattern('(a')).toThrow(/the pattern \(a is not .*unterminated group/);
});
