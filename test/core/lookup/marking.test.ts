import fc from 'fast-check';
import { expect, test } from 'vitest';
import { markTerms } from '../../../core/lookup/marked-terms.ts';
import { buildMarker, TermMarker } from '../../../core/lookup/marker.ts';
import { fileOf } from '../../../formats/io/input-file.ts';
import { readEquivalences } from '../../../formats/lookup/equivalences.ts';
import { loadMorphology } from '../../../formats/tagging/models/morphology.ts';

function marked(terms, text, options = {}) {
  return markTerms(new TermMarker(buildMarker(terms, options)), text, options).map((mark) => mark.text);
}

test.each([
  ['word boundaries', ['cell'], 'cellular cell, subcell cell-free', {}, ['cell', 'cell']],
  ['the longest term', ['cell', 'cell wall'], 'Cell  wall', {}, ['Cell  wall']],
  [
    'nested terms',
    ['cell', 'wall', 'cell wall'],
    'cell wall',
    { nested: true },
    ['cell wall', 'cell', 'wall'],
  ],
  ['line ends', ['cell wall'], 'cell\nwall', {}, []],
  ['acronyms', ['WHO', 'cell'], 'who at the WHO', {}, ['WHO']],
  ['a list in capitals', ['HEAT PUMP', 'PIPE'], 'a pipe', {}, ['pipe']],
  ['exact case', ['Cell'], 'cell Cell', { case: 'exact' }, ['Cell']],
  ['symbols', ['C++', '(a'], 'C++ (a) C+', {}, ['C++', '(a']],
  ['typography', ["l'été", 'fin'], 'L’e\u0301te\u0301 ﬁn', {}, ['L’e\u0301te\u0301', 'ﬁn']],
  ['loose spelling', ['α-helix', 'cafe'], 'alpha helix CAFÉ', { loose: true }, ['alpha helix', 'CAFÉ']],
  ['an empty equivalent', ['email'], 'e-mail', { equivalences: [['-', '']] }, ['e-mail']],
  ['scripts without spaces', ['細胞'], 'この細胞は', {}, ['細胞']],
  ['letters beyond the basic plane', ['x'], '𝛼x x𝛼 😀x', {}, ['x']],
])('marking respects %s', (_, terms, text, options, expected) => {
  expect(marked(terms, text, options)).toEqual(expected);
});

test('with a morphology, terms are found in their other forms', async () => {
  const morphology = await loadMorphology('fr');
  const terms = ['valeur nette', "coup d'État"];
  const text = "Les valeurs nettes ont baissé après les coups d'État.";
  expect(marked(terms, text, { morphology })).toEqual(['valeurs nettes', "coups d'État"]);
  expect(marked(terms, text)).toEqual([]);
});

test('marks agree with a brute-force model', () => {
  const phrase = (maxLength) =>
    fc
      .array(fc.tuple(fc.constantFrom('a', 'A', 'ab', 'é', 'É'), fc.constantFrom(' ', '-', '')), {
        minLength: 1,
        maxLength,
      })
      .map((words) => words.flat().join('').trim());
  const property = fc.property(fc.uniqueArray(phrase(3)), phrase(12), (terms, text) => {
    const isBoundary = (at) => !(/\p{L}/u.test(text[at - 1] ?? '') && /\p{L}/u.test(text[at] ?? ''));
    const expected = [...text]
      .flatMap((_, start) => terms.map(({ length }, term) => ({ term, start, end: start + length })))
      .filter(({ term, start, end }) => text.slice(start, end).toLowerCase() === terms[term].toLowerCase())
      .filter(({ start, end }) => isBoundary(start) && isBoundary(end))
      .sort((a, b) => a.start - b.start || b.end - a.end);
    expect(new TermMarker(buildMarker(terms, { case: 'ignore' })).markText(text)).toEqual(expected);
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});

test('offsets hold throughout a long text', () => {
  expect(marked(['cell wall'], 'The cell wall.\n'.repeat(1000))).toEqual(Array(1000).fill('cell wall'));
});

test('an equivalence table names what cannot be typed, and a bad line is reported', async () => {
  const table = '# accents\ne ~ é\tè\n\nhyphen ~ space ~ nothing\n"space" ~ room';
  expect(await readEquivalences(fileOf('t', table))).toEqual([
    ['e', 'é', 'è'],
    ['-', ' ', ''],
    ['space', 'room'],
  ]);
  await expect(readEquivalences(fileOf('t.txt', 'a ~ b\ne é'))).rejects.toThrow('t.txt:2: a line needs two');
});
