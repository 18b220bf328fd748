import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { printRow, scaled } from '../support/figures.ts';
import { type Cost, inTurn, measure } from '../support/measure.ts';
import type { Workspace } from '../support/workspace.ts';
import { hansardsFile, printRate, RATE_COLUMNS, taggedHansards, treeTaggerLines } from './hansards.ts';

const PEER_LINES = 10_000;

interface Contender {
  name: string;
  tokens: number;
  run(): Promise<Cost>;
}

async function yateaIn(folder: string, { path }: Workspace): Promise<Contender> {
  let [text, tokens] = ['', 0];
  for await (const sentence of taggedHansards(scaled(PEER_LINES))) {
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
  const command = [...yatea, '--rcfile', path('yatea.rc'), path('sample.ttg')];
  return { name: 'YaTeA, given tags', tokens, run: () => measure(command, { cwd: path('.') }) };
}

/** From raw text to ranked terms, on one worker. */
export async function benchExtraction(workspace: Workspace): Promise<void> {
  let tokens = 0;
  for await (const sentence of taggedHansards()) tokens += sentence.length;
  const run = () => workspace.termloom(['extract', hansardsFile(workspace, 'en'), '--workers', '1']);
  const contenders: Contender[] = [{ name: 'termloom', tokens, run }];
  if (process.env.YATEA) contenders.push(await yateaIn(resolve(process.env.YATEA), workspace));
  const costs = await inTurn(
    scaled(3),
    contenders.map(({ run }) => run),
  );
  printRow(...RATE_COLUMNS);
  const [own, peer] = contenders.map(({ name, tokens }, i) => printRate(name, tokens, costs[i]));
  if (peer) printRow('Ratio', own / peer);
}
