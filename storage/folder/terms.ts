import type { RelatedTerm } from '../../core/terms/bracketing/relations.ts';
import type { Occurrences } from '../../core/terms/candidates/forms.ts';
import type { CandidatePartition, Histogram } from '../../core/terms/candidates/table.ts';
import { mentionsAt, orderByMerit } from '../../core/terms/occurrence-order.ts';
import { decodeDetails, detailsJson, type StoredDetails } from '../codecs/terms.ts';
import { StorageError } from '../errors.ts';
import type {
  CandidateStore,
  Extraction,
  RankingRecord,
  RankingStore,
  StoredTerm,
  TermColumn,
  TermToSave,
} from '../terms.ts';
import type { Folder } from './folder.ts';

const TERMS_PER_BLOCK = 500;

type TermRow = [Pick<StoredTerm, TermColumn>, StoredDetails];

function rowJson(whole: TermToSave): string {
  const { term, score, frequency, documents, isName } = whole;
  return `[${JSON.stringify({ term, score, frequency, documents, isName })},${detailsJson(whole)}]`;
}

/** No documents are added to a corpus that is not kept, so it offers no extraction to draw on. */
export function candidatesIn(folder: Folder): CandidateStore {
  const extractions = folder.table<Extraction>('extractions');
  const partitions = folder.table<CandidatePartition>('candidates');
  const histograms = folder.table<Histogram>('histograms');
  const occurrences = folder.table<Omit<Occurrences, 'forms'> & { forms: string }>('occurrences');
  return {
    extractions: async () => [],
    async begin(extraction) {
      const id = folder.newId();
      extractions.put([id], { ...extraction, id });
    },
    extraction: async (id) => extractions.get([id ?? Math.max(...extractions.ids())]),
    async savePartition(id, index, merged) {
      partitions.put([id, index], merged.partition);
      histograms.put([id, index], merged.histogram);
      occurrences.put([id, index], { ...merged.occurrences, forms: merged.occurrences.forms.join('\n') });
    },
    loadPartition: async (id, index) => partitions.get([id, index]),
    loadPart: () => Promise.reject(new StorageError('a temporary corpus keeps no parts of its candidates')),
    histograms: async (id) => histograms.ids([id]).map((index) => histograms.get([id, index])),
    async occurrences(id, places) {
      const wanted = new Set(places.map(({ form }) => form));
      const found = new Map<string, Uint32Array>();
      for (const partition of new Set(places.map((place) => place.partition))) {
        const all = occurrences.get([id, partition]);
        for (const [i, form] of all.forms.split('\n').entries())
          if (wanted.has(form))
            found.set(form, orderByMerit([mentionsAt(all, all.starts[i], all.starts[i + 1])]));
      }
      return found;
    },
  };
}

/** Nobody reviews a run that is not kept, so there are no decisions. */
export function rankingsIn(folder: Folder): RankingStore {
  const rankings = folder.table<RankingRecord>('rankings');
  const published = folder.table<RankingRecord>('published ranking');
  const blocks = folder.table<string>('terms');
  const narrower = folder.table<RelatedTerm[][]>('narrower terms');
  return {
    keepsExactFigures: true,
    async save(ranking, { batches, narrowerOf }) {
      const id = folder.newId();
      rankings.put([id], { ...ranking, id });
      const sizes: number[] = [];
      const block: string[] = [];
      const flush = (): void => blocks.put([id, sizes.push(block.length) - 1], `[${block.splice(0).join()}]`);
      for await (const terms of batches)
        for (const term of terms) if (block.push(rowJson(term)) === TERMS_PER_BLOCK) flush();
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
        const rows: TermRow[] = JSON.parse(block);
        for (const [i, [columns, details]] of rows.entries()) {
          const rank = index * TERMS_PER_BLOCK + i + 1;
          if (rank > afterRank && rank <= lastRank)
            found.push(
              Object.assign(decodeDetails(details), columns, { rank, narrower: lists[i], review: null }),
            );
        }
      }
      return found;
    },
    decisions: async () => [],
  };
}
