import type { Dictionary, Entry } from '../dictionary/dictionary.ts';
import { HashIndex, tableReader } from '../hash-index.ts';
import { applyEdit } from '../lemma-edit.ts';
import type { Label, LemmaRanking } from '../model.ts';
import {
  featureValues,
  type LemmaSources,
  lemmaCandidates,
  lemmaKey,
  rankingFeatures,
} from './lemma-candidates.ts';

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
  readonly #features: HashIndex;
  /** A ranking has one column, so each feature has one weight. */
  readonly #weights: Int8Array;

  constructor({ replacements, lemmas, forms, weights }: LemmaRanking, dictionary?: Dictionary) {
    const byEnding = new Map(replacements);
    const isLemma = tableReader(lemmas);
    this.#sources = {
      dictionary,
      replacements: (upos, ending) => byEnding.get(`${upos} ${ending}`) ?? NONE,
      isLemma: (upos, lemma) => isLemma(lemmaKey(upos, lemma)) !== undefined,
    };
    this.#seen = tableReader(forms);
    this.#weights = weights.values;
    this.#features = new HashIndex(weights.keys);
  }

  /** The lemma that the treebank gives a lower-case form. */
  attested(word: string, upos: string): string | undefined {
    const edit = this.#seen(lemmaKey(upos, word));
    return edit === undefined ? undefined : applyEdit(word, edit);
  }

  /** The possible lemmas of a lower-case form, the best first. */
  rank(word: string, { upos, feats }: Label, entry: Entry): RankedLemma[] {
    const values = featureValues(feats);
    const ranked = lemmaCandidates(word, upos, entry, this.#sources).map((candidate) => {
      let score = 0;
      for (const feature of rankingFeatures(candidate, values)) {
        const place = this.#features.find(feature);
        if (place >= 0) score += this.#weights[place];
      }
      return { lemma: candidate.lemma, isListed: candidate.isListed, score };
    });
    return ranked.sort((a, b) => b.score - a.score);
  }
}
