import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fileOf } from '../../formats/io/input-file.ts';
import { USUAL_LIMITS } from '../../workers/contract/limits.ts';
import { addDocuments } from '../../workers/indexing/add-documents.ts';
import { exportYatea } from '../../workers/results/yatea.ts';
import { withLocalRunner } from '../../workers/runners/local/runner.ts';
import { drawnCorpus } from '../support/corpus.ts';

test('a YaTeA export is the same when its occurrences wait in files, and leaves none', async () => {
  await withLocalRunner({ threads: 1, limits: { ...USUAL_LIMITS, shardTokens: 500 } }, async (runner) => {
    const files = Object.entries(drawnCorpus([40, 20, 30])).map(([name, content]) => fileOf(name, content));
    await addDocuments(runner.transaction, files, { settings: {}, replace: false });
    await runner.run('extract', {}, { warn() {} });
    const ranking = await runner.storage.rankings.published();
    const exported = (held) => exportYatea(runner.storage, ranking, { format: 'yatea', select: 'all' }, held);
    const temporary = mkdtempSync(join(tmpdir(), 'termloom-spill-'));
    for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, temporary);
    onTestFinished(() => {
      vi.unstubAllEnvs();
      rmSync(temporary, { recursive: true });
    });

    const inMemory = await exported();
    expect(readdirSync(temporary)).toEqual([]);
    const whole = await text(inMemory);
    expect(whole.match(/<OCCURRENCE>/g).length).toBeGreaterThan(500);

    const [read, givenUp] = [await exported(20), await exported(20)];
    expect(readdirSync(temporary)).toHaveLength(2);
    expect(await text(read)).toBe(whole);
    await givenUp.return();
    expect(readdirSync(temporary)).toEqual([]);
  });
});
