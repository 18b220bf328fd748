import { countUsage, type UsageCounts } from '../../../core/adequacy/from-corpus.ts';
import { buildMarker, type MarkerData, TermMarker } from '../../../core/lookup/marker.ts';
import type { Morphology } from '../../../core/matching/morphology.ts';
import { loadMorphology } from '../../../formats/tagging/models/morphology.ts';
import { channel } from '../../../storage/exchange.ts';
import { catalogueOf, type TaskContext } from '../../contract/definition.ts';
import { givenTerms } from '../lookup/store.ts';
import type { AdequacyOptions } from './options.ts';

type Context = TaskContext<AdequacyOptions>;

interface PreparedList {
  marker: MarkerData;
  /** Repeats included. */
  entries: number;
}

const LIST = channel<PreparedList>('list');
export const USAGE = channel<UsageCounts>('usage');

async function storedList(context: Context, name: string): Promise<PreparedList> {
  const { options } = context;
  const catalogue = catalogueOf(context);
  const list = await catalogue.termListNamed(name);
  const marker = await catalogue.markerOf(list);
  const keepsMatching = [options.case, options.loose, options.equivalences].every((one) => one === undefined);
  if (keepsMatching) return { marker, entries: list.entries };
  const stored = new TermMarker(marker);
  const terms = Array.from({ length: stored.size }, (_, index) => stored.term(index));
  const settings = { ...list.matching, ...options };
  return { marker: buildMarker(terms, settings), entries: list.entries };
}

async function givenList(context: Context, language: string): Promise<PreparedList> {
  const terms = await givenTerms(context, language);
  if (terms.length === 0) context.warn('the list holds no term');
  return { marker: buildMarker(terms, context.options), entries: terms.length };
}

/** The job keeps its own copy, so a stored list may change while it runs. */
export async function prepareList(context: Context): Promise<void> {
  const { corpus, exchange, options } = context;
  const language = String((await corpus.get()).language);
  const list = await (options.list === undefined
    ? givenList(context, language)
    : storedList(context, options.list));
  await exchange.put(LIST, list);
}

export async function preparedList({
  corpus,
  exchange,
  options,
}: Context): Promise<{ marker: TermMarker; entries: number; morphology?: Morphology }> {
  const { marker, entries } = await exchange.get(LIST);
  const morphology =
    options.by === 'lemma' ? await loadMorphology(String((await corpus.get()).language)) : undefined;
  return { marker: new TermMarker(marker), entries, morphology };
}

export async function markShard(context: Context, shardId: number): Promise<void> {
  const { shards, exchange } = context;
  const { marker, morphology } = await preparedList(context);
  const usage = countUsage(await shards.stream(shardId), marker, morphology);
  await exchange.put(USAGE, usage, { part: shardId });
}
