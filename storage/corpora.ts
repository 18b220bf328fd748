import type { RoleSpan } from '../core/text/roles/role.ts';
import { type ShardIdentity, sentenceCount, type TokenStream, wordCount } from '../core/text/token-stream.ts';
import type { StoredFile } from './files.ts';

export interface CorpusRecord {
  name: string;
  language: string | null;
  temporary: boolean;
}

export interface CorpusStore {
  get(): Promise<CorpusRecord>;
  /** The first language to be set stays, since text is tagged only once. Returns it. */
  settleLanguage(language: string): Promise<string>;
  /** The user's own model, if there is one. */
  tagger(): Promise<Uint8Array | null>;
  setTagger(model: Buffer): Promise<void>;
}

/** What reading a document showed. */
export interface ReadOutcome {
  language: string | null;
  languageIsCertain: boolean;
  /** The characters of its passages in each language that takes a fair share. */
  languages: Record<string, number>;
  characters: number;
  error: string | null;
  warnings: string[];
}

export interface StoredDocument extends ReadOutcome {
  id: number;
  blobId: string;
  name: string;
  sha256: string;
  size: number;
  /** How the user asked for it to be read. */
  settings: Record<string, string>;
  status: 'pending' | 'read' | 'failed';
}

export interface HashedFile extends Omit<StoredFile, 'id'> {
  sha256: string;
}

export interface DocumentStore {
  /** Each file's new id, or nothing if the corpus holds its bytes already. No two may have the same. */
  insert(files: HashedFile[], settings: Record<string, string>): Promise<(number | undefined)[]>;
  /** The next job takes its text out of the index. */
  remove(id: number): Promise<void>;
  record(id: number, outcome: ReadOutcome): Promise<void>;
  /** In the order they were added. */
  list(limit?: number): Promise<StoredDocument[]>;
  pending(): Promise<Pick<StoredDocument, 'id' | 'size'>[]>;
  /** Includes removed documents, which a published result may still cite. */
  byIds(ids: number[]): Promise<StoredDocument[]>;
  /** Those with the bytes or the name of any of the files, in the order they were added. */
  alike(files: HashedFile[]): Promise<StoredDocument[]>;
  /** The latest, if several share the name. */
  named(name: string): Promise<StoredDocument | undefined>;
  /** The first, in the order of names, in whichever folder. */
  withBaseName(name: string): Promise<StoredDocument | undefined>;
  open(document: StoredDocument): StoredFile;
}

export interface ShardPlace {
  documentIds: number[];
  piece: number;
  splitText: string | null;
}

export interface TextSize {
  /** What document frequencies are counted out of. */
  texts: number;
  sentences: number;
  tokens: number;
  words: number;
}

export interface Shard extends ShardIdentity, ShardPlace, TextSize {}

/** Lines that wait to be tagged. */
export interface SourceText {
  documentId: number;
  part: number;
  offset: number;
  text: string;
  roles?: RoleSpan[];
}

export interface ShardStore {
  /** Readers do not see it before `publish`. */
  insert(place: ShardPlace, content: SourceText[] | TokenStream): Promise<number>;
  delete(ids: number[]): Promise<void>;
  untagged(): Promise<number[]>;
  source(id: number): Promise<SourceText[]>;
  /** `isGuessed` says that no tagger made its tags, so that one that is added later should. */
  saveStream(id: number, stream: TokenStream, isGuessed?: boolean): Promise<void>;
  publish(): Promise<void>;
  /** The corpus as readers see it, in reading order. */
  list(): Promise<Shard[]>;
  stream(id: number): Promise<TokenStream>;
}

export function sizeOfStream(stream: TokenStream): TextSize {
  const { segments, tokens } = stream;
  return {
    texts: segments.length,
    sentences: sentenceCount(stream),
    tokens: tokens.length,
    words: wordCount(stream),
  };
}

export function corpusSize(shards: Shard[]): TextSize {
  const size = { texts: 0, sentences: 0, tokens: 0, words: 0 };
  const splitTexts = new Set<string>();
  for (const shard of shards) {
    if (shard.splitText === null) size.texts += shard.texts;
    else splitTexts.add(shard.splitText);
    size.sentences += shard.sentences;
    size.tokens += shard.tokens;
    size.words += shard.words;
  }
  return { ...size, texts: size.texts + splitTexts.size };
}

export async function documentNames(documents: DocumentStore, ids: number[]): Promise<Map<number, string>> {
  return new Map((await documents.byIds([...new Set(ids)])).map(({ id, name }) => [id, name]));
}
