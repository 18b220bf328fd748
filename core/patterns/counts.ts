import { compareText } from '../text/compare.ts';
import type { TokenStream } from '../text/token-stream.ts';
import type { PatternMatcher } from './matcher.ts';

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
  const words = new Array<string | undefined>(types.length);
  const wordAt = (token: number): string => {
    const type = tokens[token];
    words[type] ??= types[type][field].toLowerCase();
    return words[type];
  };
  const counts = new Map<string, MatchCount & { lastSegment: number }>();
  let segment = 0;
  matcher.forEachMatch(stream, (from, to, sentence) => {
    while (segment + 1 < segments.length && segments[segment + 1].firstSentence <= sentence) segment++;
    let text = wordAt(from);
    for (let i = from + 1; i < to; i++) text += ` ${wordAt(i)}`;
    const count = counts.get(text);
    if (!count) {
      counts.set(text, { text, frequency: 1, documents: 1, lastSegment: segment });
      return;
    }
    count.frequency++;
    if (count.lastSegment !== segment) count.documents++;
    count.lastSegment = segment;
  });
  return [...counts.values()];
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

  /** Commonest first, and ties in code point order. */
  ranked(minCount = 1): MatchCount[] {
    return [...this.#totals.values()]
      .filter(({ frequency }) => frequency >= minCount)
      .map(({ text, frequency, documents }) => ({ text, frequency, documents }))
      .sort(commonestFirst);
  }
}

export function commonestFirst(a: MatchCount, b: MatchCount): number {
  return b.frequency - a.frequency || compareText(a.text, b.text);
}
