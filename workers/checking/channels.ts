import type { BothSides } from '../../core/alignment/bitext.ts';
import type { Choice } from '../../core/checking/checker.ts';
import type { Finding } from '../../core/checking/finding.ts';
import type { Lack } from '../../core/checking/substitutes.ts';
import type { CheckCounts, CheckSummary } from '../../core/checking/summary.ts';
import type { Entry } from '../../core/termbases/entry.ts';
import { channel } from '../../storage/exchange.ts';
import { stageId } from '../contract/definition.ts';

export interface Segment extends Pick<Finding, 'segment' | 'line' | 'texts'> {
  /** An index into the files that were read. */
  file: number;
}

/** The entries in one pair of languages, or in one language. */
export interface Glossary {
  languages: string[];
  entries: Entry[];
  /** The same for the same content, so that a worker can keep what it has built from it. */
  digest: string;
}

export interface Layout extends Pick<CheckSummary, 'files' | 'failures'> {
  /** For each shard, its glossary. */
  shards: number[];
}

export interface Suspicion {
  file: number;
  finding: Finding;
  /** Of a term that is missing or translated. */
  lack?: Lack;
  /** It is a finding only if the document favours another synonym. */
  choice?: Omit<Choice, 'fault'>;
}

export const SEGMENTS = channel<Segment[]>('segments');
export const GLOSSARIES = channel<Glossary>('glossaries');
export const SUSPICIONS = channel<Suspicion[]>('suspicions');
/** The first pairs of each glossary's languages, for the aligner to learn from. */
export const SAMPLES = channel<BothSides<string>[]>('samples');

export const READ = stageId<Layout>('read');
export const CHECK = stageId<CheckCounts>('check');
