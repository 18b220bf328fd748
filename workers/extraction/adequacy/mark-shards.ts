import { countUsage } from '../../../core/adequacy/from-corpus.ts';
import { buildMarker, type MarkerData, TermMarker } from '../../../core/lookup/marker.ts';
import { corpusById } from '../../../db/corpora/corpora.ts';
import { loadStream } from '../../../db/corpora/shards.ts';
import { getScratch, putScratch } from '../../../db/jobs/exchange.ts';
import { loadTermListTree, termListNamed } from '../../../db/lookup/term-lists.ts';
import { loadAnalyser } from '../../../formats/tagging/models/analyser.ts';
import type { TaskContext } from '../../contract/definition.ts';
import { givenTerms } from '../term-lists/store.ts';
import type { AdequacyOptions } from './options.ts';

type Context = TaskContext<AdequacyOptions>;

interface PreparedList {
  marker: MarkerData;
  /** Repeats included. */
  entries: number;
}

async function storedList({ sql, options }: Context, name: string, language: string): Promise<PreparedList> {
  const list = await termListNamed(sql, name);
  const marker = await loadTermListTree(sql, list, 'marker');
  const keepsMatching = [options.case, options.loose, options.equivalences].every((one) => one === undefined);
  if (keepsMatching && list.language === language) return { marker, entries: list.entries };
  const stored = new TermMarker(marker);
  const terms = Array.from({ length: stored.size }, (_, index) => stored.term(index));
  const settings = { ...list.matching, ...options, analyser: await loadAnalyser(language) };
  return { marker: buildMarker(terms, settings), entries: list.entries };
}

async function givenList(context: Context, language: string): Promise<PreparedList> {
  const terms = await givenTerms(context, language);
  if (terms.length === 0) context.warn('the list holds no term');
  const analyser = context.options.by === 'lemma' ? await loadAnalyser(language) : undefined;
  return { marker: buildMarker(terms, { ...context.options, analyser }), entries: terms.length };
}

/** The job keeps its own copy, so a stored list may change while it runs. */
export async function prepareList(context: Context): Promise<void> {
  const { sql, jobId, corpusId, options } = context;
  const language = String((await corpusById(sql, corpusId)).language);
  const list = await (options.list === undefined
    ? givenList(context, language)
    : storedList(context, options.list, language));
  await putScratch(sql, jobId, { name: 'list' }, list);
}

export async function preparedList({
  sql,
  jobId,
}: Context): Promise<{ marker: TermMarker; entries: number }> {
  const { marker, entries } = await getScratch<PreparedList>(sql, jobId, { name: 'list' });
  return { marker: new TermMarker(marker), entries };
}

export async function markShard(context: Context, shardId: number): Promise<void> {
  const { sql, jobId, options } = context;
  const { marker } = await preparedList(context);
  const usage = countUsage(await loadStream(sql, shardId), marker, options.by);
  await putScratch(sql, jobId, { name: 'usage', part: shardId }, usage);
}
