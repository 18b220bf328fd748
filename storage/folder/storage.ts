import { Exchange } from '../exchange.ts';
import type { FileRecord } from '../files.ts';
import type { JobStorage } from '../storage.ts';
import { corpusIn, shardsIn } from './corpora.ts';
import { FolderDocuments } from './documents.ts';
import { openFile, writeFile } from './files.ts';
import type { Folder } from './folder.ts';
import { glossariesIn } from './glossaries.ts';
import { memoriesIn } from './memories.ts';
import { ngramsIn } from './ngrams.ts';
import { candidatesIn, rankingsIn } from './terms.ts';

export function storageIn(folder: Folder): JobStorage {
  const files = folder.table<FileRecord>('files');
  return {
    corpus: corpusIn(folder),
    documents: new FolderDocuments(folder),
    shards: shardsIn(folder),
    ngrams: ngramsIn(folder),
    candidates: candidatesIn(folder),
    rankings: rankingsIn(folder),
    glossaries: glossariesIn(folder),
    memories: memoriesIn(folder),
    exchange: new Exchange({
      async write(channel, values) {
        for (const { partition, part, bytes } of values)
          folder.write(['exchange', channel, partition, part], bytes);
      },
      read: async (channel, { partition, part }) => folder.read(['exchange', channel, partition, part]),
      parts: async (channel, partition) => folder.ids(['exchange', channel, partition]),
      delete: async (channel) => folder.delete(['exchange', channel]),
    }),
    files: {
      async write(name, content) {
        const { id, size } = await writeFile(folder, name, content);
        files.put([id], { id, name, size });
        return { id, name, size };
      },
      open: async (id) => openFile(folder, files.get([id])),
    },
  };
}
