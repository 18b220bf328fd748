import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { alignmentErrorRate, type GoldCorpus, hansards } from '../support/alignment-gold.ts';
import { type Cost, describeCost, measure } from '../support/measure.ts';
import { DATA, type Workspace } from '../support/workspace.ts';
import { printStages, WITH_TASK_LOG } from './stages.ts';

/** eflomal's input: the numbers of sentences and words, then each sentence's length and word numbers. */
function numbered(sentences: string[]): string {
  const ids = new Map<string, number>();
  const lines = sentences.map((sentence) => {
    const words = sentence.toLowerCase().match(/\S+/g) ?? [];
    return [words.length, ...words.map((word) => ids.get(word) ?? ids.set(word, ids.size).size - 1)].join(
      ' ',
    );
  });
  return `${sentences.length} ${ids.size}\n${lines.join('\n')}\n`;
}

/** With the settings that its Python front end would choose. */
function runEflomal({ path }: Workspace, program: string, { sources, targets }: GoldCorpus): Promise<Cost> {
  writeFileSync(path('source.ids'), numbered(sources));
  writeFileSync(path('target.ids'), numbered(targets));
  const rounds = Math.max(2, Math.round(5000 / Math.sqrt(sources.length)));
  const quarter = Math.max(1, Math.floor(rounds / 4));
  const model = `-q -m 3 -n 3 -N 0.2 -1 ${Math.max(2, quarter)} -2 ${quarter} -3 ${rounds}`.split(' ');
  const files = ['-s', 'source.ids', '-t', 'target.ids', '-f', 'forward', '-r', 'reverse'];
  return measure([program, ...model, ...files], { cwd: path('.'), env: { OMP_NUM_THREADS: '1' } });
}

export async function benchAlignment(workspace: Workspace): Promise<void> {
  const corpus = hansards(join(DATA, 'parallel'));
  const [source, target, links] = ['text.en', 'text.fr', 'links'].map(workspace.path);
  writeFileSync(source, `${corpus.sources.join('\n')}\n`);
  writeFileSync(target, `${corpus.targets.join('\n')}\n`);
  const cost = await workspace.termloom(
    ['align', source, target, '--pretokenized', '--links', links, '--workers', '1'],
    WITH_TASK_LOG,
  );
  const errors = alignmentErrorRate(readFileSync(links, 'utf8').split('\n'), corpus.gold);
  console.log(`termloom: ${describeCost(cost)}; AER ${errors.toFixed(1)}`);
  printStages(cost);
  if (!process.env.EFLOMAL) return;
  const theirs = await runEflomal(workspace, process.env.EFLOMAL, corpus);
  console.log(
    `eflomal: ${describeCost(theirs)}\n${(cost.cpuSeconds / theirs.cpuSeconds).toFixed(2)} of its CPU time`,
  );
}
