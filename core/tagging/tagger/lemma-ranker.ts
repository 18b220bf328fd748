import type { Dictionary, Entry } from '../dictionary/dictionary.ts';
import { tableReader } from '../hash-index.ts';
import { applyEdit } from '../lemma-edit.ts';
import type { Label, LemmaRanking } from '../model.ts';
import { type LemmaSources, lemmaCandidates, lemmaKey, rankingFeatures } from './lemma-candidates.ts';
import { FeatureWeights } from './weights.ts';

export interface RankedLemma {
  lemma: string;
  isListed: boolean;
  score: number;
}

const NONE: readonly string[] = [];

/** Chooses among the lemmas that a dictionary and a treebank's edits offer for a form. */
export class LemmaRanker {
  readonly #sources: LemmaSources;
  readonly #seen: (key: number) => string | undefined;
  readonly #weights: FeatureWeights;
  readonly #score = new Int32Array(1);

  constructor({ replacements, lemmas, forms, weights }: LemmaRanking, dictionary?: Dictionary) {
    const byEnding = new Map(replacements);
    const isLemma = tableReader(lemmas);
    this.#sources = {
      dictionary,
      replacements: (upos, ending) => byEnding.get(`${upos} ${ending}`) ?? NONE,
      isLemma: (upos, lemma) => isLemma(lemmaKey(upos, lemma)) !== undefined,
    };
    this.#seen = tableReader(forms);
    this.#weights = new FeatureWeights(weights);
  }

  /** The lemma that the treebank gives a lower-case form. */
  attested(word: string, upos: string): string | undefined {
    const edit = this.#seen(lemmaKey(upos, word));
    return edit === undefined ? undefined : applyEdit(word, edit);
  }

  /** The possible lemmas of a lower-case form, the best first. */
  rank(word: string, { upos, feats }: Label, entry: Entry): RankedLemma[] {
    const ranked = lemmaCandidates(word, upos, entry, this.#sources).map((candidate) => {
      this.#score[0] = 0;
      this.#weights.add(rankingFeatures(candidate, feats), this.#score);
      return { lemma: candidate.lemma, isListed: candidate.isListed, score: this.#score[0] };
    });
    return ranked.sort((a, b) => b.score - a.score);
  }
}
