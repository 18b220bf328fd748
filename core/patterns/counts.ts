import { compareText } from '../text/compare.ts';
import type { TokenStream } from '../text/token-stream.ts';
import type { PatternMatcher } from './matcher.ts';
import { WordSequences } from './word-sequences.ts';

export type MatchCount = {
  /** The matched tokens in lower case, with a space between each two. */
  text: string;
  frequency: number;
  documents: number;
};

/** The distinct matches in one shard, in order of first occurrence. */
export function countMatches(
  stream: TokenStream,
  matcher: PatternMatcher,
  field: 'form' | 'lemma' = 'form',
): MatchCount[] {
  const { tokens, types, segments } = stream;
  const vocabulary = new Map<string, number>();
  const words: string[] = [];
  const wordOfType = new Int32Array(types.length).fill(-1);
  const wordAt = (token: number): number => {
    const type = tokens[token];
    if (wordOfType[type] < 0) {
      const word = types[type][field].toLowerCase();
      wordOfType[type] = vocabulary.get(word) ?? words.push(word) - 1;
      vocabulary.set(word, wordOfType[type]);
    }
    return wordOfType[type];
  };

  const sequences = new WordSequences();
  const counts: MatchCount[] = [];
  const lastSegments: number[] = [];
  let segment = 0;
  matcher.forEachMatch(stream, (from, to, sentence) => {
    while (segment + 1 < segments.length && segments[segment + 1].firstSentence <= sentence) segment++;
    const id = sequences.idOf(wordAt, from, to);
    if (id === counts.length) {
      let text = words[wordAt(from)];
      for (let i = from + 1; i < to; i++) text += ` ${words[wordAt(i)]}`;
      counts.push({ text, frequency: 0, documents: 0 });
      lastSegments.push(-1);
    }
    counts[id].frequency++;
    if (lastSegments[id] !== segment) counts[id].documents++;
    lastSegments[id] = segment;
  });
  return counts;
}

/** Adds up the counts of shards, which must come in order so that a text split among several counts once. */
export class MatchTotals {
  readonly #totals = new Map<string, MatchCount & { lastSplitText: string | null }>();

  get size(): number {
    return this.#totals.size;
  }

  add(counts: Iterable<MatchCount>, splitText: string | null = null): this {
    for (const { text, frequency, documents } of counts) {
      const total = this.#totals.get(text);
      if (!total) {
        this.#totals.set(text, { text, frequency, documents, lastSplitText: splitText });
        continue;
      }
      total.frequency += frequency;
      if (splitText === null || total.lastSplitText !== splitText) total.documents += documents;
      total.lastSplitText = splitText;
    }
    return this;
  }

  /** How many distinct matches are this frequent, and how often they occur in all. */
  summary(minCount = 1): { distinct: number; matches: number } {
    const summary = { distinct: 0, matches: 0 };
    for (const { frequency } of this.#totals.values()) {
      if (frequency < minCount) continue;
      summary.distinct++;
      summary.matches += frequency;
    }
    return summary;
  }

  /** Commonest first, and ties in code point order. */
  ranked({ minCount = 1, top = this.size }: { minCount?: number; top?: number } = {}): MatchCount[] {
    const totals = [...this.#totals.values()];
    // Numbers sort far faster than texts, and show which are too rare to be among the top.
    const frequencies = new Float64Array(totals.map((total) => total.frequency)).sort();
    const least = Math.max(minCount, frequencies.at(-top) ?? 0);
    return totals
      .filter(({ frequency }) => frequency >= least)
      .sort(commonestFirst)
      .slice(0, top)
      .map(({ text, frequency, documents }) => ({ text, frequency, documents }));
  }
}

export function commonestFirst(a: MatchCount, b: MatchCount): number {
  return b.frequency - a.frequency || compareText(a.text, b.text);
}
