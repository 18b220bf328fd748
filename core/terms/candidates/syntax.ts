import { sentenceAt } from '../../text/token-stream.ts';
import { coordinatedPhrases, fitsSyntax } from '../../treebanks/phrases/noun-phrases.ts';
import { matchesGrammar } from '../grammar.ts';
import type { Shard } from './shard.ts';
import type { SpanFinder } from './spans.ts';

/** Where the input has syntax, neighbours that it keeps apart are no candidate. */
export function allowedBySyntax({ stream }: Shard, find: SpanFinder): SpanFinder {
  if (!stream.heads) return find;
  return (sentence) => {
    const [tokens, start] = [sentenceAt(stream, sentence), stream.sentenceStarts[sentence]];
    return find(sentence).filter(({ from, to }) => fitsSyntax(tokens, from - start, to - start));
  };
}

/** Where the input has syntax: the tokens of "wind energy" in "wind and solar energy". */
export function interruptedPhrases(
  { stream, grammarClasses: classes, language }: Shard,
  sentence: number,
): number[][] {
  if (!stream.heads) return [];
  return coordinatedPhrases(sentenceAt(stream, sentence))
    .map(({ positions }) => positions.map((position) => position + stream.sentenceStarts[sentence]))
    .filter((positions) =>
      matchesGrammar(positions.map((i) => classes[stream.tokens[i]]).join(''), language),
    );
}
