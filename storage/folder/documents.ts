import { compareText } from '../../core/text/compare.ts';
import type { DocumentStore, HashedFile, ReadOutcome, StoredDocument } from '../corpora.ts';
import type { StoredFile } from '../files.ts';
import { openFile, writeFile } from './files.ts';
import type { Folder } from './folder.ts';

const LOG = ['documents.jsonl'];

type Entry = StoredDocument & { removed?: boolean };

/** A corpus may have many small documents, so their records share one log, in which a document's last line counts. */
export class FolderDocuments implements DocumentStore {
  readonly #folder: Folder;
  readonly #byId = new Map<number, Entry>();
  readonly #byHash = new Map<string, number>();
  readonly #byName = new Map<string, number[]>();
  #bytesRead = 0;

  constructor(folder: Folder) {
    this.#folder = folder;
  }

  async insert(files: HashedFile[], settings: Record<string, string>): Promise<number[]> {
    const ids: number[] = [];
    for (const file of files) ids.push((await this.#insertOne(file, settings)).id);
    return ids;
  }

  async #insertOne(file: HashedFile, settings: Record<string, string>): Promise<Entry> {
    const { id: blobId, name, size } = await writeFile(this.#folder, file.name, file.open());
    this.#catchUp();
    const unread = {
      language: null,
      languageIsCertain: false,
      languages: {},
      characters: 0,
      error: null,
      warnings: [],
    };
    // Documents are added by one thread.
    const id = this.#byId.size + 1;
    return this.#write({
      id,
      blobId,
      name,
      sha256: file.sha256,
      size,
      settings,
      status: 'pending',
      ...unread,
    });
  }

  async remove(id: number): Promise<void> {
    for (const document of await this.byIds([id])) this.#write({ ...document, removed: true });
  }

  async record(id: number, outcome: ReadOutcome): Promise<void> {
    const status = outcome.error === null ? 'read' : 'failed';
    for (const document of await this.byIds([id])) this.#write({ ...document, ...outcome, status });
  }

  async list(limit?: number): Promise<StoredDocument[]> {
    this.#catchUp();
    return this.#present([...this.#byId.keys()]).slice(0, limit);
  }

  async pending(): Promise<StoredDocument[]> {
    return (await this.list()).filter(({ status }) => status === 'pending');
  }

  async byIds(ids: number[]): Promise<StoredDocument[]> {
    this.#catchUp();
    return ids.toSorted((a, b) => a - b).flatMap((id) => this.#byId.get(id) ?? []);
  }

  async alike(files: HashedFile[]): Promise<StoredDocument[]> {
    this.#catchUp();
    const ids = files.flatMap(({ name, sha256 }) => [
      this.#byHash.get(sha256) ?? 0,
      ...(this.#byName.get(name) ?? []),
    ]);
    return this.#present([...new Set(ids)].sort((a, b) => a - b));
  }

  async named(name: string): Promise<StoredDocument | undefined> {
    this.#catchUp();
    return this.#present(this.#byName.get(name) ?? []).at(-1);
  }

  async withBaseName(name: string): Promise<StoredDocument | undefined> {
    const found = (await this.list()).filter((document) => `/${document.name}`.endsWith(`/${name}`));
    return found.sort((a, b) => compareText(a.name, b.name) || b.id - a.id).at(0);
  }

  open({ blobId: id, name, size }: StoredDocument): StoredFile {
    return openFile(this.#folder, { id, name, size });
  }

  #present(ids: number[]): StoredDocument[] {
    return ids.flatMap((id) => this.#byId.get(id) ?? []).filter(({ removed }) => !removed);
  }

  #write(entry: Entry): Entry {
    this.#folder.append(LOG, `${JSON.stringify(entry)}\n`);
    return entry;
  }

  #catchUp(): void {
    const added = this.#folder.slice(LOG, this.#bytesRead);
    // Another thread may be in the middle of a line.
    const whole = added.subarray(0, added.lastIndexOf('\n') + 1);
    this.#bytesRead += whole.length;
    for (const line of whole.toString().split('\n').slice(0, -1)) {
      const entry: Entry = JSON.parse(line);
      if (!this.#byId.has(entry.id)) {
        this.#byHash.set(entry.sha256, entry.id);
        this.#byName.set(entry.name, [...(this.#byName.get(entry.name) ?? []), entry.id]);
      }
      this.#byId.set(entry.id, entry);
    }
  }
}
