import { countUsage } from '../core/adequacy/from-corpus.ts';
import { type AdequacyReport, adequacyReport, isListed } from '../core/adequacy/report.ts';
import { UsageError } from '../core/errors.ts';
import { buildMarker, TermMarker } from '../core/lookup/marker.ts';
import { countNgrams } from '../core/ngrams/count.ts';
import { shuffleNgrams } from '../core/ngrams/shuffle.ts';
import { countsIn } from '../core/ngrams/table.ts';
import { concordance } from '../core/patterns/concordance.ts';
import { commonestFirst, countMatches, type MatchCount } from '../core/patterns/counts.ts';
import { type MatchOptions, PatternMatcher } from '../core/patterns/matcher.ts';
import { USUAL_MAX_LENGTH } from '../core/patterns/pattern.ts';
import type { FilterSettings } from '../core/terms/candidates/filter.ts';
import type { RankedTerm } from '../core/terms/ranked-term.ts';
import type { Sentence } from '../core/text/token.ts';
import { sentenceAt, sentenceCount, wordCount } from '../core/text/token-stream.ts';
import { MEASURE_NAMES, type MeasureName } from '../core/weighting/ranker-names.ts';
import type { InputFile } from '../formats/io/input-file.ts';
import { findDocuments } from '../formats/own-outputs/find-documents.ts';
import { parsePatternFile } from '../formats/patterns/read.ts';
import { loadMorphology } from '../formats/tagging/models/morphology.ts';
import { withLocalRunner } from '../workers/runners/local/runner.ts';
import { readTaggedCorpus, type TaggedCorpus } from '../workers/runners/local/tagged-corpus.ts';

const MOST = 2 ** 31 - 1;

export interface CorpusOptions {
  /** Detected if absent. */
  language?: string;
  encoding?: string;
}

export interface TermOptions
  extends Pick<
    FilterSettings,
    'minFrequency' | 'maxFrequency' | 'minWords' | 'maxWords' | 'stopList' | 'names'
  > {
  /** By default, down to the automatic cut-off. */
  top?: number | 'all';
  /** A classic measure in place of the default score. */
  ranker?: MeasureName;
  known?: readonly string[];
  /** A row per lower-cased form, not per term with its variants. */
  forms?: boolean;
}

export type Term = Pick<
  RankedTerm,
  'term' | 'score' | 'frequency' | 'documents' | 'variants' | 'isName' | 'weights'
>;

export interface KeywordInContext {
  document: string;
  offset: number;
  left: string;
  match: string;
  right: string;
}

/** Tagged documents in this process's memory. It needs no database, and suits up to a few million words. */
export class Corpus {
  readonly language: string;
  /** What did not stop the reading, such as a file that was skipped. */
  readonly warnings: readonly string[];
  readonly #content: TaggedCorpus;

  private constructor(content: TaggedCorpus, warnings: string[]) {
    this.language = content.language;
    this.warnings = warnings;
    this.#content = content;
  }

  /** A string is the path of a file, folder or archive. For text at hand, give `fileOf(name, text)`. */
  static async read(inputs: readonly (string | InputFile)[], options: CorpusOptions = {}): Promise<Corpus> {
    const warnings: string[] = [];
    const warn = (text: string): void => void warnings.push(text);
    async function* files(): AsyncGenerator<InputFile> {
      for (const input of inputs)
        yield* typeof input === 'string' ? findDocuments([input], { warn }) : [input];
    }
    const name = inputs.map((input) => (typeof input === 'string' ? input : input.name)).join(', ');
    const content = await readTaggedCorpus(files(), { ...options, name, warn });
    return new Corpus(content, warnings);
  }

  *sentences(): Generator<Sentence> {
    const { stream } = this.#content;
    for (let i = 0; i < sentenceCount(stream); i++) yield sentenceAt(stream, i);
  }

