import type { EntryMatcher } from '../../../core/checking/matches.ts';
import type { Database } from '../../../db/client.ts';
import { activeEntries } from '../../../db/termbases/entries.ts';
import type { Termbase } from '../../../db/termbases/termbases.ts';

/** One of 100,000 entries takes some 200 MB. */
const MOST_OPEN = 4;

/** The matchers used last. Each is built when it is first asked for, and again once its termbase has changed. */
export class OpenMatchers {
  readonly #database: Database;
  readonly #open = new Map<string, { updatedAt: number; matcher: Promise<EntryMatcher> }>();

  constructor(database: Database) {
    this.#database = database;
  }

  of({ id, updatedAt }: Termbase, language: string): Promise<EntryMatcher> {
    const key = `${id} ${language.toLowerCase()}`;
    let open = this.#open.get(key);
    if (open?.updatedAt !== updatedAt.getTime()) {
      open = { updatedAt: updatedAt.getTime(), matcher: this.#build(id, language) };
      open.matcher.catch(() => this.#open.delete(key));
    }
    this.#open.delete(key);
    this.#open.set(key, open);
    for (const oldest of [...this.#open.keys()].slice(0, -MOST_OPEN)) this.#open.delete(oldest);
    return open.matcher;
  }

  async #build(id: number, language: string): Promise<EntryMatcher> {
    const { EntryMatcher } = await import('../../../core/checking/matches.ts');
    const { loadMorphology } = await import('../../../formats/tagging/models/morphology.ts');
    return new EntryMatcher(
      await activeEntries(this.#database, id),
      language,
      await loadMorphology(language),
    );
  }
}
