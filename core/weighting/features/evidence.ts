import type { CandidateSet } from '../candidate-set.ts';
import { logistic } from '../logistic.ts';
import type { Feature } from './feature.ts';
import { NAMING_FEATURES } from './naming.ts';
import { RELATIVE_FEATURES, type RelativeFeature, type Relatives } from './relatives.ts';
import { SHAPE_FEATURES } from './shape.ts';
import { USAGE_FEATURES } from './usage.ts';
import { VOCABULARY_FEATURES } from './vocabulary.ts';

const OWN_FEATURES = { ...VOCABULARY_FEATURES, ...USAGE_FEATURES, ...SHAPE_FEATURES, ...NAMING_FEATURES };

export type OwnFeatureName = keyof typeof OWN_FEATURES;
export type FeatureName = OwnFeatureName | keyof typeof RELATIVE_FEATURES;
export type Weights<Name extends FeatureName = FeatureName> = Partial<Record<Name, number>>;

export const FEATURE_NAMES = Object.keys({ ...OWN_FEATURES, ...RELATIVE_FEATURES }) as FeatureName[];

/** A rough score from a candidate's own evidence, by which its relatives judge it. */
const FIRST_IMPRESSION: Weights<OwnFeatureName> = {
  specificity: 0.5,
  topicality: 2.5,
  generalWords: -2,
  name: 2.5,
  phraseVariety: 1.25,
  cohesion: 0.25,
  standalone: 1.25,
  nounHead: 0.75,
  links: -1,
  verbs: -1,
  digit: -1,
  tinyWord: -1,
};
const FIRST_IMPRESSION_BASE = -3.5;

/** Every feature of every candidate, each worked out when it is first asked for. */
export class Evidence {
  readonly candidateSet: CandidateSet;
  readonly #columns = new Map<FeatureName, Float32Array>();
  #relatives: Relatives | undefined;

  /** A rare set needs the `relatives` of the common one, after that has been scored in the same way. */
  constructor(candidateSet: CandidateSet, relatives?: Relatives) {
    this.candidateSet = candidateSet;
    this.#relatives = relatives;
  }

  get relatives(): Relatives {
    this.#relatives ??= {
      likelihoods: this.weightedSum(FIRST_IMPRESSION).map((sum) => logistic(sum + FIRST_IMPRESSION_BASE)),
      families: new Map(),
    };
    return this.#relatives;
  }

  column(name: FeatureName): Float32Array {
    let column = this.#columns.get(name);
    if (!column) {
      column = isOwn(name) ? this.#own(OWN_FEATURES[name]) : this.#relative(RELATIVE_FEATURES[name], name);
      this.#columns.set(name, column);
    }
    return column;
  }

  weightedSum(weights: Weights): Float64Array {
    const sums = new Float64Array(this.candidateSet.profiles.length);
    for (const [name, weight] of Object.entries(weights)) {
      const column = this.column(name as FeatureName);
      for (let i = 0; i < sums.length; i++) sums[i] += weight * column[i];
    }
    return sums;
  }

  #own(feature: Feature): Float32Array {
    const { profiles } = this.candidateSet;
    const column = new Float32Array(profiles.length);
    for (let i = 0; i < column.length; i++) column[i] = +feature(profiles[i], this.candidateSet);
    return column;
  }

  #relative(feature: RelativeFeature, name: string): Float32Array {
    return new Float32Array(feature(this.candidateSet, this.relatives, name));
  }
}

function isOwn(name: FeatureName): name is OwnFeatureName {
  return name in OWN_FEATURES;
}
