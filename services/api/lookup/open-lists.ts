import { TermMarker } from '../../../core/lookup/marker.ts';
import { PatriciaMap } from '../../../core/lookup/patricia-map.ts';
import type { Database } from '../../../db/client.ts';
import { loadTermListTree, type TermList } from '../../../db/lookup/term-lists.ts';

/** About 150 MB, with both trees of every list loaded. */
const MAX_TERMS = 1_000_000;

interface OpenList {
  terms: number;
  index?: Promise<PatriciaMap<number>>;
  marker?: Promise<TermMarker>;
}

/** The trees of the lists used last, each loaded when it is first needed. A revision never changes. */
export class OpenLists {
  readonly #database: Database;
  readonly #lists = new Map<string, OpenList>();

  constructor(database: Database) {
    this.#database = database;
  }

  index(list: TermList): Promise<PatriciaMap<number>> {
    const open = this.#open(list);
    open.index ??= loadTermListTree(this.#database, list, 'index').then((data) => new PatriciaMap(data));
    return this.#forgettingFailure(list, open.index);
  }

  marker(list: TermList): Promise<TermMarker> {
    const open = this.#open(list);
    open.marker ??= loadTermListTree(this.#database, list, 'marker').then((data) => new TermMarker(data));
    return this.#forgettingFailure(list, open.marker);
  }

  #open({ revision, terms }: TermList): OpenList {
    const open = this.#lists.get(revision) ?? { terms };
    this.#lists.delete(revision);
    let held = [...this.#lists.values()].reduce((sum, other) => sum + other.terms, terms);
    for (const [key, oldest] of this.#lists) {
      if (held <= MAX_TERMS) break;
      this.#lists.delete(key);
      held -= oldest.terms;
    }
    this.#lists.set(revision, open);
    return open;
  }

  async #forgettingFailure<Tree>(list: TermList, loading: Promise<Tree>): Promise<Tree> {
    try {
      return await loading;
    } catch (error) {
      this.#lists.delete(list.revision);
      throw error;
    }
  }
}
