import type { Pattern } from '../../patterns/pattern.ts';
import type { Shard } from './shard.ts';
import {
  grammarSpans,
  knownSpans,
  outsideApparatus,
  patternSpans,
  type SpanFinder,
  spansOf,
} from './spans.ts';
import { allowedBySyntax } from './syntax.ts';

export interface FinderSettings {
  /** Terms that are candidates wherever they occur, whatever their tags. */
  known?: readonly string[];
  /** What is a candidate, in place of the language's grammar. */
  pattern?: Pattern;
}

/** Finds the candidates that are written in one piece. */
export function candidateFinder(shard: Shard, { known, pattern }: FinderSettings): SpanFinder {
  const finders = [
    pattern
      ? patternSpans(shard, pattern)
      : outsideApparatus(shard, allowedBySyntax(shard, grammarSpans(shard))),
  ];
  if (known?.length) finders.push(knownSpans(shard, known));
  return (sentence) => spansOf(finders, sentence);
}
