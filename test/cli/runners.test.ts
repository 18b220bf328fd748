import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../../formats/io/package-path.ts';
import { CORPUS_JOBS } from '../../workers/jobs/corpus-jobs.ts';
import { scratchFolder, start, termloom } from '../support/command.ts';
import { drawnCorpus, exampleFiles } from '../support/corpus.ts';
import { zipOf } from '../support/file-builders.ts';
import { startServer } from '../support/server.ts';
import { eventually } from '../support/services.ts';
import { translatedFolders } from '../support/translated-documents.ts';

// Small shards give every stage several tasks, and split the long document.
const SHARDS = { TERMLOOM_SHARD_TOKENS: '700' };
const server = await startServer({ env: SHARDS });

const [first, ...others] = Object.entries(exampleFiles);
const folder = scratchFolder({
  ...Object.fromEntries(
    Object.entries(drawnCorpus([4, 150, 3])).map(([name, text]) => [`texts/${name}`, text]),
  ),
  'texts/first.txt': first[1],
  'texts/same.txt': first[1],
  'texts/more.zip': await zipOf({ ...Object.fromEntries(others), 'broken.docx': 'PK\x03\x04' }),
  'memory.tmx': readFileSync(packagePath('examples', 'memory.tmx')),
  ...translatedFolders(),
  'terms.txt': 'heat pump\nvalve\nflux capacitor\n',
  'pairs.csv': 'en,fr\nheat pump,thermopompe\nvalve,vanne\nvalve,soupape\n',
  'rules.conf': 'CLEAN=FORM::/^heat$/i\n',
});

/** Runs a command with nothing stored, and sees that it leaves nothing behind. */
async function runLocally(args, env = {}) {
  const [home, temporary] = [join(scratchFolder(), 'home'), scratchFolder()];
  const result = await termloom(args, {
    cwd: folder,
    env: { ...SHARDS, ...env, TERMLOOM_HOME: home, TMPDIR: temporary },
  });
  expect([existsSync(home), readdirSync(temporary)]).toEqual([false, []]);
  return result;
}

const withoutProgress = (text) => text.replace(/^\d+%.*\n/gm, '');

describe('a run with no database gives the bytes of a stored one', () => {
  const COMMANDS = [
    ['extract', 'extract texts --all --explain --rules rules.conf --rules-log OUT/log --known terms.txt'],
    ['extract', 'extract texts --top 30 --format yatea'],
    ['extract', 'extract texts --format tbx --max-candidates 300'],
    ['index', 'ngrams texts --all --min-count 2'],
    ['index', 'ngrams texts -e heat -e valve'],
    ['index', 'concordance texts -e pump'],
    ['patterns', 'patterns texts -e NOUN+ --lemmas'],
    ['tfidf', 'tfidf texts --all'],
    ['adequacy', 'adequacy texts --terms terms.txt --format json'],
    ['align', 'align memory.tmx --out OUT --links - --tokens OUT/tokens'],
    ['glossary', 'glossary memory.tmx --all --format json --stop-list terms.txt'],
    ['check', 'check memory.tmx texts/first.txt --terms pairs.csv --inconsistent --format json'],
    ['memory', 'memory en fr --format tmx --links OUT --termbase memory.tmx'],
  ];

  test('for every job that a command runs so', () => {
    expect(new Set(['inspect', ...COMMANDS.map(([job]) => job)])).toEqual(new Set(Object.keys(CORPUS_JOBS)));
  });

  test.each(COMMANDS)('%s: %s', async (job, line) => {
    const outcomeOf = async (run) => {
      const out = scratchFolder();
      const { status, stdout, stderr } = await run(line.replaceAll('OUT', out).split(' '));
      const files = readdirSync(out).map((name) => [name, readFileSync(join(out, name), 'utf8')]);
      return { status, stdout, stderr: withoutProgress(stderr), files };
    };
    const local = await outcomeOf(runLocally);
    expect(local.status).toBe(job === 'check' ? 3 : 0);
    expect(local.stdout).toMatch(/heat|pump|\d-\d/);
    expect(local).toEqual(await outcomeOf((args) => server.termloom(args, { cwd: folder })));
  });
});

test("a document that exhausts its task's memory is named, and counts for nothing", async () => {
  const padding = `{"text": "a", "padding": [${'{},'.repeat(4_000_000)}{}]}\n`;
  const readFirst = '{"text": "The flux capacitor hums beside the flux capacitor."}\n'.repeat(3000);
  const heavy = scratchFolder({ 'a.txt': first[1], 'b.jsonl': readFirst + padding });
  const limits = { TERMLOOM_TASK_MEGABYTES: '80' };
  const { status, stdout, stderr } = await runLocally(['ngrams', heavy, '-e', 'flux', '-e', 'valve'], limits);
  expect(stderr).toMatch(/b\.jsonl: skipped: .*too much memory/);
  expect(stdout).toMatch(/^flux\t0\t0\nvalve\t\d+\t1$/m);
  expect(status).toBe(0);
});

test('a temporary folder that cannot be used is named', async () => {
  const { status, stderr } = await termloom(['extract', 'texts'], {
    cwd: folder,
    env: { TMPDIR: join(folder, 'absent') },
  });
  expect(stderr).toMatch(/cannot keep temporary files in .*absent \(set TMPDIR/);
  expect(status).toBe(1);
});

test("Ctrl-C leaves no temporary files, and a killed run's go with the next", async () => {
  const env = { TMPDIR: join(scratchFolder(), 'temporary') };
  mkdirSync(env.TMPDIR);
  const long = scratchFolder(drawnCorpus([20_000]));
  const stopped = async (signal) => {
    const earlier = readdirSync(env.TMPDIR);
    const { child, ended } = start(['extract', long], { env });
    await eventually(() =>
      expect(readdirSync(env.TMPDIR).some((name) => !earlier.includes(name))).toBe(true),
    );
    child.kill(signal);
    return (await ended).status;
  };
  await stopped('SIGKILL');
  expect(readdirSync(env.TMPDIR)).toHaveLength(1);
  expect(await stopped('SIGINT')).toBe(130);
  expect(readdirSync(env.TMPDIR)).toEqual([]);
});
