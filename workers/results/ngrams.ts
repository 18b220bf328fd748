import { UsageError } from '../../core/errors.ts';
import { commonestNgramFirst } from '../../core/ngrams/table.ts';
import { countMatches, MatchTotals } from '../../core/patterns/counts.ts';
import { PatternMatcher } from '../../core/patterns/matcher.ts';
import { MAX_LENGTH } from '../../core/patterns/pattern.ts';
import { phrasePattern, tokenisations } from '../../core/patterns/phrases.ts';
import { normaliseText } from '../../core/text/normalise.ts';
import { conventionsOf } from '../../formats/tagging/models/segmentation.ts';
import { channel } from '../../storage/exchange.ts';
import { type NgramCount, ngramsOfPartition } from '../../storage/ngrams.ts';
import { mergeSorted, putSorted } from '../../storage/sorted-runs.ts';
import type { JobStorage, Storage } from '../../storage/storage.ts';
import { searchableShards } from './search.ts';

/**
 * Each phrase as given, with its counts. The index answers where it can, and with `scan` the streams answer the rest
 * exactly. Without it, a phrase that is too rare or too long for the index has no answer.
 */
export async function lookUpNgrams(
  storage: Storage,
  phrases: string[],
  { scan = true } = {},
): Promise<(NgramCount | undefined)[]> {
  const shards = await searchableShards(storage);
  const { language } = await storage.corpus.get();
  const published = await storage.ngrams.index('published');
  const isCurrent = published?.shardIds.join() === shards.map(({ id }) => id).join();
  const index = isCurrent || !scan ? published : undefined;
  const spellings = phrases.map((phrase) => tokenisations(phrase, conventionsOf(language ?? 'und')));
  const counts = index ? await storage.ngrams.find(index, spellings.flat()) : new Map<string, NgramCount>();
  const commonest = (ways: string[][]): NgramCount | undefined =>
    ways.flatMap((words) => counts.get(words.join(' ')) ?? []).sort((a, b) => b.frequency - a.frequency)[0];
  // The index holds every unigram, and with a minimum count of 1 everything up to its length.
  const isCovered = (words: string[]): boolean =>
    index !== undefined && words.length <= (index.minCount === 1 ? index.maxN : 1);

  const open = spellings.filter((ways) => !commonest(ways) && !ways.every(isCovered)).flat();
  if (scan && open.length > 0) {
    const matcher = new PatternMatcher(phrasePattern(open));
    const totals = new MatchTotals();
    for (const { id, splitText } of shards)
      totals.add(countMatches(await storage.shards.stream(id), matcher), splitText);
    for (const { text, ...count } of totals.ranked().reverse())
      counts.set(normaliseText(text), { ngram: text, ...count });
  }
  return spellings.map((ways, i) => {
    const isAbsent = ways.length > 0 && (scan || ways.every(isCovered));
    const count = commonest(ways) ?? (isAbsent ? { frequency: 0, documents: 0 } : undefined);
    return count && { ...count, ngram: phrases[i] };
  });
}

export interface NgramFilter {
  n?: number;
  minFrequency?: number;
  prefix?: string;
}

const SORTED = channel<NgramCount[]>('sorted n-grams');

/** The n-grams of the index, commonest first, for a run that reads them once and has no database to sort them. */
export async function* sortedNgrams(
  { ngrams: store, exchange }: JobStorage,
  { n, minFrequency = 1, prefix = '' }: NgramFilter,
  most?: number,
): AsyncGenerator<NgramCount> {
  const index = await store.index('published');
  if (!index) return;
  const start = normaliseText(prefix).toLowerCase();
  for (let partition = 0; partition < index.partitions; partition++) {
    const counts: NgramCount[] = [];
    for (let length = n ?? 1; length <= Math.min(n ?? index.maxN, index.maxN); length++) {
      for (const count of await ngramsOfPartition(store, index, partition, length))
        if (count.frequency >= minFrequency && count.ngram.startsWith(start)) counts.push(count);
    }
    await putSorted(exchange, SORTED, partition, counts.sort(commonestNgramFirst).slice(0, most));
  }
  for await (const run of mergeSorted(exchange, SORTED, index.partitions, commonestNgramFirst, most))
    yield* run;
}

/** As `lookUpNgrams`, for a person: a phrase that cannot be counted is refused. */
export async function countPhrases(storage: Storage, phrases: string[]): Promise<NgramCount[]> {
  const counts = (await lookUpNgrams(storage, phrases)).filter((count) => count !== undefined);
  if (counts.length < phrases.length) throw new UsageError(`a phrase has 1 to ${MAX_LENGTH} tokens`);
  return counts;
}
