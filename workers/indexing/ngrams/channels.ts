import type { RecountPart } from '../../../core/ngrams/recount.ts';
import type { NgramPart } from '../../../core/ngrams/shuffle.ts';
import { channel } from '../../../storage/exchange.ts';

export const NGRAM_PARTS = channel<NgramPart>('ngrams');
/** The added text's n-grams, and their counts in each batch of shards. */
export const RECOUNTED = channel<string>('recounted');
export const RECOUNTS = channel<RecountPart>('recounts');
