// Wall times beside those of an earlier release: TERMLOOM_RELEASE names the folder in which it is built.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../formats/io/package-path.ts';
import { printRow, scaled } from '../support/figures.ts';
import { type Cost, inTurn, measure, medianOf } from '../support/measure.ts';
import { DATA, type Workspace } from '../support/workspace.ts';
import { hansardsFile, hansardsLines } from './hansards.ts';
import { printStages, WITH_TASK_LOG } from './stages.ts';

const COLUMNS = ['Work', 'Wall s', 'The release', 'Ratio', 'CPU s', 'The release'];
const RUNS = scaled(3);
const TAGGED_LINES = 100_000;

/** `args` may be made anew for each run. */
type Compare = (work: string, args: string[] | (() => string[]), runs: number) => Promise<void>;

/** Prints the head of the table. The function returned adds a row. */
async function comparison({ env, path, termloom }: Workspace): Promise<Compare> {
  const folder = process.env.TERMLOOM_RELEASE;
  const release = (args: string[]): Promise<Cost> =>
    measure([process.execPath, join(String(folder), 'bin', 'termloom.js'), ...args], {
      env: { ...env, TERMLOOM_HOME: path('release') },
    });
  if (folder) await release(['migrate']);
  printRow(...COLUMNS);
  return async (work, args, runs) => {
    const argsOf = typeof args === 'function' ? args : () => args;
    const rivals = [() => termloom(argsOf(), WITH_TASK_LOG), ...(folder ? [() => release(argsOf())] : [])];
    const [own, theirs] = await inTurn(runs, rivals);
    const ratio = theirs && own.wallSeconds / theirs.wallSeconds;
    printRow(
      work,
      own.wallSeconds,
      theirs?.wallSeconds ?? '',
      ratio ?? '',
      own.cpuSeconds,
      theirs?.cpuSeconds ?? '',
    );
  };
}

export async function benchExtract(workspace: Workspace): Promise<void> {
  const compare = await comparison(workspace);
  await compare('`--help`', ['--help'], 3 * RUNS);
  await compare('`extract`, the example corpus', ['extract', packagePath('examples', 'corpus')], RUNS);
  await compare(
    "`extract`, ACTER's wind corpus",
    ['extract', join(DATA, 'acter', 'en', 'wind', 'texts')],
    RUNS,
  );
  await compare('`extract`, the Hansards', ['extract', hansardsFile(workspace, 'en')], RUNS);
}

export async function benchGlossary(workspace: Workspace): Promise<void> {
  const compare = await comparison(workspace);
  const catalogue = join(DATA, 'parallel', 'formats', 'coreutils.pt.po.gz');
  const sides = ['en', 'fr'].map((language) => hansardsFile(workspace, language));
  await compare("`glossary`, coreutils' catalogue", ['glossary', catalogue], RUNS);
  await compare('`glossary`, the Hansards', ['glossary', ...sides, '--source', 'en', '--target', 'fr'], RUNS);
}

/** What the second core is worth on this machine, to work that shares nothing. */
async function gainOfSecondCore({ path, termloom }: Workspace): Promise<number> {
  writeFileSync(path('part.txt'), hansardsLines('en', scaled(TAGGED_LINES)).join('\n'));
  const tag = () => termloom(['tag', path('part.txt'), '--lang', 'en', '--workers', '1']);
  const alone = await medianOf(RUNS, tag);
  const beside = await medianOf(RUNS, async () => (await Promise.all([tag(), tag()]))[0]);
  return (2 * alone.wallSeconds) / beside.wallSeconds;
}

export async function benchWorkers(workspace: Workspace): Promise<void> {
  const compare = await comparison(workspace);
  let corpora = 0;
  const extract = (workers: string): string[] => [
    'extract',
    hansardsFile(workspace, 'en'),
    '--corpus',
    `run-${++corpora}`,
    '--workers',
    workers,
  ];
  await compare('`extract --corpus`, the Hansards, two workers', () => extract('2'), RUNS);
  const [one, two] = await inTurn(
    RUNS,
    ['1', '2'].map((workers) => () => workspace.termloom(extract(workers), WITH_TASK_LOG)),
  );
  printRow('The same, one worker', one.wallSeconds, '', '', one.cpuSeconds, '');
  printRow('Two workers, in turn with one', two.wallSeconds, '', '', two.cpuSeconds, '');
  printRow('Gain of the second worker', one.wallSeconds / two.wallSeconds);
  printRow('Gain of the second core, for two separate taggers', await gainOfSecondCore(workspace));
  printStages(two);
}
