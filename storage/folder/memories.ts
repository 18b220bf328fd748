import type { SentencePair } from '../../core/memories/pair.ts';
import type { MemoryRecord, MemoryStore } from '../memories.ts';
import type { Folder } from './folder.ts';

/** A run makes one memory, and nobody corrects it. */
export function memoriesIn(folder: Folder): MemoryStore {
  const memories = folder.table<MemoryRecord>('memory');
  const blocks = folder.table<SentencePair[]>('memory pairs');
  return {
    async create(languages) {
      const memory = { ...languages, id: folder.newId() };
      memories.put([], memory);
      return memory;
    },
    add: async ({ id }, position, pairs) => blocks.put([id, position], pairs),
    publish: async () => {},
    published: async () => memories.get([]),
    async *pairs({ id }) {
      for (const position of blocks.ids([id])) yield blocks.get([id, position]);
    },
    corrections: async () => [],
  };
}
