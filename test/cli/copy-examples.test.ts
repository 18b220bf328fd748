import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../formats/io/package-path.ts';
import { scratchFolder, termloom } from '../support/command.ts';

const filesIn = (folder) => readdirSync(folder, { recursive: true }).sort();

test('copies every example, and keeps a file that was edited', async () => {
  const cwd = scratchFolder({ 'termloom-examples/terms.txt': 'mine' });
  const { status, stderr } = await termloom(['examples'], { cwd });
  expect([status, stderr]).toEqual([0, expect.stringContaining('Kept 1 file')]);
  expect(filesIn(join(cwd, 'termloom-examples'))).toEqual(filesIn(packagePath('examples')));
  expect(readFileSync(join(cwd, 'termloom-examples', 'terms.txt'), 'utf8')).toBe('mine');
});

test('names a destination that is a file', async () => {
  const { status, stderr } = await termloom(['examples', 'notes'], { cwd: scratchFolder({ notes: '' }) });
  expect([status, stderr]).toEqual([1, 'termloom: notes: is a file, not a folder\n']);
});
