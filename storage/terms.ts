import type { Review } from '../core/review/terms.ts';
import type { RelatedTerm, TermRelations } from '../core/terms/bracketing/relations.ts';
import type { CandidatePart, CandidatePartition } from '../core/terms/candidate.ts';
import type { Occurrences } from '../core/terms/candidates/sums.ts';
import type { SentenceMerits } from '../core/terms/occurrence-order.ts';
import type { RankedTerm } from '../core/terms/ranked-term.ts';

/** The candidates of a whole corpus. */
export interface Extraction {
  id: number;
  /** Stands for all that candidates depend on besides the text. */
  settingsHash: string;
  /** In reading order. */
  shardIds: number[];
  partitions: number;
  texts: number;
  words: number;
}

/** One shard's candidates for one partition. */
export interface StoredPart {
  candidates: CandidatePart;
  merits: SentenceMerits;
}

/** Pairs of a frequency and the number of candidates that have it. */
export type Histogram = [number, number][];

/** Where a form's occurrences are kept. */
export interface FormPlace {
  form: string;
  partition: number;
}

export interface CandidateStore {
  /** Starts an extraction, unless the corpus has just this one. Returns the shards that still lack their parts. */
  begin(extraction: Omit<Extraction, 'id'>): Promise<Set<number>>;
  /** Without an id, the one that the running job works on. */
  extraction(id?: number): Promise<Extraction>;
  /** One for each partition. */
  saveParts(extraction: Extraction, shardId: number, parts: StoredPart[]): Promise<void>;
  /** In reading order. */
  loadParts(extraction: Extraction, partition: number): Promise<StoredPart[]>;
  savePartition(
    extractionId: number,
    index: number,
    merged: { partition: CandidatePartition; histogram: Histogram; occurrences: Occurrences },
  ): Promise<void>;
  loadPartition(extractionId: number, index: number): Promise<CandidatePartition>;
  /** One for each partition that has been merged. */
  histograms(extractionId: number): Promise<Histogram[]>;
  /** Each form's triples, the most promising context first. */
  occurrences(extractionId: number, places: readonly FormPlace[]): Promise<Map<string, Uint32Array>>;
}

export const VERDICTS = ['accepted', 'rejected'] as const;

export interface Decision extends Review {
  /** In lower case. */
  form: string;
  decidedAt: Date;
  /** The id of the termbase's entry that holds it. */
  entry: string | null;
}

export interface DecisionQuery {
  after?: string;
  limit?: number;
  /** Only those on forms that this ranking lacks, such as terms added by hand. */
  outsideRanking?: number;
}

export interface RankingRecord {
  id: number;
  extractionId: number;
  /** Those of the job that made it. */
  options: Record<string, unknown> & { known?: string[] };
  total: number;
  cutoff: number;
}

export interface LocatedTerm extends RankedTerm, Omit<TermRelations, 'narrower'> {
  /** Per variant, the partition that holds its occurrences. */
  partitions: number[];
  /** A few promising occurrences, as triples: shard id, first token, length × 2 + maximal. */
  examples: number[];
}

export interface StoredTerm extends LocatedTerm {
  /** From 1. */
  rank: number;
  narrower: RelatedTerm[];
  /** The latest decision on any of its variants. */
  review: Review | null;
}

export interface TermRange {
  afterRank?: number;
  maxRank?: number;
  verdict?: 'accepted';
  limit: number;
}

export interface RankingStore {
  /** Returns the new id. `narrowerOf` is asked only once all of `terms` have been read. */
  save(
    ranking: Omit<RankingRecord, 'id'>,
    terms: Iterable<LocatedTerm>,
    narrowerOf: (rank: number) => RelatedTerm[],
  ): Promise<number>;
  publish(id: number): Promise<void>;
  published(): Promise<RankingRecord | undefined>;
  /** Best first. Figures may have been cut to the four decimal places of `rounded`. */
  terms(rankingId: number, range: TermRange): Promise<StoredTerm[]>;
  /** They hang on the corpus, and so outlive every ranking. */
  decisions(query?: DecisionQuery): Promise<Decision[]>;
}

export function rounded(value: number): number {
  return Math.round(value * 10_000) / 10_000;
}

/** Rounds a term's figures in place, as every export shows them. */
export function roundFigures<Term extends Pick<RankedTerm, 'score' | 'weights' | 'parts'>>(term: Term): Term {
  term.score = rounded(term.score);
  for (const values of [term.weights, term.parts])
    for (const name in values) values[name] = rounded(values[name]);
  return term;
}
