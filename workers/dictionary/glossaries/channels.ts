import type { NumberedText } from '../../../core/alignment/bitext.ts';
import type { DraftEntry } from '../../../core/glossaries/entries.ts';
import type { SourceTerm } from '../../../core/glossaries/source-terms.ts';
import type { CandidatePartition, Histogram } from '../../../core/terms/candidates/table.ts';
import type { EncodedRenderings } from '../../../storage/codecs/renderings.ts';
import type { EncodedSide } from '../../../storage/codecs/streams.ts';
import { channel, jsonChannel } from '../../../storage/exchange.ts';
import { stageId } from '../../contract/definition.ts';

export const FIND = stageId<{ words: number; texts: number }>('find candidates');
/** `terms` is unique to what the task stored, so that a process can keep that from one task to the next. */
export const RANK = stageId<{ terms: string; rulesLog?: string }>('rank');

// A part per shard, in a partition for each side.
export const SEGMENTS = jsonChannel<string[]>('segments');
export const FORMS = channel<NumberedText>('forms');
export const TAGGED = channel<EncodedSide>('tagged');

// A part per shard.
export const SKIPPED = channel<Set<number>>('skipped units');
export const RENDERINGS = channel<EncodedRenderings>('renderings');

// A part per partition.
export const MERGED = channel<CandidatePartition>('merged candidates');
export const HISTOGRAMS = channel<Histogram>('histograms');
export const ENTRIES = jsonChannel<DraftEntry[]>('entries');

export const TERMS = jsonChannel<SourceTerm[]>('terms');
