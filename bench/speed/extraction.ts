import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzippedLines } from '../support/alignment-gold.ts';
import { type Cost, describeCost, measure, medianOf } from '../support/measure.ts';
import { DATA, type Workspace } from '../support/workspace.ts';
import { describeRate, HANSARDS, taggedHansards, treeTaggerLines } from './hansards.ts';
import { printStages, WITH_TASK_LOG } from './stages.ts';

const PEER_LINES = 10_000;

export async function benchStart({ termloom }: Workspace): Promise<void> {
  const milliseconds = async (run: () => Promise<Cost>) =>
    (1000 * (await medianOf(15, run)).wallSeconds).toFixed(0);
  console.log(`node alone: ${await milliseconds(() => measure([process.execPath, '-e', '']))} ms`);
  console.log(`--help: ${await milliseconds(() => termloom(['--help']))} ms`);
  const texts = join(DATA, 'acter', 'en', 'wind', 'texts');
  const cost = await medianOf(5, () => termloom(['extract', texts], WITH_TASK_LOG));
  console.log(`extract on ACTER's English wind corpus: ${describeCost(cost)}`);
  printStages(cost);
}

async function peerRate({ path }: Workspace, folder: string): Promise<number> {
  let [text, tokens] = ['', 0];
  for await (const sentence of taggedHansards(PEER_LINES)) {
    text += treeTaggerLines(sentence);
    tokens += sentence.length;
  }
  writeFileSync(path('sample.ttg'), text);
  const switchedOff =
    'debug annotate-only printChunking monolexical-all monolexical-included TC-for-BioLG TT-for-BioLG XML-corpus-for-BioLG';
  const options = [
    ...['language = EN', 'MESSAGE_DISPLAY = EN', 'suffix = default', 'xmlout = 1', 'termList = multi'],
    ...switchedOff.split(' ').map((name) => `${name} = 0`),
  ];
  const folders = [
    `CONFIG_DIR = ${join(folder, 'share', 'YaTeA', 'config')}`,
    `LOCALE_DIR = ${join(folder, 'share', 'YaTeA', 'locale')}`,
    `RESULT_DIR = ${path('results')}`,
  ];
  const settings = [
    '<OPTIONS>',
    ...options,
    '</OPTIONS>',
    '<DefaultConfig>',
    ...folders,
    '</DefaultConfig>\n',
  ];
  writeFileSync(path('yatea.rc'), settings.join('\n'));
  const yatea = ['perl', `-I${join(folder, 'lib')}`, join(folder, 'bin', 'yatea')];
  const cost = await measure([...yatea, '--rcfile', path('yatea.rc'), path('sample.ttg')], {
    cwd: path('.'),
  });
  console.log(`YaTeA: ${describeCost(cost)}; ${describeRate(tokens, cost.cpuSeconds)}`);
  return tokens / cost.cpuSeconds;
}

/** What the second core is worth on this machine, to work that shares nothing. */
async function gainOfSecondCore({ path, termloom }: Workspace): Promise<number> {
  writeFileSync(path('part.txt'), gzippedLines(HANSARDS).slice(0, 100_000).join('\n'));
  const tag = () => termloom(['tag', path('part.txt'), '--lang', 'en']);
  const alone = await medianOf(3, tag);
  const beside = await medianOf(3, async () => (await Promise.all([tag(), tag()]))[0]);
  return (2 * alone.wallSeconds) / beside.wallSeconds;
}

export async function benchExtraction(workspace: Workspace): Promise<void> {
  let tokens = 0;
  for await (const sentence of taggedHansards()) tokens += sentence.length;
  const costs: Cost[] = [];
  for (const workers of ['1', '2']) {
    const cost = await workspace.termloom(['extract', HANSARDS, '--workers', workers], WITH_TASK_LOG);
    console.log(`--workers ${workers}: ${describeCost(cost)}; ${describeRate(tokens, cost.cpuSeconds)}`);
    printStages(cost);
    costs.push(cost);
  }
  const [one, two] = costs;
  console.log(`two workers are ${(one.wallSeconds / two.wallSeconds).toFixed(2)} times as fast as one`);
  console.log(
    `two separate taggers do ${(await gainOfSecondCore(workspace)).toFixed(2)} times the work of one`,
  );
  const peer = process.env.YATEA;
  if (peer)
    console.log(
      `${(tokens / one.cpuSeconds / (await peerRate(workspace, resolve(peer)))).toFixed(1)} times as fast`,
    );
}
