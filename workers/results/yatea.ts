import { AttestedPhrases } from '../../core/terms/bracketing/evidence.ts';
import { CandidateAssembler, type TermMention } from '../../core/terms/yatea/assemble.ts';
import { exportCandidates } from '../../formats/terms/yatea/export.ts';
import type { YateaFormat } from '../../formats/terms/yatea/formats.ts';
import type { Storage } from '../../storage/storage.ts';
import {
  type CandidateStore,
  type RankingRecord,
  type RankingStore,
  roundFigures,
  type StoredTerm,
} from '../../storage/terms.ts';

export interface YateaRequest {
  format: YateaFormat;
  select: 'cutoff' | 'all' | 'accepted';
  top?: number;
}

const BATCH = 5000;

async function selectedTerms(
  rankings: RankingStore,
  ranking: RankingRecord,
  request: YateaRequest,
): Promise<StoredTerm[]> {
  const { select, top = Number.POSITIVE_INFINITY } = request;
  const lastUnjudged = { all: ranking.total, cutoff: ranking.cutoff, accepted: 0 }[select];
  const selected: StoredTerm[] = [];
  for (let afterRank = 0; selected.length < top; ) {
    const verdict = afterRank >= lastUnjudged ? 'accepted' : undefined;
    const maxRank = verdict ? undefined : lastUnjudged;
    const terms = await rankings.terms(ranking.id, { afterRank, maxRank, verdict, limit: BATCH });
    selected.push(...terms.filter(({ review }) => review?.verdict !== 'rejected'));
    if (terms.length < BATCH && verdict) break;
    afterRank = terms.length < BATCH ? lastUnjudged : terms[BATCH - 1].rank;
  }
  return selected.slice(0, top).map(roundFigures);
}

/** Every occurrence of some terms, by shard. They stay numbers until a shard's turn comes. */
async function loadMentions(
  candidates: CandidateStore,
  ranking: RankingRecord,
  terms: readonly StoredTerm[],
): Promise<(shardId: number) => TermMention[]> {
  const variants = terms.flatMap(({ rank, score, weights, partitions, variants: own }) =>
    own.map(({ form }, i) => ({ form, partition: partitions[i], rank, weights: { score, ...weights } })),
  );
  const occurrences = await candidates.occurrences(ranking.extractionId, variants);
  const byShard = new Map<number, number[]>();
  for (const [variant, { form }] of variants.entries()) {
    const triples = occurrences.get(form) ?? [];
    for (let at = 0; at < triples.length; at += 3) {
      const found = byShard.get(triples[at]) ?? [];
      found.push(variant, triples[at + 1], triples[at + 2]);
      byShard.set(triples[at], found);
    }
  }
  return (shardId) => {
    const found = byShard.get(shardId) ?? [];
    return Array.from({ length: found.length / 3 }, (_, i) => {
      const [variant, from, extent] = found.slice(3 * i, 3 * i + 3);
      const { form, rank, weights } = variants[variant];
      return { form, rank, weights, from, to: from + (extent >> 1), isMaximal: extent % 2 === 1 };
    });
  };
}

/** All is read before this returns, one shard at a time, so that a slow download holds no transaction open. */
export async function exportYatea(
  { corpus, shards, candidates, rankings }: Storage,
  ranking: RankingRecord,
  request: YateaRequest,
): Promise<ReturnType<typeof exportCandidates>> {
  const { partitions, shardIds } = await candidates.extraction(ranking.extractionId);
  const attested = new AttestedPhrases(ranking.options.known);
  for (let index = 0; index < partitions; index++)
    attested.add((await candidates.loadPartition(ranking.extractionId, index)).candidates);
  const { name, language, temporary } = await corpus.get();
  const mentionsIn = await loadMentions(candidates, ranking, await selectedTerms(rankings, ranking, request));
  const assembler = new CandidateAssembler(String(language), attested);
  for (const shardId of shardIds) assembler.add(await shards.stream(shardId), mentionsIn(shardId));
  return exportCandidates(request.format, assembler.candidates(), temporary ? 'corpus' : name);
}
