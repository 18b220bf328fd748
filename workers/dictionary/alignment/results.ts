import { pairCount, wordsOfPair } from '../../../core/alignment/bitext.ts';
import {
  DictionaryBuilder,
  type TranslationCounts,
  translationCounts,
} from '../../../core/alignment/dictionary.ts';
import { formatLinks } from '../../../core/alignment/links.ts';
import type { Headword } from '../../../core/dictionaries/ptd.ts';
import { compareText } from '../../../core/text/compare.ts';
import { writeEntries } from '../../../formats/dictionaries/write.ts';
import { type Channel, channel } from '../../../storage/exchange.ts';
import type { Content } from '../../../storage/files.ts';
import { mergeSorted, putSorted } from '../../../storage/sorted-runs.ts';
import type { TaskContext } from '../../contract/definition.ts';
import { storableEntries, storePart } from '../store.ts';
import { BITEXT } from './channels.ts';
import { parallelText, partitionsFor } from './layout.ts';
import { linkShard } from './link.ts';
import type { AlignOptions } from './options.ts';

type Context = TaskContext<AlignOptions>;

export type AlignFile = 'links.txt' | 'tokens.txt' | 'source-target.dmp' | 'target-source.dmp';

const LINKS = channel<string>('links');
const translationsOf = (side: number): Channel<TranslationCounts> => channel(`translations ${side}`);
const headwordsOf = (side: number): Channel<Headword[]> => channel(`headwords ${side}`);

export async function storeLinks(context: Context, part: number): Promise<void> {
  const { corpus, exchange, options } = context;
  const links = await linkShard(context, part);
  if (options.links) await exchange.put(LINKS, formatLinks(links), { part });
  if (!options.dumps && (await corpus.get()).temporary) return;
  const partitions = partitionsFor((await parallelText(context)).shards);
  const bitext = await exchange.get(BITEXT, { part });
  for (const side of [0, 1] as const)
    await exchange.shuffle(translationsOf(side), part, translationCounts(bitext, links, side, partitions));
}

/** Builds one partition of one direction, for its dump and for the stored dictionary, if there is to be either. */
export async function buildDictionary(
  context: Context,
  { side, partition }: { side: number; partition: number },
): Promise<void> {
  const { catalogue, exchange, options } = context;
  const builder = new DictionaryBuilder();
  for await (const counts of exchange.parts(translationsOf(side), partition)) builder.add(counts);
  const entries = storableEntries(context, builder.build());
  if (options.dumps) await putSorted(exchange, headwordsOf(side), partition, entries);
  const draft = (await catalogue?.drafts())?.[side];
  if (draft) await storePart(context, draft.id, partition, entries);
}

async function* tokenLines({ exchange }: Context): AsyncGenerator<string> {
  for await (const bitext of exchange.parts(BITEXT)) {
    const line = (pair: number): string =>
      wordsOfPair(bitext, pair)
        .map((words) => words.join(' '))
        .join(' ||| ');
    yield Array.from({ length: pairCount(bitext) }, (_, pair) => `${line(pair)}\n`).join('');
  }
}

async function* headwords(context: Context, side: number): AsyncGenerator<Headword> {
  const partitions = partitionsFor((await parallelText(context)).shards);
  const order = ([a]: Headword, [b]: Headword): number => compareText(a, b);
  for await (const run of mergeSorted(context.exchange, headwordsOf(side), partitions, order)) yield* run;
}

function contentOf(context: Context, file: AlignFile): Content {
  if (file === 'links.txt') return context.exchange.parts(LINKS);
  if (file === 'tokens.txt') return tokenLines(context);
  return writeEntries(headwords(context, file === 'source-target.dmp' ? 0 : 1), 'dmp');
}

export async function writeFile(context: Context, name: AlignFile): Promise<{ name: AlignFile; id: string }> {
  const { id } = await context.files.write(name, contentOf(context, name));
  return { name, id };
}
