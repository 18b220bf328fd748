import { symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matchesName } from '../../formats/io/wildcards.ts';
import { inputPath, inputPaths } from '../../services/cli/files/typed-paths.ts';
import { scratchFolder } from '../support/command.ts';

const NAMES = [
  ...['a.txt', 'b.txt', 'c.docx', 'ch1.txt', 'ch[1].txt', 'what?.md', 'whats.md', 'e\u0301té.pdf'],
  ...['~$c.docx', '._c.docx', '.DS_Store'],
  ...['Client [2024]/d.txt', 'Client [2024]/old/e.txt', 'Client 2/f.txt'],
];
const folder = scratchFolder(Object.fromEntries(NAMES.map((name) => [name, ''])));
symlinkSync(folder, join(folder, 'Client [2024]', 'old', 'circle'));
const found = (...patterns) =>
  inputPaths(patterns.map((pattern) => `${folder}/${pattern}`)).map((path) => path.slice(folder.length + 1));

test.each([
  ['?.txt', ['a.txt', 'b.txt']],
  ['[!a].*', ['b.txt', 'c.docx']],
  ['ch[0-9].txt', ['ch1.txt']],
  ['*.docx', ['c.docx']],
  ['ét?.*', ['e\u0301té.pdf']],
  ['Client*/', ['Client 2/', 'Client [2024]/']],
  ['*/*.txt', ['Client 2/f.txt', 'Client [2024]/d.txt']],
  ['**/[a-e].txt', ['Client [2024]/d.txt', 'Client [2024]/old/e.txt', 'a.txt', 'b.txt']],
])('%s is expanded', (pattern, names) => expect(found(pattern)).toEqual(names));

test('a name that is really there wins over its reading as a pattern', () => {
  expect(found('ch[1].txt', 'what?.md')).toEqual(['ch[1].txt', 'what?.md']);
  expect(found('Client [2024]/*.txt')).toEqual(['Client [2024]/d.txt']);
});

test('a pattern that matches nothing, or too much, is an error', () => {
  expect(() => found('a.txt', '*.tmx')).toThrow(`${folder}/*.tmx: no file or folder matches`);
  expect(() => found('absent/*')).toThrow('no file or folder matches');
  expect(inputPath(`${folder}/*.docx`, '--tagger')).toBe(`${folder}/c.docx`);
  expect(() => inputPath(`${folder}/?.txt`, '--tagger')).toThrow(
    /--tagger takes one file, but .* matches 2 files/,
  );
});

test("Office's lock is dropped from what a shell expanded, and ~ is the home", () => {
  expect(found('c.docx', '~$c.docx')).toEqual(['c.docx']);
  expect(inputPaths(['~/a.txt', '-'])).toEqual([`${homedir()}/a.txt`, '-']);
});

test('a name matches as it would the same regular expression', () => {
  const sources = {
    '*': '.*',
    '?': '.',
    '[ab]': '[ab]',
    '[!a]': '[^a]',
    a: 'a',
    b: 'b',
    '.': '\\.',
    𠀀: '𠀀',
  };
  const patterns = fc.array(fc.constantFrom(...Object.keys(sources)), { maxLength: 5 });
  const names = fc.string({ unit: fc.constantFrom('a', 'b', '.', '𠀀'), maxLength: 5 });
  const agrees = (tokens, name) =>
    matchesName(tokens.join(''), name) ===
    new RegExp(`^${tokens.map((token) => sources[token]).join('')}$`, 'u').test(name);
  fc.assert(fc.property(patterns, names, agrees), { seed: 1, numRuns: 2000 });
});
