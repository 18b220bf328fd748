import { AttestedPhrases, lemmaKey } from '../../core/terms/bracketing/evidence.ts';
import { groupsIn } from '../../core/terms/candidates/table.ts';
import { CandidateAssembler } from '../../core/terms/yatea/assemble.ts';
import type { TermCandidate } from '../../core/terms/yatea/candidate.ts';
import { phrasesWithin, type TermMention } from '../../core/terms/yatea/mentions.ts';
import { PLACE_FIELDS } from '../../core/terms/yatea/places.ts';
import { exportCandidates } from '../../formats/terms/yatea/export.ts';
import type { YateaFormat } from '../../formats/terms/yatea/formats.ts';
import { NumberSpill } from '../../storage/folder/spill.ts';
import type { Storage } from '../../storage/storage.ts';
import {
  type CandidateStore,
  type Extraction,
  type FormPlace,
  type RankingRecord,
  type RankingStore,
  roundFigures,
} from '../../storage/terms.ts';

export interface YateaRequest {
  format: YateaFormat;
  select: 'cutoff' | 'all' | 'accepted';
  top?: number;
}

const BATCH = 5000;
/** How many occurrences are held as objects while their candidates are written. */
const BATCH_OCCURRENCES = 200_000;

/** A form of a selected term. */
type Variant = FormPlace & Pick<TermMention, 'rank' | 'weights'>;

async function selectedVariants(
  rankings: RankingStore,
  ranking: RankingRecord,
  request: YateaRequest,
): Promise<Variant[]> {
  const { select, top = Number.POSITIVE_INFINITY } = request;
  const lastUnjudged = { all: ranking.total, cutoff: ranking.cutoff, accepted: 0 }[select];
  const selected: Variant[] = [];
  for (let afterRank = 0, left = top; left > 0; ) {
    const verdict = afterRank >= lastUnjudged ? 'accepted' : undefined;
    const maxRank = verdict ? undefined : lastUnjudged;
    const terms = await rankings.terms(ranking.id, { afterRank, maxRank, verdict, limit: BATCH });
    const kept = terms.filter(({ review }) => review?.verdict !== 'rejected').slice(0, left);
    for (const { rank, score, weights: own, partitions, variants } of kept.map(roundFigures)) {
      const weights = { score, ...own };
      for (const [i, { form }] of variants.entries())
        selected.push({ form, partition: partitions[i], rank, weights });
    }
    left -= kept.length;
    if (terms.length < BATCH && verdict) break;
    afterRank = terms.length < BATCH ? lastUnjudged : terms[BATCH - 1].rank;
  }
  return selected;
}

/** Deals every occurrence of the variants out to its shard, a partition at a time. Returns how to get a shard's. */
async function dealMentions(
  candidates: CandidateStore,
  { id, partitions }: Extraction,
  variants: readonly Variant[],
  byShard: NumberSpill,
): Promise<(shardId: number) => TermMention[]> {
  const byPartition = Array.from({ length: partitions }, (): number[] => []);
  for (const [variant, { partition }] of variants.entries()) byPartition[partition].push(variant);
  for (const own of byPartition) {
    const occurrences = await candidates.occurrences(
      id,
      own.map((variant) => variants[variant]),
    );
    for (const variant of own) {
      const triples = occurrences.get(variants[variant].form) ?? [];
      for (let at = 0; at < triples.length; at += 3)
        byShard.add(triples[at], [variant, triples[at + 1], triples[at + 2]]);
    }
  }
  return (shardId) => {
    const found = byShard.get(shardId);
    const starts = Array.from({ length: found.length / 3 }, (_, i) => 3 * i).sort(
      (a, b) => found[a] - found[b],
    );
    return starts.map((at) => {
      const [{ form, rank, weights }, from, extent] = [variants[found[at]], found[at + 1], found[at + 2]];
      return { form, rank, weights, from, to: from + (extent >> 1), isMaximal: extent % 2 === 1 };
    });
  };
}

/** Of all that the corpus has, only the phrases that lie within the mentions. */
async function attestedWithin(
  { shards, candidates }: Storage,
  { id, partitions, shardIds }: Extraction,
  mentionsIn: (shardId: number) => TermMention[],
  known: string[] | undefined,
): Promise<AttestedPhrases> {
  const wanted = new Set<string>();
  for (const shardId of shardIds) {
    for (const key of phrasesWithin(await shards.stream(shardId), mentionsIn(shardId))) wanted.add(key);
  }
  const attested = new AttestedPhrases(known);
  for (let index = 0; index < partitions; index++) {
    for (const group of groupsIn((await candidates.loadPartition(id, index)).tables))
      attested.add(group.filter(({ words }) => wanted.has(lemmaKey(words))));
  }
  return attested;
}

/** Turns the places from the order of the shards to that of the candidates, and yields those a batch at a time. */
function* inOrder(
  assembler: CandidateAssembler,
  shardIds: number[],
  byShard: NumberSpill,
  byBatch: NumberSpill,
  size: number,
): Generator<TermCandidate> {
  const batches = assembler.batches(size);
  const batchOf = new Uint32Array(batches.reduce((sum, batch) => sum + batch.length, 0));
  for (const [index, batch] of batches.entries()) for (const serial of batch) batchOf[serial] = index;
  for (const shardId of shardIds) {
    const places = byShard.get(shardId);
    for (let at = 0; at < places.length; at += PLACE_FIELDS)
      byBatch.add(batchOf[places[at]], places.subarray(at, at + PLACE_FIELDS));
  }
  byShard.close();
  for (const [index, batch] of batches.entries()) yield* assembler.candidates(batch, byBatch.get(index));
}

/**
 * All is read before this returns, so that a slow download holds no transaction open. Only the candidates stay in
 * memory: their occurrences wait in temporary files, which go when the export ends or is given up.
 */
export async function exportYatea(
  storage: Storage,
  ranking: RankingRecord,
  request: YateaRequest,
  heldOccurrences = BATCH_OCCURRENCES,
): Promise<AsyncGenerator<string>> {
  const { corpus, shards, candidates, rankings } = storage;
  const spills = Array.from({ length: 3 }, () => new NumberSpill(heldOccurrences * PLACE_FIELDS));
  const [mentions, placesByShard, placesByBatch] = spills;
  async function* exported(): AsyncGenerator<string> {
    try {
      const { name, language, temporary } = await corpus.get();
      const extraction = await candidates.extraction(ranking.extractionId);
      const variants = await selectedVariants(rankings, ranking, request);
      const mentionsIn = await dealMentions(candidates, extraction, variants, mentions);
      const attested = await attestedWithin(storage, extraction, mentionsIn, ranking.options.known);
      const assembler = new CandidateAssembler(String(language), attested);
      for (const id of extraction.shardIds)
        placesByShard.add(id, assembler.add(await shards.stream(id), mentionsIn(id)));
      mentions.close();
      yield '';
      const ordered = inOrder(assembler, extraction.shardIds, placesByShard, placesByBatch, heldOccurrences);
      yield* exportCandidates(request.format, ordered, temporary ? 'corpus' : name);
    } finally {
      for (const spill of spills) spill.close();
    }
  }
  // A generator that has started clears up even if its reader never asks for more.
  const content = exported();
  await content.next();
  return content;
}
