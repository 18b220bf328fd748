import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allowedName, faultOfPath, foldedName, portablePath } from '../../core/system/paths.ts';

test.each([
  ['win32', 'C:\\docs\\a.txt', 'C:/docs/a.txt'],
  ['win32', '\\\\server\\share\\a.txt', '//server/share/a.txt'],
  ['win32', '\\\\?\\C:\\a.txt', '\\\\?\\C:\\a.txt'],
  ['darwin', 'e\u0301\\a', 'é\\a'],
  ['linux', 'e\u0301\\a', 'e\u0301\\a'],
])('on %s, %s is spelt %s', (system, path, spelling) => expect(portablePath(path, system)).toBe(spelling));

test('case tells names apart only on Linux', () => {
  expect(['win32', 'darwin', 'linux'].map((system) => foldedName('É.TSV', system))).toEqual([
    'é.tsv',
    'é.tsv',
    'É.TSV',
  ]);
});

test.each([
  ['terms 10:30.xlsx', 'no ":"'],
  ['C:\\what?\\terms.tsv', 'no "?"'],
  ['out/Con.tar.gz', 'for a device'],
  ['NUL', 'for a device'],
  ['terms./a.tsv', 'ends in a dot'],
])('Windows refuses %s', (path, fault) => {
  expect(faultOfPath(path, 'win32')).toContain(fault);
  expect(faultOfPath(path, 'linux')).toBeUndefined();
});

test.each(['C:\\a b\\é.tsv', '..\\contract.tsv', './com10.tsv', '//server/c$/a.tsv', 'D:a.tsv'])(
  'Windows takes %s',
  (path) => expect(faultOfPath(path, 'win32')).toBeUndefined(),
);

test('any name is made into one that Windows takes, and a good one is left alone', () => {
  const names = fc.string({
    unit: fc.constantFrom('aux', 'é', '.', ' ', ':', '?', '\n', '"'),
    minLength: 1,
    maxLength: 4,
  });
  fc.assert(
    fc.property(names, (name) => {
      const allowed = allowedName(name, 'win32');
      expect(faultOfPath(`./${allowed}`, 'win32')).toBeUndefined();
      expect(allowedName(allowed, 'win32')).toBe(allowed);
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(allowedName('aux.txt.links', 'win32')).toBe('aux_.txt.links');
});
