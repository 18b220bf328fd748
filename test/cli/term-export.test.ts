import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fileOf } from '../../formats/io/input-file.ts';
import { USUAL_LIMITS } from '../../workers/contract/limits.ts';
import { addDocuments } from '../../workers/indexing/add-documents.ts';
import { exportTerms } from '../../workers/results/terms.ts';
import { withLocalRunner } from '../../workers/runners/local/runner.ts';
import { exampleFiles } from '../support/corpus.ts';

const REQUEST = { format: 'json', select: 'all', explain: true };

test('an export reads each shard once, is the same when its rows wait in files, and leaves none', async () => {
  await withLocalRunner({ threads: 1, limits: { ...USUAL_LIMITS, shardTokens: 300 } }, async (runner) => {
    const files = Object.entries(exampleFiles).map(([name, content]) => fileOf(name, content));
    await addDocuments(runner.transaction, files, { settings: {}, replace: false });
    await runner.run('extract', {}, { warn() {} });
    const { rankings, shards } = runner.storage;
    const ranking = await rankings.published();
    const exported = (held) => exportTerms(runner.transaction, ranking, REQUEST, held);
    const temporary = mkdtempSync(join(tmpdir(), 'termloom-spill-'));
    for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, temporary);
    onTestFinished(() => {
      vi.unstubAllEnvs();
      rmSync(temporary, { recursive: true });
    });

    const whole = await text(exported());
    const rows = JSON.parse(whole);
    expect(rows).toHaveLength(ranking.total);
    expect(rows.filter(({ context }) => !context)).toEqual([]);
    expect(
      rows.some(({ suggestedDefinition, suggestionSource }) => suggestedDefinition && suggestionSource),
    ).toBe(true);

    const reading = vi.spyOn(shards, 'stream');
    expect(await text(exported(7))).toBe(whole);
    const shardIds = (await shards.list()).map(({ id }) => id);
    expect(shardIds.length).toBeGreaterThan(2);
    expect(reading.mock.calls.flat().sort()).toEqual(shardIds.sort());
    expect(readdirSync(temporary)).toEqual([]);

    const givenUp = exported(7);
    await givenUp.next();
    expect(readdirSync(temporary)).not.toEqual([]);
    await givenUp.return();
    expect(readdirSync(temporary)).toEqual([]);
  });
});

test.each([20, 200_000])(
  'of documents with one definition, the first is named, in shards of %i',
  async (shardTokens) => {
    await withLocalRunner({ threads: 1, limits: { ...USUAL_LIMITS, shardTokens } }, async (runner) => {
      const definition = 'A buffer tank is a vessel that stores hot water for the house.';
      const files = ['a', 'b', 'c'].map((name, i) =>
        fileOf(`${name}.txt`, `${definition}\n\nOpen valve ${i}.`),
      );
      await addDocuments(runner.transaction, files, { settings: {}, replace: false });
      await runner.run('extract', {}, { warn() {} });
      const rows = JSON.parse(
        await text(exportTerms(runner.transaction, await runner.storage.rankings.published(), REQUEST)),
      );
      expect(rows.find(({ term }) => term === 'buffer tank')).toMatchObject({
        suggestedDefinition: definition,
        suggestionSource: 'a.txt',
      });
    });
  },
);
