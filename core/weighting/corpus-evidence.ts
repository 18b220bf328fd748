import { type CandidateSettings, collectCandidates } from '../terms/candidates/collect.ts';
import { mergeCandidates } from '../terms/candidates/merge.ts';
import { joinParts } from '../terms/candidates/part.ts';
import { type CandidatePartition, candidatesIn } from '../terms/candidates/table.ts';
import { type TokenStream, wordCount } from '../text/token-stream.ts';
import { candidateSetOf } from './candidate-set.ts';
import { Evidence } from './features/evidence.ts';
import type { Reference } from './reference.ts';

export function candidatesOfText(stream: TokenStream, settings: CandidateSettings): CandidatePartition {
  return mergeCandidates(joinParts(collectCandidates(stream, { id: 0, splitText: null }, settings, 1)))
    .partition;
}

/** What rankers learn from and are measured on: every candidate of a text that fits in memory. */
export function evidenceOf(stream: TokenStream, language: string, reference: Reference): Evidence {
  const { tables, vocabulary } = candidatesOfText(stream, { language });
  const corpus = { language, words: wordCount(stream), texts: stream.segments.length };
  return new Evidence(candidateSetOf(candidatesIn(tables), [vocabulary], corpus, reference));
}
