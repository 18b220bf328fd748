import { NumberList } from '../../collections/number-list.ts';
import { WORD_COUNTS, type WordTable } from '../candidate.ts';
import { type CandidatePart, linesOf } from './part.ts';
import type { SentenceKind } from './sentence-kind.ts';
import type { Shard } from './shard.ts';

const COUNTED_TAGS = ['NOUN', 'PROPN', 'ADJ', 'VERB'];

/** Sums a joined part's counts by lower-cased word. */
export function vocabularyOf({ words: lines, shares }: CandidatePart): WordTable {
  const words = linesOf(lines);
  const width = WORD_COUNTS.length;
  const counts = new Uint32Array(words.length * width);
  for (const { wordCounts } of shares) {
    for (let at = 0; at < wordCounts.length; at += 1 + width)
      for (let i = 0; i < width; i++) counts[wordCounts[at] * width + i] += wordCounts[at + 1 + i];
  }
  return { words, counts };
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
    const { tokens } = this.#shard.stream;
    for (let i = sentence.start; i < sentence.end; i++) {
      const type = tokens[i];
      all[type]++;
      if (sentence.showsCase && i > sentence.firstWord) caseShown[type]++;
      if (sentence.isProse) inProse[type]++;
      if (sentence.isForeign) inForeignText[type]++;
    }
  }

  /** Each partition's words, with their counts as a `ShardShare` has them. */
  split(partitions: number): { words: string; wordCounts: Uint32Array }[] {
    const { stream, isWord, hasCapital, lowerCase, hashes } = this.#shard;
    const { all, caseShown, inProse, inForeignText } = this.#counts;
    const shares = Array.from({ length: partitions }, () => ({
      words: [] as string[],
      rows: new NumberList(),
    }));
    stream.types.forEach(({ upos }, type) => {
      if (!isWord[type]) return;
      const { words, rows } = shares[hashes[type] % partitions];
      const frequency = all[type];
      rows.push(words.push(lowerCase[type]) - 1);
      // In the order of `WORD_COUNTS`.
      rows.push(frequency);
      for (const counted of COUNTED_TAGS) rows.push(upos === counted ? frequency : 0);
      rows.push(hasCapital[type] ? 0 : frequency);
      rows.push(hasCapital[type] ? caseShown[type] : 0);
      rows.push(inProse[type]);
      rows.push(inForeignText[type]);
    });
    return shares.map(({ words, rows }) => ({ words: words.join('\n'), wordCounts: rows.values() }));
  }
}
