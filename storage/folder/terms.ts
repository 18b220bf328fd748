import type { RelatedTerm } from '../../core/terms/bracketing/relations.ts';
import type { Occurrences } from '../../core/terms/candidates/sums.ts';
import { decodePartition, type EncodedPartition, encodePartition } from '../codecs/candidates.ts';
import type {
  CandidateStore,
  Extraction,
  Histogram,
  LocatedTerm,
  RankingRecord,
  RankingStore,
  StoredPart,
  StoredTerm,
} from '../terms.ts';
import type { Folder } from './folder.ts';

const TERMS_PER_BLOCK = 500;

export function candidatesIn(folder: Folder): CandidateStore {
  const extractions = folder.table<Extraction>('extractions');
  const parts = folder.table<StoredPart>('candidate parts');
  const partitions = folder.table<EncodedPartition>('candidates');
  const histograms = folder.table<Histogram>('histograms');
  const occurrences = folder.table<Occurrences & { forms: string[] }>('occurrences');
  return {
    async begin(extraction) {
      const id = folder.newId();
      extractions.put([id], { ...extraction, id });
      return new Set(extraction.shardIds);
    },
    extraction: async (id) => extractions.get([id ?? Math.max(...extractions.ids())]),
    async saveParts({ id }, shardId, ofShard) {
      for (const [partition, part] of ofShard.entries()) parts.put([id, partition, shardId], part);
    },
    loadParts: async ({ id, shardIds }, partition) =>
      shardIds.map((shard) => parts.get([id, partition, shard])),
    async savePartition(id, index, merged) {
      partitions.put([id, index], encodePartition(merged.partition));
      histograms.put([id, index], merged.histogram);
      const forms = merged.partition.candidates.map(({ form }) => form);
      occurrences.put([id, index], { forms, ...merged.occurrences });
      parts.delete([id, index]);
    },
    loadPartition: async (id, index) => decodePartition(partitions.get([id, index])),
    histograms: async (id) => histograms.ids([id]).map((index) => histograms.get([id, index])),
    async occurrences(id, places) {
      const wanted = new Set(places.map(({ form }) => form));
      const found = new Map<string, Uint32Array>();
      for (const partition of new Set(places.map((place) => place.partition))) {
        const { forms, starts, triples } = occurrences.get([id, partition]);
        for (const [i, form] of forms.entries())
          if (wanted.has(form)) found.set(form, triples.slice(3 * starts[i], 3 * starts[i + 1]));
      }
      return found;
    },
  };
}

/** Nobody reviews a run that is not kept, so there are no decisions. */
export function rankingsIn(folder: Folder): RankingStore {
  const rankings = folder.table<RankingRecord>('rankings');
  const published = folder.table<RankingRecord>('published ranking');
  const blocks = folder.table<LocatedTerm[]>('terms');
  const narrower = folder.table<RelatedTerm[][]>('narrower terms');
  return {
    async save(ranking, terms, narrowerOf) {
      const id = folder.newId();
      rankings.put([id], { ...ranking, id });
      const sizes: number[] = [];
      const block: LocatedTerm[] = [];
      const flush = (): void => blocks.put([id, sizes.push(block.length) - 1], block.splice(0));
      for (const term of terms) if (block.push(term) === TERMS_PER_BLOCK) flush();
      flush();
      for (const [index, length] of sizes.entries()) {
        const lists = Array.from({ length }, (_, i) => narrowerOf(index * TERMS_PER_BLOCK + i + 1));
        narrower.put([id, index], lists);
      }
      return id;
    },
    publish: async (id) => published.put([], rankings.get([id])),
    published: async () => published.find([]),
    async terms(id, { afterRank = 0, maxRank = Number.POSITIVE_INFINITY, verdict, limit }) {
      const lastRank = verdict ? 0 : Math.min(maxRank, afterRank + limit);
      const found: StoredTerm[] = [];
      for (let index = Math.floor(afterRank / TERMS_PER_BLOCK); index * TERMS_PER_BLOCK < lastRank; index++) {
        const block = blocks.find([id, index]);
        if (!block) break;
        const lists = narrower.get([id, index]);
        for (const [i, term] of block.entries()) {
          const rank = index * TERMS_PER_BLOCK + i + 1;
          if (rank > afterRank && rank <= lastRank)
            found.push(Object.assign(term, { rank, narrower: lists[i], review: null }));
        }
      }
      return found;
    },
    decisions: async () => [],
  };
}
