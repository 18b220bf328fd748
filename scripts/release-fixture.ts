// Run once for each stored format that is released: tsx scripts/release-fixture.ts NUMBER
// It saves a small embedded database, with what the API says of it, for test/cluster/releases.test.ts.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliCompressSync, constants } from 'node:zlib';
import { packagePath } from '../formats/io/package-path.ts';
import { withApi } from '../services/cli/client/connect.ts';

const COMMANDS = [
  'termbase import client examples/client.tbx',
  'extract examples/corpus --corpus pumps',
  'memory examples/service.en.txt examples/service.fr.txt --corpus service',
  'glossary examples/memory.tmx --corpus memory',
  'align --corpus memory',
  'lookup add plant examples/terms.txt --lang en',
  'df build general --corpus pumps --snapshot',
  'schedules add yearly --source general --cron @yearly --days 36500',
  'schedules pause yearly',
];

const QUESTIONS = [
  '/v1/corpora/pumps/documents',
  '/v1/corpora/pumps/terms?limit=40',
  '/v1/corpora/pumps/terms/1/contexts',
  '/v1/corpora/pumps/decisions',
  '/v1/corpora/pumps/ngrams?n=2&limit=20',
  '/v1/corpora/pumps/concordance?phrase=expansion+valve',
  '/v1/corpora/memory/glossary?limit=10',
  '/v1/corpora/service/memory/pairs?order=reading',
  '/v1/termbases/client/entries',
  '/v1/termbases/client/changes',
  '/v1/termbases/memory/entries',
  '/v1/dictionaries/memory.en-fr/entries?prefix=s',
  '/v1/term-lists/plant/completions?prefix=heat',
  '/v1/df-sources',
  '/v1/schedules',
];

const [format] = process.argv.slice(2);
if (!/^\d+$/.test(format ?? '')) throw new Error('give the number of the format');
const home = mkdtempSync(join(tmpdir(), 'termloom-release-'));
Object.assign(process.env, { TERMLOOM_HOME: home, DATABASE_URL: '', REDIS_URL: '' });

for (const command of COMMANDS)
  execFileSync(process.execPath, ['bin/termloom.js', ...command.split(' ')], { cwd: packagePath() });
await withApi({}, async (api) => {
  const decision = { form: 'heat pump', verdict: 'accepted', definition: 'A machine that moves heat.' };
  await api.post('/v1/corpora/pumps/decisions', { items: [decision, { form: 'heat', verdict: 'rejected' }] });
  const pair = { source: 'sensor', target: 'sonde', verdict: 'accepted' };
  await api.post('/v1/corpora/memory/glossary/decisions', { decisions: [pair] });
  const term = { text: 'Vorlauf', status: 'preferred', gender: 'masculine' };
  await api.post('/v1/termbases/client/entries', { sections: [{ language: 'de-CH', terms: [term] }] });
  const pairs = await api.get<{ items: { id: number }[] }>('/v1/corpora/service/memory/pairs?order=reading');
  const merge = { replace: pairs.items.slice(0, 2).map(({ id }) => id), with: [{ shape: [2, 2] }] };
  await api.post('/v1/corpora/service/memory/corrections', merge);
  const answers: Record<string, unknown> = {};
  for (const path of QUESTIONS) answers[path] = (await api.get<{ items: unknown[] }>(path)).items;
  writeFileSync(join(home, 'answers.json'), JSON.stringify(answers));
});

const members = ['--exclude=postmaster.opts', '--owner=0', '--group=0', 'answers.json', 'postgres'];
const archive = execFileSync('tar', ['-c', '-C', home, ...members], { maxBuffer: 2 ** 30 });
const params = { [constants.BROTLI_PARAM_QUALITY]: 9, [constants.BROTLI_PARAM_LGWIN]: 24 };
mkdirSync(packagePath('test', 'fixtures'), { recursive: true });
const fixture = packagePath('test', 'fixtures', `format-${format}.tar.br`);
writeFileSync(fixture, brotliCompressSync(archive, { params }), { flag: 'wx' });
rmSync(home, { recursive: true });
