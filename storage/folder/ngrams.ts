import type { NgramTable } from '../../core/ngrams/count.ts';
import { ngramPartition } from '../../core/ngrams/shuffle.ts';
import type { NgramCount, NgramIndex, NgramStore } from '../ngrams.ts';
import type { Folder } from './folder.ts';

export function ngramsIn(folder: Folder): NgramStore {
  const indexes = folder.table<NgramIndex>('n-gram indexes');
  const partitions = folder.table<NgramTable[]>('n-grams');
  return {
    createDraft: async (index) => indexes.put(['draft'], { ...index, id: folder.newId() }),
    index: async (state) => indexes.find([state]),
    async publish(index) {
      indexes.put(['published'], index);
      indexes.delete(['draft']);
    },
    save: async ({ id }, partition, tables) => partitions.put([id, partition], tables),
    load: async ({ id }, partition) => partitions.get([id, partition]),
    async find(index, wanted) {
      const spellings = new Set(wanted.map((words) => words.join(' ')));
      const found = new Map<string, NgramCount>();
      for (const partition of new Set(wanted.map((words) => ngramPartition(words, index.partitions)))) {
        for (const { ngrams, frequencies, documents } of partitions.get([index.id, partition])) {
          for (const [i, ngram] of ngrams.entries())
            if (spellings.has(ngram))
              found.set(ngram, { ngram, frequency: frequencies[i], documents: documents[i] });
        }
      }
      return found;
    },
  };
}
