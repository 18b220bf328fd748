import { setImmediate as letOthersRun } from 'node:timers/promises';
import { NotFoundError } from '../../../core/errors.ts';
import { type ConcordanceLine, concordance } from '../../../core/patterns/concordance.ts';
import { countMatches, type MatchCount, MatchTotals } from '../../../core/patterns/counts.ts';
import { PatternMatcher } from '../../../core/patterns/matcher.ts';
import type { Pattern } from '../../../core/patterns/pattern.ts';
import { textName } from '../../../core/weighting/keywords.ts';
import type { Sql } from '../../../db/client.ts';
import type { Corpus } from '../../../db/corpora/corpora.ts';
import { documentsByIds, pendingDocuments } from '../../../db/corpora/documents.ts';
import {
  corpusSize,
  listShards,
  type Shard,
  shardsWithRemovedDocuments,
  untaggedShards,
} from '../../../db/corpora/shards.ts';
import type { StreamCache } from '../../../db/corpora/stream-cache.ts';
import { matcherFor, type PatternOptions } from './pattern-options.ts';

// These searches run while a request waits, so they stop at a bound. The `patterns` job has none.
const MAX_TOKENS = 10_000_000;
const MAX_DISTINCT = 500_000;

export interface PatternSearch {
  items: MatchCount[];
  distinct: number;
  matches: number;
  tokens: number;
  searchedTokens: number;
  complete: boolean;
}

/** A place in a corpus: a shard's id, and a token of it. */
export type Place = [shard: number, token: number];

export async function searchableShards(sql: Sql, corpus: Corpus): Promise<Shard[]> {
  const shards = await listShards(sql, corpus.id);
  if (shards.length === 0) throw new NotFoundError(`corpus "${corpus.name}" has not been indexed yet`);
  return shards;
}

export async function searchPatterns(
  sql: Sql,
  streams: StreamCache,
  corpus: Corpus,
  options: PatternOptions,
): Promise<PatternSearch> {
  const matcher = await matcherFor(options);
  const shards = await searchableShards(sql, corpus);
  const totals = new MatchTotals();
  let searchedTokens = 0;
  for (const { id, splitText, tokens } of shards) {
    if (searchedTokens >= MAX_TOKENS || totals.size >= MAX_DISTINCT) break;
    totals.add(
      countMatches(await streams.get(sql, id), matcher, options.lemmas ? 'lemma' : 'form'),
      splitText,
    );
    searchedTokens += tokens;
    await letOthersRun();
  }
  const { tokens } = corpusSize(shards);
  const changes = await Promise.all(
    [pendingDocuments, untaggedShards, shardsWithRemovedDocuments].map((list) => list(sql, corpus.id)),
  );
  return {
    items: totals.ranked(options),
    ...totals.summary(options.minCount),
    tokens,
    searchedTokens,
    complete: searchedTokens === tokens && changes.every((list) => list.length === 0),
  };
}

/** A page of a concordance in reading order, and where the next starts. A page may be short and not be the last. */
export async function searchConcordance(
  sql: Sql,
  streams: StreamCache,
  corpus: Corpus,
  pattern: Pattern,
  { width, limit, from }: { width: number; limit: number; from?: Place },
): Promise<{ items: (ConcordanceLine & { document: string })[]; next?: Place }> {
  const matcher = new PatternMatcher(pattern, { longest: true });
  const shards = await searchableShards(sql, corpus);
  const first = from ? shards.findIndex(({ id }) => id === from[0]) : 0;
  if (first < 0) throw new NotFoundError('the corpus has changed since the page before');

  const lines: ConcordanceLine[] = [];
  let next: Place | undefined;
  let searchedTokens = 0;
  for (const { id, tokens } of shards.slice(first)) {
    if (searchedTokens >= MAX_TOKENS) {
      next = [id, 0];
      break;
    }
    const fromToken = id === from?.[0] ? from[1] : 0;
    lines.push(
      ...concordance(await streams.get(sql, id), matcher, {
        width,
        fromToken,
        limit: limit + 1 - lines.length,
      }),
    );
    searchedTokens += tokens;
    await letOthersRun();
    const [extra] = lines.splice(limit);
    if (extra) {
      next = [id, extra.token];
      break;
    }
  }
  const documents = await documentsByIds(sql, [...new Set(lines.map(({ documentId }) => documentId))]);
  const names = new Map(documents.map(({ id, name }) => [id, name]));
  return {
    items: lines.map((line) => ({
      ...line,
      document: textName(names.get(line.documentId) ?? '', line.part),
    })),
    next,
  };
}
