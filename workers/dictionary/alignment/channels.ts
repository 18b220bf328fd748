import type { Bitext, BothSides } from '../../../core/alignment/bitext.ts';
import type { CountTable } from '../../../core/alignment/count-table.ts';
import type { Links } from '../../../core/alignment/links.ts';
import type { SkipCounts } from '../../../core/alignment/screening.ts';
import { type Channel, channel, jsonChannel } from '../../../storage/exchange.ts';
import { stageId } from '../../contract/definition.ts';

export interface ParallelText {
  /** A tag such as `pt-BR`, or `und` where it could not be told. */
  languages: BothSides<string>;
  pairs: number;
  shards: number;
  /** Among the pairs, those whose translation was left out for its state. */
  unapproved: number;
  /** Beside the pairs, those that were left out since they had come before. */
  repeated: number;
  /** The columns that were taken from tables, such as `2 and 3`. */
  columns: string[];
}

export const READ = stageId<ParallelText>('read');
export const TOKENISE = stageId<SkipCounts>('tokenise');

// These have a part per shard.
/** With a partition for each side. */
export const TEXTS = jsonChannel<string[]>('texts');
/** Where each pair stands, as `file:line`. Only a glossary needs them. */
export const PLACES = channel<string[]>('places');
export const BITEXT = channel<Bitext>('bitext');
export const SAMPLE = channel<Bitext>('sample');

/** A corpus of one shard is linked as soon as it is trained on. */
export const ALL_LINKS = channel<Links>('all links');

/** The counts that a round ends with. Round 0 is the training on a sample. */
export const countsAfter = (round: number): Channel<CountTable> => channel(`counts ${round}`);
export const shardCountsIn = (round: number): Channel<CountTable> => channel(`shard counts ${round}`);
