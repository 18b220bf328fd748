import fc from 'fast-check';
import { expect, test } from 'vitest';
import { foundForms, givenForms, skippedPairs } from '../../../core/alignment/screening.ts';
import { segmentOf } from '../../../core/alignment/segment.ts';
import { languageOf } from '../../../core/languages/registry.ts';

const spelled = ({ words, tokens }) => Array.from(tokens, (id) => words[id]);
const tokens = (text) => spelled(foundForms([text], languageOf('en').conventions)).join(' ');

test.each([
  ['cannot open %s or %2$-10.3lu: %(why)s %<PRIuMAX>', 'cannot open or :'],
  ['Hello %{name}, {0} {{count}} %1 $USER %PRODUCT% files', 'Hello , files'],
  ['The <b>big</b> c<i>a</i>t<br/>sleeps <a href="x y">here</a>', 'The big cat sleeps here'],
  ['fish &amp; chips', 'fish & chips'],
  ['&Open the _File', 'Open the File'],
  ['use -f or --force-all', 'use or'],
  [
    '50% of R&D costs $5 in well-known cases, if a < b',
    '50 % of R&D costs $ 5 in well-known cases , if a < b',
  ],
])('codes and placeholders are not words: %s', (text, expected) => {
  expect(tokens(text)).toBe(expected);
});

test('wrapped lines run on, and columns do not', () => {
  expect(segmentOf('  FILE1 FILE2  compare two\n     files\n  DIR  list %s').masked).toBe(
    'FILE1 FILE2\ncompare two files\nDIR\nlist ▯ ',
  );
});

test('masking keeps every offset', () => {
  const piece = fc.constantFrom(
    '%s',
    '{x}',
    '<b>',
    '</',
    '>',
    '&amp;',
    '--a',
    '  ',
    '\n',
    'é',
    '😀',
    '$',
    '{',
    'word',
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const { text, masked } = segmentOf(pieces.join(''));
      expect(masked).toHaveLength(text.length);
      expect(masked.split('').every((unit, i) => unit === text[i] || '▯ \n'.includes(unit))).toBe(true);
    }),
    { seed: 1 },
  );
});

test('given tokens are split at spaces alone, and none is dropped', () => {
  expect(spelled(givenForms([' 10\u00a0000  %s \u200b ']))).toEqual(['10\u00a0000', '%s', '\u200b']);
});

test.each([
  ['', 'a', 'empty'],
  ['a', '', 'untranslated'],
  ['Save all files', 'Save all files', 'untranslated'],
  ['Linux 6 .', 'Linux 6 .', undefined],
  ['a b c d e', 'f', 'tooLong'],
])('"%s" with "%s" is skipped as %s', (source, target, reason) => {
  expect(skippedPairs([givenForms([source]), givenForms([target])], 4).get(0)).toBe(reason);
});