  /** Best first. */
  async terms(options: TermOptions = {}): Promise<Term[]> {
    return (await this.#rank(options)).map(
      ({ term, score, frequency, documents, variants, isName, weights }) => ({
        term,
        score,
        frequency,
        documents,
        variants,
        isName,
        weights,
      }),
    );
  }

  /** `patterns` is pattern XML, or one-line patterns. The commonest match comes first. */
  matches(patterns: string, options: MatchOptions & { lemmas?: boolean } = {}): MatchCount[] {
    const matcher = new PatternMatcher(parsePatternFile(patterns), options);
    return countMatches(this.#content.stream, matcher, options.lemmas ? 'lemma' : 'form').sort(
      commonestFirst,
    );
  }

  /** All n-grams of one length in lower case, the commonest first. */
  ngrams(n: number): MatchCount[] {
    if (!Number.isInteger(n) || n < 1 || n > USUAL_MAX_LENGTH)
      throw new UsageError(`n must be from 1 to ${USUAL_MAX_LENGTH}, not ${n}`);
    const parts = shuffleNgrams(this.#content.stream, null, n, 1);
    return countsIn(countNgrams(parts, n, 1)[n - 1])
      .map(({ ngram, ...counts }) => ({ text: ngram, ...counts }))
      .sort(commonestFirst);
  }

  /** The longest matches in reading order, with `width` tokens on each side. */
  concordance(patterns: string, { width = 8 } = {}): KeywordInContext[] {
    const { stream, names } = this.#content;
    const matcher = new PatternMatcher(parsePatternFile(patterns), { longest: true });
    return concordance(stream, matcher, { width }).map(({ documentId, offset, left, match, right }) => ({
      document: names.get(documentId) ?? '',
      offset,
      left,
      match,
      right,
    }));
  }

  /** How well a term list fits, comparing by lemma. */
  async adequacy(terms: readonly string[]): Promise<AdequacyReport> {
    const marker = new TermMarker(buildMarker(terms));
    const morphology = await loadMorphology(this.language);
    const missing = (await this.#rank({}))
      .filter((ranked) => !isListed(ranked, marker, morphology))
      .map(({ term, frequency }) => ({ term, frequency }));
    const usage = countUsage(this.#content.stream, marker, morphology);
    return adequacyReport(usage, { marker, entries: terms.length }, missing);
  }

  async #rank(options: TermOptions): Promise<RankedTerm[]> {
    if (options.ranker !== undefined && !MEASURE_NAMES.includes(options.ranker))
      throw new UsageError(`the ranker must be one of ${MEASURE_NAMES.join(', ')}`);
    const { stream, language } = this.#content;
    const job = extractOptionsOf(options);
    if (!job || wordCount(stream) === 0) return [];
    return withLocalRunner({ threads: 1 }, async (runner) => {
      const { corpus, shards, rankings } = runner.storage;
      await corpus.settleLanguage(language);
      await shards.insert({ documentIds: [], piece: 0, splitText: null }, stream);
      await runner.run('extract', job, { warn() {} });
      const ranking = await rankings.published();
      return ranking ? rankings.terms(ranking.id, { limit: ranking.total }) : [];
    });
  }
}

/** The job takes whole numbers from 1, and a program may give any. Nothing is returned if no term can meet them. */
function extractOptionsOf({
  top,
  ranker,
  known,
  stopList,
  forms,
  names,
  ...bounds
}: TermOptions): object | undefined {
  const most = (limit = MOST): number => Math.min(Math.floor(limit), MOST);
  const least = (limit = 1): number => Math.max(Math.ceil(limit), 1);
  const [minFrequency, maxFrequency] = [least(bounds.minFrequency), most(bounds.maxFrequency)];
  const [minWords, maxWords] = [least(bounds.minWords), most(bounds.maxWords)];
  const store = typeof top === 'number' ? most(top) : (top ?? 'cutoff');
  if (minFrequency > maxFrequency || minWords > maxWords || store === 0) return undefined;
  const limits = { minFrequency, maxFrequency, minWords, maxWords };
  return { ranker, known, stopList, forms, names, store, storeRare: MOST, ...limits };
}
