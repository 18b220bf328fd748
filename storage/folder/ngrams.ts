import { ngramPartition } from '../../core/ngrams/shuffle.ts';
import { countsIn, type NgramTable } from '../../core/ngrams/table.ts';
import { layersOf, type NgramCount, type NgramIndex, type NgramStore } from '../ngrams.ts';
import type { Folder } from './folder.ts';

export function ngramsIn(folder: Folder): NgramStore {
  const indexes = folder.table<NgramIndex>('n-gram indexes');
  const partitions = folder.table<NgramTable>('n-grams');
  return {
    createDraft: async (index) => indexes.put(['draft'], { ...index, id: folder.newId() }),
    index: async (state) => indexes.find([state]),
    async publish(index) {
      indexes.put(['published'], index);
      indexes.delete(['draft']);
    },
    async save({ id }, partition, tables) {
      for (const table of tables) partitions.put([id, partition, table.n], table);
    },
    load: async ({ id }, partition, n) => countsIn(partitions.get([id, partition, n])),
    async find(index, wanted) {
      const spellings = new Set(wanted.map((words) => words.join(' ')));
      const lengths = [...new Set(wanted.map(({ length }) => length))].filter((n) => n <= index.maxN);
      const found = new Map<string, NgramCount>();
      for (const partition of new Set(wanted.map((words) => ngramPartition(words, index.partitions)))) {
        const tables = layersOf(index).flatMap(({ id }) =>
          lengths.map((n) => partitions.get([id, partition, n])),
        );
        for (const count of tables.flatMap(countsIn))
          if (spellings.has(count.ngram)) found.set(count.ngram, count);
      }
      return found;
    },
  };
}
