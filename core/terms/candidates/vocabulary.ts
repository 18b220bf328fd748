import { hashText } from '../../hash.ts';
import { WORD_COUNTS, type WordCount, type WordTable } from '../candidate.ts';
import type { Shard } from './shard.ts';

/** Sums counts by lower-cased word. */
export class VocabularyBuilder {
  readonly #rows = new Map<string, number[]>();

  add(word: string, counts: ArrayLike<number>, offset = 0): void {
    let row = this.#rows.get(word);
    if (!row) {
      row = WORD_COUNTS.map(() => 0);
      this.#rows.set(word, row);
    }
    for (let i = 0; i < row.length; i++) row[i] += counts[offset + i];
  }

  build(): WordTable {
    const counts = new Uint32Array(this.#rows.size * WORD_COUNTS.length);
    for (const [i, row] of [...this.#rows.values()].entries()) counts.set(row, i * WORD_COUNTS.length);
    return { words: [...this.#rows.keys()], counts };
  }
}

/** Each partition's words. Both arrays count by type: all tokens, and those where capitals mean something. */
export function vocabularyTables(
  shard: Shard,
  frequencies: Uint32Array,
  caseShown: Uint32Array,
  partitions: number,
): WordTable[] {
  const builders = Array.from({ length: partitions }, () => new VocabularyBuilder());
  for (const [type, { upos }] of shard.stream.types.entries()) {
    if (!shard.isWord[type]) continue;
    const frequency = frequencies[type];
    const counts: Record<WordCount, number> = {
      frequency,
      noun: upos === 'NOUN' ? frequency : 0,
      properNoun: upos === 'PROPN' ? frequency : 0,
      adjective: upos === 'ADJ' ? frequency : 0,
      verb: upos === 'VERB' ? frequency : 0,
      lowerCase: shard.hasCapital[type] ? 0 : frequency,
      capitalised: shard.hasCapital[type] ? caseShown[type] : 0,
    };
    const word = shard.lowerCase[type];
    builders[hashText(word) % partitions].add(
      word,
      WORD_COUNTS.map((name) => counts[name]),
    );
  }
  return builders.map((builder) => builder.build());
}
