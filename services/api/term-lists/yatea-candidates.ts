import { AttestedPhrases } from '../../../core/terms/bracketing/evidence.ts';
import { CandidateAssembler } from '../../../core/terms/yatea/assemble.ts';
import type { TermCandidate } from '../../../core/terms/yatea/candidate.ts';
import type { Sql } from '../../../db/client.ts';
import { corpusById } from '../../../db/corpora/corpora.ts';
import { loadStream } from '../../../db/corpora/shards.ts';
import { loadPartition } from '../../../db/terms/extractions.ts';
import { listTerms, type StoredRanking, type StoredTerm } from '../../../db/terms/rankings.ts';
import { extractionOf, loadSightings } from '../../../db/terms/term-sightings.ts';
import type { ExtractOptions } from '../../../workers/extraction/options.ts';

export interface Selection {
  select: 'cutoff' | 'all' | 'accepted';
  top?: number;
}

const BATCH = 5000;

async function selectedTerms(sql: Sql, ranking: StoredRanking, selection: Selection): Promise<StoredTerm[]> {
  const { select, top = Number.POSITIVE_INFINITY } = selection;
  const lastUnjudged = { all: ranking.total, cutoff: ranking.cutoff, accepted: 0 }[select];
  const selected: StoredTerm[] = [];
  for (let afterRank = 0; selected.length < top; ) {
    const verdict = afterRank >= lastUnjudged ? 'accepted' : undefined;
    const maxRank = verdict ? undefined : lastUnjudged;
    const terms = await listTerms(sql, ranking, { afterRank, maxRank, verdict, limit: BATCH });
    selected.push(...terms.filter(({ review }) => review?.verdict !== 'rejected'));
    if (terms.length < BATCH && verdict) break;
    afterRank = terms.length < BATCH ? lastUnjudged : terms[BATCH - 1].rank;
  }
  return selected.slice(0, top);
}

/** All is read before this returns, one shard at a time, so that a slow download holds no transaction open. */
export async function yateaCandidates(
  sql: Sql,
  ranking: StoredRanking,
  selection: Selection,
): Promise<Iterable<TermCandidate>> {
  const { partitions, shardIds } = await extractionOf(sql, ranking);
  const attested = new AttestedPhrases((ranking.options as ExtractOptions).known);
  for (let index = 0; index < partitions; index++) {
    const partition = await loadPartition(sql, ranking.extractionId, index);
    attested.add(partition.candidates);
  }
  const { language } = await corpusById(sql, ranking.corpusId);
  const sightingsIn = await loadSightings(sql, ranking, await selectedTerms(sql, ranking, selection));
  const assembler = new CandidateAssembler(String(language), attested);
  for (const shardId of shardIds) assembler.add(await loadStream(sql, shardId), sightingsIn(shardId));
  return assembler.candidates();
}
