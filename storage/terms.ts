import type { Review } from '../core/review/terms.ts';
import type { RelatedTerm, TermRelations } from '../core/terms/bracketing/relations.ts';
import type { Occurrences } from '../core/terms/candidates/forms.ts';
import type { CandidatePart } from '../core/terms/candidates/part.ts';
import type { CandidatePartition, Histogram } from '../core/terms/candidates/table.ts';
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
  /** If it only updates another extraction by some added shards: that one, which itself has no base. */
  baseId: number | null;
}

/** What an extraction keeps of one partition. One that has a base keeps only what its added shards changed. */
export interface MergedPartition {
  partition: CandidatePartition;
  /** Of the whole partition. */
  histogram: Histogram;
  occurrences: Occurrences;
  /** What it was summed from, so that no shard is searched again when others come or go. */
  part: CandidatePart;
}

/** Where a form's occurrences are kept. */
export interface FormPlace {
  form: string;
  partition: number;
}

export interface CandidateStore {
  /** Those that are complete, the latest first. Between jobs they are the published ranking's, and its base. */
  extractions(): Promise<Extraction[]>;
  begin(extraction: Omit<Extraction, 'id'>): Promise<void>;
  /** Without an id, the one that the running job works on. */
  extraction(id?: number): Promise<Extraction>;
  savePartition(extractionId: number, index: number, merged: MergedPartition): Promise<void>;
  /** With all that it has from its base. */
  loadPartition(extractionId: number, index: number): Promise<CandidatePartition>;
  /** Without what it has from its base. */
  loadPart(extractionId: number, index: number): Promise<CandidatePart>;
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

/** A term before the ranks of the others are known. */
export type UnrelatedTerm = Omit<LocatedTerm, 'broader'>;

/** What a list of terms shows, and what else is known of one. */
export type TermColumn = 'term' | 'score' | 'frequency' | 'documents' | 'isName';
export type TermDetails = Omit<LocatedTerm, TermColumn>;

/** As `encodeTerm` gives it. */
export interface EncodedTerm extends Pick<RankedTerm, TermColumn> {
  /** Its `formsOfTerm`, one a line. */
  forms: string;
  details: string;
}

export interface TermToSave extends EncodedTerm, Pick<LocatedTerm, 'broader' | 'inTermbase'> {}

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

export interface TermsToSave {
  /** Best first. */
  batches: AsyncIterable<TermToSave[]>;
  /** Only this many of the best have narrower terms, and `narrowerOf` is asked only once they have all been read. */
  related: number;
  narrowerOf(rank: number): RelatedTerm[];
}

export interface RankingStore {
  /** If not, figures are cut to the four decimal places of `rounded`. */
  keepsExactFigures: boolean;
  /** Returns the new id. */
  save(ranking: Omit<RankingRecord, 'id'>, terms: TermsToSave): Promise<number>;
  publish(id: number): Promise<void>;
  published(): Promise<RankingRecord | undefined>;
  /** Best first. */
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
