import { expect, test } from 'vitest';
import { ourCheck, prefixMatching, scoreOf } from '../../bench/support/check-scores.ts';
import { unseenCases, wmtCases } from '../../bench/support/term-use.ts';
import { SPLITS } from '../../bench/support/treebanks.ts';
import { packagePath } from '../../formats/io/package-path.ts';
import { termloom } from '../support/command.ts';

/** The most false alarms and the fewest faults caught, in per cent: half a point from the figures in docs/quality.md. */
const FLOORS = [
  ['ru', 0.7, 98.3],
  ['pl', 0.8, 99.2],
  ['fi', 0.5, 95.1],
  ['it', 1.2, 98.3],
  ['es', 0.6, 98.2],
  ['fr', 0.5, 98.3],
];

test.each(FLOORS)('the check keeps its figures in %s', async (language, mostAlarms, fewestCaught) => {
  const cases = language === 'fr' ? wmtCases() : await unseenCases(language, SPLITS.get(language));
  const { falseAlarms, caught } = scoreOf(await ourCheck(language), cases);
  expect(falseAlarms).toBeLessThanOrEqual(mostAlarms);
  expect(caught).toBeGreaterThanOrEqual(fewestCaught);
  expect(caught).toBeGreaterThan(scoreOf(prefixMatching, cases).caught);
});

test('a deprecated term is reported, with the preferred one', async () => {
  const cwd = packagePath('..', 'shared', 'cases', 'bilingual');
  const { status, stdout } = await termloom(['check', 'translated.xlf', '--terms', 'forbidden.tbx'], { cwd });
  const rows = stdout.trim().split('\n');
  expect(rows.map((row) => row.split('\t').slice(0, 6).join('|'))).toEqual([
    'file|segment|kind|source|expected|found',
    'translated.xlf|6|forbidden|spark plug|bougie|chandelle',
  ]);
  expect(status).toBe(3);
});
