import { type Bitext, pairCount, wordsOfPair } from '../../../core/alignment/bitext.ts';
import {
  DictionaryBuilder,
  type TranslationCounts,
  translationCounts,
} from '../../../core/alignment/dictionary.ts';
import { formatLinks } from '../../../core/alignment/links.ts';
import { draftsOf } from '../../../db/dictionaries/dictionaries.ts';
import { streamEntries } from '../../../db/dictionaries/entries.ts';
import { dealScratch, putScratch, scratchParts } from '../../../db/jobs/exchange.ts';
import { writeBlob } from '../../../db/jobs/files.ts';
import { writeEntries } from '../../../formats/dictionaries/write.ts';
import type { TaskContext } from '../../contract/definition.ts';
import { storePart } from '../store.ts';
import type { AlignFile, AlignOptions, DictionaryPart } from './align-job.ts';
import { parallelText, partitionsFor } from './layout.ts';
import { linkShard } from './train.ts';

type Context = TaskContext<AlignOptions>;

const translationsName = (side: number): string => `translations ${side}`;

export async function storeLinks(context: Context, part: number): Promise<void> {
  const { sql, jobId, options } = context;
  const { bitext, links } = await linkShard(context, part);
  if (options.links) await putScratch(sql, jobId, { name: 'links', part }, formatLinks(links));
  if ((await draftsOf(sql, jobId)).length === 0) return;
  const partitions = partitionsFor((await parallelText(context)).shards);
  for (const side of [0, 1] as const) {
    await dealScratch(
      sql,
      jobId,
      translationsName(side),
      part,
      translationCounts(bitext, links, side, partitions),
    );
  }
}

export async function buildDictionary(context: Context, { side, partition }: DictionaryPart): Promise<void> {
  const { sql, jobId } = context;
  const builder = new DictionaryBuilder();
  for await (const counts of scratchParts<TranslationCounts>(sql, jobId, translationsName(side), partition))
    builder.add(counts);
  await storePart(context, (await draftsOf(sql, jobId))[side].id, partition, builder.build());
}

async function* tokenLines({ sql, jobId }: Context): AsyncGenerator<string> {
  for await (const bitext of scratchParts<Bitext>(sql, jobId, 'bitext')) {
    const line = (pair: number): string =>
      wordsOfPair(bitext, pair)
        .map((words) => words.join(' '))
        .join(' ||| ');
    yield Array.from({ length: pairCount(bitext) }, (_, pair) => `${line(pair)}\n`).join('');
  }
}

async function contentOf(context: Context, file: AlignFile): Promise<AsyncIterable<string | Uint8Array>> {
  const { sql, jobId } = context;
  if (file === 'links.txt') return scratchParts<string>(sql, jobId, 'links');
  if (file === 'tokens.txt') return tokenLines(context);
  const drafts = await draftsOf(sql, jobId);
  return writeEntries(streamEntries(sql, drafts[file === 'source-target.dmp' ? 0 : 1]), 'dmp');
}

export async function writeFile(context: Context, name: AlignFile): Promise<{ name: AlignFile; id: string }> {
  const { id } = await writeBlob(context.sql, name, await contentOf(context, name), { jobId: context.jobId });
  return { name, id };
}
