import { decodeStream, encodeStream } from '../codecs/streams.ts';
import { type CorpusStore, type Shard, type ShardStore, type SourceText, sizeOfStream } from '../corpora.ts';
import type { Folder } from './folder.ts';

export function corpusIn(folder: Folder): CorpusStore {
  const languages = folder.table<string>('language');
  return {
    get: async () => ({ name: 'temporary', language: languages.find([]) ?? null, temporary: true }),
    async settleLanguage(language) {
      if (languages.find([]) === undefined) languages.put([], language);
      return languages.get([]);
    },
    tagger: async () => folder.read(['tagger']) ?? null,
    setTagger: async (model) => folder.write(['tagger'], model),
  };
}

export function shardsIn(folder: Folder): ShardStore {
  const records = folder.table<Shard>('shards');
  const sources = folder.table<SourceText[]>('sources');
  const streams = folder.table<Uint8Array>('streams');
  const published = folder.table<Shard[]>('published shards');
  const store: ShardStore = {
    async insert(place, content) {
      const id = folder.newId();
      records.put([id], { ...place, id, texts: 0, sentences: 0, tokens: 0, words: 0 });
      if (Array.isArray(content)) sources.put([id], content);
      else await store.saveStream(id, content);
      return id;
    },
    async delete(ids) {
      for (const id of ids) for (const table of [records, sources, streams]) table.delete([id]);
    },
    untagged: async () => sources.ids(),
    source: async (id) => sources.get([id]),
    async saveStream(id, stream) {
      streams.put([id], encodeStream(stream, { compress: false }));
      records.put([id], { ...records.get([id]), ...sizeOfStream(stream) });
      sources.delete([id]);
    },
    async publish() {
      const shards = records.ids().map((id) => records.get([id]));
      published.put(
        [],
        shards.sort((a, b) => a.documentIds[0] - b.documentIds[0] || a.piece - b.piece),
      );
    },
    list: async () => published.find([]) ?? [],
    stream: async (id) => decodeStream(streams.get([id])),
  };
  return store;
}
