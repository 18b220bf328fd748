import { frequencyKey, isExpired, isUsableKey } from '../../core/df/stored-frequencies.ts';
import type { Catalogue } from '../../db/catalogue.ts';
import type { DfSource } from '../../db/df/sources.ts';
import type { FetchFrequencies } from '../contract/definition.ts';
import { lookUpNgrams } from '../results/ngrams.ts';

export interface DocumentFrequency {
  word: string;
  /** Null is unknown, which is not 0. */
  df: number | null;
  /** At least `df` documents hold the word. */
  lowerBound: boolean;
  /** A `stale` value has expired or says nothing, and could not be fetched anew. */
  status: 'fresh' | 'stale' | 'unknown';
  savedAt: Date | null;
}

export interface LookUpOptions {
  /** Fetches missing and expired words, where the source has a fetcher. */
  fetch?: FetchFrequencies;
  /** Reads a corpus's streams for the phrases that its index lacks. Without it, those are unknown. */
  scan?: boolean;
}

/** A source's frequency of each word, in order. */
export async function lookUpFrequencies(
  catalogue: Catalogue,
  source: DfSource,
  words: string[],
  { fetch, scan = false }: LookUpOptions = {},
): Promise<{ items: DocumentFrequency[]; failure?: string }> {
  const keys = words.map((word) => frequencyKey(word, source.lowerCase));
  const wanted = [...new Set(keys.filter(isUsableKey))];
  const known = new Map<string, Omit<DocumentFrequency, 'word'>>();
  let failure: string | undefined;

  if (source.corpusId !== null) {
    const counts = await lookUpNgrams(catalogue.storageOf(source.corpusId), wanted, { scan });
    counts.forEach((count, i) => {
      if (count)
        known.set(wanted[i], { df: count.documents, lowerBound: false, status: 'fresh', savedAt: null });
    });
  } else {
    const now = new Date();
    for (const { word, ...value } of await catalogue.findDfValues(source.id, wanted)) {
      const saysNothing = value.lowerBound && value.df === 0;
      const isStale = saysNothing || isExpired(value.savedAt, now, source.expiresInDays);
      known.set(word, { ...value, status: isStale ? 'stale' : 'fresh' });
    }
    const { fetcher } = source;
    const lacking = wanted.filter((word) => known.get(word)?.status !== 'fresh');
    if (fetch && fetcher !== null && lacking.length > 0) {
      const fetched = await fetch({ ...source, fetcher }, lacking);
      for (const { word, ...value } of fetched.values) known.set(word, { ...value, status: 'fresh' });
      failure = fetched.failure;
    }
  }
  const unknown = { df: null, lowerBound: false, status: 'unknown', savedAt: null } as const;
  return { items: words.map((word, i) => ({ word, ...(known.get(keys[i]) ?? unknown) })), failure };
}
