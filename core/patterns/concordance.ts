import { hasSpaceBefore, segmentOfSentence, spanText, type TokenStream } from '../text/token-stream.ts';
import type { PatternMatcher } from './matcher.ts';

/** A keyword in context. `left`, `match` and `right` joined give the text. */
export interface ConcordanceLine {
  documentId: number;
  /** Which text of the document, from 0. */
  part: number;
  /** Where the match starts in the document's text. */
  offset: number;
  left: string;
  match: string;
  right: string;
  /** Where the match starts in the stream. */
  token: number;
}

export interface ConcordanceOptions {
  /** Tokens of context on each side. Context stays within the match's sentence. */
  width?: number;
  /** Matches that start before this token are passed over. */
  fromToken?: number;
  limit?: number;
}

export function concordance(
  stream: TokenStream,
  matcher: PatternMatcher,
  { width = 8, fromToken = 0, limit = Number.POSITIVE_INFINITY }: ConcordanceOptions = {},
): ConcordanceLine[] {
  const lines: ConcordanceLine[] = [];
  const gapAt = (token: number): string => (hasSpaceBefore(stream, token) ? ' ' : '');
  matcher.forEachMatch(stream, (from, to, sentence) => {
    if (from < fromToken || lines.length >= limit) return;
    const { documentId, part } = stream.segments[segmentOfSentence(stream, sentence)];
    const first = Math.max(from - width, stream.sentenceStarts[sentence]);
    const end = Math.min(to + width, stream.sentenceStarts[sentence + 1]);
    lines.push({
      documentId,
      part,
      offset: stream.starts[from],
      left: first < from ? spanText(stream, first, from) + gapAt(from) : '',
      match: spanText(stream, from, to),
      right: to < end ? gapAt(to) + spanText(stream, to, end) : '',
      token: from,
    });
  });
  return lines;
}
