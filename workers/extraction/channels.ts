import type { CandidatePart } from '../../core/terms/candidates/part.ts';
import { channel } from '../../storage/exchange.ts';

/** A part per shard that was searched. */
export const CANDIDATES = channel<CandidatePart>('candidates');
