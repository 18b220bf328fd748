import { WORD_COUNTS, type WordCount, type WordTable } from '../candidate.ts';
import type { SentenceKind } from './sentence-kind.ts';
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

/** Counts a shard's words, sentence by sentence. */
export class WordCounter {
  readonly #shard: Shard;
  /** By type. */
  readonly #counts: Record<'all' | 'caseShown' | 'inProse' | 'inForeignText', Uint32Array>;

  constructor(shard: Shard) {
    const column = () => new Uint32Array(shard.stream.types.length);
    this.#shard = shard;
    this.#counts = { all: column(), caseShown: column(), inProse: column(), inForeignText: column() };
  }

  add(sentence: SentenceKind): void {
    const { all, caseShown, inProse, inForeignText } = this.#counts;
    for (let i = sentence.start; i < sentence.end; i++) {
      const type = this.#shard.stream.tokens[i];
      all[type]++;
      if (sentence.showsCase && i > sentence.firstWord) caseShown[type]++;
      if (sentence.isProse) inProse[type]++;
      if (sentence.isForeign) inForeignText[type]++;
    }
  }

  /** Each partition's words. */
  tables(partitions: number): WordTable[] {
    const { stream, isWord, hasCapital, lowerCase, hashes } = this.#shard;
    const builders = Array.from({ length: partitions }, () => new VocabularyBuilder());
    for (const [type, { upos }] of stream.types.entries()) {
      if (!isWord[type]) continue;
      const frequency = this.#counts.all[type];
      const counts: Record<WordCount, number> = {
        frequency,
        noun: upos === 'NOUN' ? frequency : 0,
        properNoun: upos === 'PROPN' ? frequency : 0,
        adjective: upos === 'ADJ' ? frequency : 0,
        verb: upos === 'VERB' ? frequency : 0,
        lowerCase: hasCapital[type] ? 0 : frequency,
        capitalised: hasCapital[type] ? this.#counts.caseShown[type] : 0,
        inProse: this.#counts.inProse[type],
        inForeignText: this.#counts.inForeignText[type],
      };
      builders[hashes[type] % partitions].add(
        lowerCase[type],
        WORD_COUNTS.map((name) => counts[name]),
      );
    }
    return builders.map((builder) => builder.build());
  }
}
