import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { packagePath } from '../../formats/io/package-path.ts';
import { scratchFolder } from '../support/command.ts';
import { startServer } from '../support/server.ts';

// These files are never made again: every later release must open them.
test.each(['format-1.tar.br', 'format-2.tar.br'])(
  'the database in %s opens whole, and work goes on in it',
  async (name) => {
    const home = scratchFolder();
    const input = brotliDecompressSync(readFileSync(packagePath('test', 'fixtures', name)));
    execFileSync('tar', ['-x', '-C', home], { input });
    const server = await startServer({ env: { TERMLOOM_HOME: home } });

    for (const [path, items] of Object.entries(
      JSON.parse(readFileSync(join(home, 'answers.json'), 'utf8')),
    )) {
      expect(items.length, path).toBeGreaterThan(0);
      expect((await server.get(path)).items, path).toMatchObject(items);
    }

    expect(await server.list('/v1/termbases/pumps/entries')).toMatchObject([
      {
        sections: [
          { language: 'en', definition: 'A machine that moves heat.', terms: [{ text: 'heat pump' }] },
        ],
      },
    ]);

    await server.upload('/v1/corpora/pumps/documents', { 'new.txt': 'The heat pump has a defrost sensor.' });
    const job = await server.runJob({ type: 'extract', corpus: 'pumps' });
    expect(job).toMatchObject({ status: 'completed', result: { newDocuments: 1 } });
    const { items } = await server.get('/v1/corpora/pumps/terms?form=heat+pump');
    expect(items).toMatchObject([{ frequency: 17, review: { verdict: 'accepted' } }]);
  },
);
