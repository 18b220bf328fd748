import type { FileRecord } from '../files.ts';
import type { JobStorage } from '../storage.ts';
import { corpusIn, shardsIn } from './corpora.ts';
import { FolderDocuments } from './documents.ts';
import { exchangeIn } from './exchange.ts';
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
    exchange: exchangeIn(folder),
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
