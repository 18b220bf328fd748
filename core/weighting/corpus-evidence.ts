import { collectCandidates } from '../terms/candidates/collect.ts';
import { mergeCandidates } from '../terms/candidates/merge.ts';
import { type TokenStream, wordCount } from '../text/token-stream.ts';
import { candidateSetOf } from './candidate-set.ts';
import { Evidence } from './features/evidence.ts';
import type { Reference } from './reference.ts';

/** What rankers learn from and are measured on: every candidate of a text that fits in memory. */
export function evidenceOf(stream: TokenStream, language: string, reference: Reference): Evidence {
  const { partition } = mergeCandidates(
    collectCandidates(stream, { id: 0, splitText: null }, { language }, 1),
  );
  const corpus = { language, words: wordCount(stream), texts: stream.segments.length };
  return new Evidence(candidateSetOf([partition], corpus, reference));
}
