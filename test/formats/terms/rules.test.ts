import { expect, test } from 'vitest';
import { applyRules } from '../../../formats/terms/rules/apply.ts';
import { parseRules } from '../../../formats/terms/rules/read.ts';

const rejects = (rule, text) =>
  applyRules(parseRules(`CLEAN=FORM::${rule}`, 'r'), [text], (form) => form)[0] !== undefined;

test.each([
  ['/various/', 'of various kinds', 'Various'],
  ['/^été$/i', 'ÉTÉ', 'ete'],
  ['/(?i)^a/', 'A', 'b'],
  ['/a/b/ # a comment', 'a/b', 'ab'],
  [String.raw`/[\°\<]/`, '5°', '§®'],
  [String.raw`/^\w+$/`, 'été', 'é é'],
  [String.raw`/\bt\b/`, 'a t', 'été'],
  [String.raw`/^[^\W\d]+\z/`, 'é', 'é1'],
  [String.raw`/^[\w-.]+$/`, 'a-b.', 'a,'],
  [String.raw`/^\p{Greek}\x{2d}[[:upper:]]/`, 'α-É', 'a-É'],
  ['/^[]x]]$/', ']]', 'y]'],
  ['/^a{2}{$/', 'aa{', 'a{'],
  [String.raw`/\Q(a)\E/`, '(a)', 'a'],
  [String.raw`/^(.)\1(?!b)/`, '𝛼𝛼', 'aab'],
])('%s rejects "%s" and keeps "%s"', (rule, rejected, kept) => {
  expect([rejects(rule, rejected), rejects(rule, kept)]).toEqual([true, false]);
});

test.each([
  ['/(a/', 'unterminated group'],
  ['/[a/', 'unterminated character class'],
  [String.raw`/\y/`, 'invalid escape'],
  ['/a/g', 'only i may follow'],
  ['a', 'between slashes'],
  ['//', 'is empty'],
])('%s is reported with its line', (rule, reason) => {
  expect(() => parseRules(`# first\r\n\r\nCLEAN=LEMMA::${rule}`, 'r.conf')).toThrow(
    new RegExp(`^r.conf:3: .*${reason}`),
  );
});

test('lines that are no rules are skipped with a warning', () => {
  const warnings = [];
  const { rules } = parseRules('KEEP=FORM::/a/\nCLEAN=FROM::/a/\n  CLEAN=FORM::/a/  ', 'r', {
    warn: (text) => warnings.push(text),
  });
  expect(rules.map(({ line }) => line)).toEqual([3]);
  expect(warnings).toEqual([expect.stringMatching(/^line 1 /), expect.stringMatching(/^line 2 .*FROM/)]);
});

test('the first rule in the file wins, whatever its field, in every batch', () => {
  const rules = parseRules('CLEAN=LEMMA::/mouse/\nCLEAN=FORM::/m/', 'r');
  const candidates = Array(1500)
    .fill([
      { FORM: 'mice', LEMMA: 'mouse' },
      { FORM: 'men', LEMMA: 'man' },
      { FORM: 'x', LEMMA: 'x' },
    ])
    .flat();
  const lines = applyRules(rules, candidates, (candidate, field) => candidate[field]).map(
    (found) => found?.line,
  );
  expect(lines).toEqual(Array(1500).fill([1, 2, undefined]).flat());
});

test('a pattern that backtracks for ever is stopped and named', () => {
  const rules = parseRules('CLEAN=FORM::/x/\nCLEAN=FORM::/^(a+)+$/', 'r.conf');
  expect(() => applyRules(rules, [`${'a'.repeat(60)}!`], (form) => form)).toThrow(
    /^r.conf:2: .* takes too long/,
  );
});
