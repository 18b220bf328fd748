import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import type { Sentence } from '../../core/text/token.ts';
import { connect } from '../../db/client.ts';
import { writeNaf } from '../../formats/tagging/naf/write.ts';
import { openEmbeddedPostgres } from '../../services/embedded/postgres.ts';
import { printRow, scaled } from '../support/figures.ts';
import { measure } from '../support/measure.ts';
import type { Workspace } from '../support/workspace.ts';
import { printRate, RATE_COLUMNS, taggedHansards, treeTaggerLines } from './hansards.ts';
import { printStages, WITH_TASK_LOG } from './stages.ts';

const PEER_LINES = 40_000;
const SENTENCES_PER_FILE = 500;

/** The sizes of the tables with their indexes, once the space of deleted rows is given back. */
async function tableBytes(home: string): Promise<{ uploads: number; rest: number }> {
  const postgres = await openEmbeddedPostgres(home);
  const sql = connect(postgres.url, 'bench', 1);
  try {
    await sql`vacuum`;
    const [sizes] = await sql<{ uploads: number; total: number }[]>`
      select pg_total_relation_size('blob_chunks')::float as uploads, sum(pg_total_relation_size(oid))::float as total
      from pg_class where relkind = 'r' and relnamespace = 'public'::regnamespace`;
    return { uploads: sizes.uploads, rest: sizes.total - sizes.uploads };
  } finally {
    await sql.end();
    await postgres.release();
  }
}

async function peerRate({ path }: Workspace, program: string): Promise<number> {
  mkdirSync(path('naf'));
  const sentences: Sentence[] = [];
  for await (const sentence of taggedHansards(scaled(PEER_LINES))) sentences.push(sentence);
  for (let i = 0; i < sentences.length; i += SENTENCES_PER_FILE) {
    const naf = writeNaf(sentences.slice(i, i + SENTENCES_PER_FILE), { language: 'en' });
    writeFileSync(path(`naf/${i}.naf`), [...naf].join(''));
  }
  const tokens = sentences.flat().length;
  const cost = await measure([program, '-db', path('index.sqlite'), '-i', path('naf')]);
  const rate = printRate('terminology_extractor', tokens, cost);
  printRow('Its bytes a token', statSync(path('index.sqlite')).size / tokens);
  return rate;
}

export async function benchIndexing(workspace: Workspace): Promise<void> {
  const file = workspace.path('hansards.ttg');
  const lines: string[] = [];
  let tokens = 0;
  for await (const sentence of taggedHansards()) {
    lines.push(`${treeTaggerLines(sentence)}</s>\n`);
    tokens += sentence.length;
  }
  writeFileSync(file, lines.splice(0).join(''));
  const cost = await workspace.termloom(
    ['index', file, '--corpus', 'hansards', '--max-n', '8', '--workers', '1'],
    WITH_TASK_LOG,
  );
  const { uploads, rest } = await tableBytes(workspace.home);
  printRow(...RATE_COLUMNS);
  const rate = printRate('termloom', tokens, cost);
  printRow('Its bytes a token, and those of the upload', rest / tokens, uploads / tokens);
  const peer = process.env.TERMINOLOGY_EXTRACTOR;
  if (peer) printRow('Ratio', rate / (await peerRate(workspace, peer)));
  printStages(cost);
}
