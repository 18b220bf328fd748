import { countMatches, MatchTotals } from '../../../core/patterns/counts.ts';
import { PatternMatcher } from '../../../core/patterns/matcher.ts';
import { phrasePattern, tokenisations } from '../../../core/patterns/phrases.ts';
import { normaliseText } from '../../../core/text/normalise.ts';
import type { Sql } from '../../../db/client.ts';
import type { Corpus } from '../../../db/corpora/corpora.ts';
import { loadStream } from '../../../db/corpora/shards.ts';
import { findNgramIndex, findNgrams, type NgramCount } from '../../../db/ngrams/ngrams.ts';
import { searchableShards } from './search.ts';

/**
 * Each phrase as given, with its counts. The index answers where it can, and with `scan` the streams answer the rest
 * exactly. Without it, a phrase that is too rare or too long for the index has no answer.
 */
export async function lookUpNgrams(
  sql: Sql,
  corpus: Corpus,
  phrases: string[],
  { scan = true } = {},
): Promise<(NgramCount | undefined)[]> {
  const shards = await searchableShards(sql, corpus);
  const published = await findNgramIndex(sql, corpus.id);
  const isCurrent = published?.shardIds.join() === shards.map(({ id }) => id).join();
  const index = isCurrent || !scan ? published : undefined;
  const readings = phrases.map((phrase) => tokenisations(phrase, corpus.language ?? 'und'));
  const counts = index ? await findNgrams(sql, index, readings.flat()) : new Map<string, NgramCount>();
  const commonest = (ways: string[][]): NgramCount | undefined =>
    ways.flatMap((words) => counts.get(words.join(' ')) ?? []).sort((a, b) => b.frequency - a.frequency)[0];
  // The index holds every unigram, and with a minimum count of 1 everything up to its length.
  const isCovered = (words: string[]): boolean =>
    index !== undefined && words.length <= (index.minCount === 1 ? index.maxN : 1);

  const open = readings.filter((ways) => !commonest(ways) && !ways.every(isCovered)).flat();
  if (scan && open.length > 0) {
    const matcher = new PatternMatcher(phrasePattern(open));
    const totals = new MatchTotals();
    for (const { id, splitText } of shards)
      totals.add(countMatches(await loadStream(sql, id), matcher), splitText);
    for (const { text, ...count } of totals.ranked().reverse())
      counts.set(normaliseText(text), { ngram: text, ...count });
  }
  return readings.map((ways, i) => {
    const isAbsent = ways.length > 0 && (scan || ways.every(isCovered));
    const count = commonest(ways) ?? (isAbsent ? { frequency: 0, documents: 0 } : undefined);
    return count && { ...count, ngram: phrases[i] };
  });
}
