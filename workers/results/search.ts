import { setImmediate as letOthersRun } from 'node:timers/promises';
import { NotFoundError, UsageError } from '../../core/errors.ts';
import { type ConcordanceLine, concordance } from '../../core/patterns/concordance.ts';
import { countMatches, type MatchCount, MatchTotals } from '../../core/patterns/counts.ts';
import { PatternMatcher } from '../../core/patterns/matcher.ts';
import { MAX_LENGTH, type Pattern } from '../../core/patterns/pattern.ts';
import { phrasePattern, tokenisations } from '../../core/patterns/phrases.ts';
import { parsePattern } from '../../core/patterns/syntax.ts';
import { textName } from '../../core/weighting/keywords.ts';
import type { Catalogue } from '../../db/catalogue.ts';
import { conventionsOf } from '../../formats/tagging/models/segmentation.ts';
import { corpusSize, documentNames, type Shard } from '../../storage/corpora.ts';
import type { Storage } from '../../storage/storage.ts';
import { matcherFor, type PatternOptions } from '../extraction/patterns/options.ts';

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

export async function searchableShards(storage: Storage): Promise<Shard[]> {
  const shards = await storage.shards.list();
  if (shards.length === 0)
    throw new NotFoundError(`corpus "${(await storage.corpus.get()).name}" has not been indexed yet`);
  return shards;
}

export async function searchPatterns(
  storage: Storage,
  catalogue: Catalogue,
  options: PatternOptions,
): Promise<PatternSearch> {
  const matcher = await matcherFor(options);
  const shards = await searchableShards(storage);
  const totals = new MatchTotals();
  let searchedTokens = 0;
  for (const { id, splitText, tokens } of shards) {
    if (searchedTokens >= MAX_TOKENS || totals.size >= MAX_DISTINCT) break;
    totals.add(
      countMatches(await storage.shards.stream(id), matcher, options.lemmas ? 'lemma' : 'form'),
      splitText,
    );
    searchedTokens += tokens;
    await letOthersRun();
  }
  const { tokens } = corpusSize(shards);
  const changes = await Promise.all([
    storage.documents.pending(),
    storage.shards.untagged(),
    catalogue.shardsWithRemovedDocuments(),
  ]);
  return {
    items: totals.ranked(options),
    ...totals.summary(options.minCount),
    tokens,
    searchedTokens,
    complete: searchedTokens === tokens && changes.every((list) => list.length === 0),
  };
}

export interface ConcordanceQuery {
  phrase?: string;
  pattern?: string;
  /** Tokens on each side. */
  width: number;
}

function patternOf({ phrase, pattern }: ConcordanceQuery, language: string): Pattern {
  if ((phrase === undefined) === (pattern === undefined))
    throw new UsageError('give either a phrase or a pattern');
  if (pattern !== undefined) return parsePattern(pattern);
  const spellings = tokenisations(phrase ?? '', conventionsOf(language));
  if (spellings.length === 0) throw new UsageError(`a phrase has 1 to ${MAX_LENGTH} tokens`);
  return phrasePattern(spellings);
}

/** A page of a concordance in reading order, and where the next starts. A page may be short and not be the last. */
export async function searchConcordance(
  storage: Storage,
  query: ConcordanceQuery,
  { limit, from }: { limit: number; from?: Place },
): Promise<{ items: (ConcordanceLine & { document: string })[]; next?: Place }> {
  const { width } = query;
  const { language } = await storage.corpus.get();
  const matcher = new PatternMatcher(patternOf(query, language ?? 'und'), { longest: true });
  const shards = await searchableShards(storage);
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
      ...concordance(await storage.shards.stream(id), matcher, {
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
  const names = await documentNames(
    storage.documents,
    lines.map(({ documentId }) => documentId),
  );
  return {
    items: lines.map((line) => ({
      ...line,
      document: textName(names.get(line.documentId) ?? '', line.part),
    })),
    next,
  };
}
