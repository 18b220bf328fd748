import { hashText } from '../../hash.ts';
import { uposNamed, type WordType } from '../../text/token.ts';
import { Case, Style, styleOf } from '../casing.ts';
import type { Dictionary, Entry } from '../dictionary/dictionary.ts';
import { tableReader } from '../hash-index.ts';
import type { TaggerModel } from '../model.ts';
import type { Vocabulary } from '../vocabulary.ts';
import {
  BOUNDARY,
  CONTEXT_FEATURE_COUNT,
  contextFeatures,
  describeForm,
  type FormTraits,
  OWN_SLOT,
  WINDOW,
  type WordClasses,
} from './features.ts';
import { type Inflect, inflector } from './inflection.ts';
import { Lemmatiser } from './lemmatiser.ts';
import { bestLabels } from './viterbi.ts';
import { FeatureWeights } from './weights.ts';

export type TaggedWord = Pick<WordType, 'form' | 'lemma' | 'upos' | 'feats'>;

/** Tags and lemmatises the words of one sentence. */
export interface WordTagger {
  tag(forms: readonly string[]): TaggedWord[];
  vocabulary?: Vocabulary;
}

/** All that follows from a form alone, worked out when it is first met. */
interface KnownForm extends FormTraits {
  form: string;
  certainLabel: number;
  /** Where its summed weights begin in the pool: a row of labels for each place in the window. */
  sums: number;
  /** For a model that inflects: the dictionary's entry, and the features of the form alone. */
  entry: Entry | undefined;
  own: Int32Array;
  /** By label or bundle, for running text and then for headings. */
  readings: { key: number; word: TaggedWord }[];
}

const NO_FEATURES = new Int32Array(0);
const CACHED_FORMS = 60_000;
/** In units of the strongest transition. */
const DECISIVE_LEAD = 1.25;
const CONTENT_TAGS = new Set(['ADJ', 'ADV', 'NOUN', 'NUM', 'PROPN', 'VERB']);
/** Treebanks have few bullets and operators, so context alone would make words of them. */
const STRAY_SIGN = /^[^\p{L}\p{N}%]+$/u;

/** A linear-chain tagger with averaged-perceptron weights (Collins 2002). */
export class Tagger implements WordTagger {
  readonly #model: TaggerModel;
  readonly #weights: FeatureWeights;
  readonly #wordClasses: WordClasses;
  readonly #certainLabels: (key: number) => number | undefined;
  readonly #lemmatiser: Lemmatiser;
  readonly #inflect: Inflect | undefined;
  readonly #scores: Int32Array;
  /** A label that trails by more than the strongest transition hardly ever wins. */
  readonly #slack: number;
  readonly #decisiveLead: number;
  readonly #context = new Int32Array(CONTEXT_FEATURE_COUNT);
  readonly #known = new Map<string, KnownForm>();
  #pool = new Int16Array(0);

  constructor(model: TaggerModel, dictionary?: Dictionary) {
    this.#model = model;
    this.#weights = new FeatureWeights(model.weights);
    this.#wordClasses = tableReader(model.wordClasses);
    this.#certainLabels = tableReader(model.certainLabels);
    this.#lemmatiser = new Lemmatiser(model, this.#wordClasses, dictionary);
    this.#inflect = model.inflection && inflector(model.labels, model.inflection);
    this.#scores = new Int32Array(model.labels.length);
    this.#slack = Math.max(...model.transitions.map(Math.abs));
    this.#decisiveLead = DECISIVE_LEAD * this.#slack;
  }

  get vocabulary(): Vocabulary {
    return this.#lemmatiser;
  }

  tag(forms: readonly string[]): TaggedWord[] {
    if (this.#known.size > CACHED_FORMS) this.#known.clear();
    const boundary = this.#lookUp(BOUNDARY);
    const padded = [boundary, boundary];
    for (const form of forms) padded.push(this.#lookUp(form));
    padded.push(boundary, boundary);
    const style = styleOf(padded);
    const score = (token: number) => this.#score(padded, token + 2, style);
    const labels = bestLabels(forms.length, this.#model.transitions, this.#scores, score, this.#slack);
    const bundles = this.#inflect?.(
      labels.map((label, token) => ({ traits: padded[token + 2], own: padded[token + 2].own, label })),
    );
    return labels.map((label, token) =>
      this.#reading(padded[token + 2], label, bundles?.[token] ?? -1, style === Style.upper),
    );
  }

  #score(padded: KnownForm[], at: number, style: number): number {
    if (padded[at].certainLabel >= 0) return padded[at].certainLabel;
    const scores = this.#scores;
    const pool = this.#pool;
    const count = scores.length;
    const farLeft = padded[at - 2].sums;
    const left = padded[at - 1].sums + count;
    const own = padded[at].sums + 2 * count;
    const right = padded[at + 1].sums + 3 * count;
    const farRight = padded[at + 2].sums + 4 * count;
    for (let i = 0; i < count; i++) {
      scores[i] = pool[farLeft + i] + pool[left + i] + pool[own + i] + pool[right + i] + pool[farRight + i];
    }
    // Joint features cost most of the time, and hardly ever overturn a long lead. Capitals need them.
    const leader = padded[at].casing <= Case.lower ? leaderBy(scores, this.#decisiveLead) : -1;
    if (leader >= 0) return leader;
    contextFeatures(padded, at, style, this.#context);
    this.#weights.add(this.#context, scores);
    return -1;
  }

  #lookUp(form: string): KnownForm {
    return this.#known.get(form) ?? this.#learn(form);
  }

  #learn(slice: string): KnownForm {
    // A slice would keep the whole text that it was cut from alive in the cache.
    const form = slice.length < 13 ? slice : [...slice].join('');
    const count = this.#scores.length;
    const sums = this.#known.size * WINDOW.length * count;
    if (sums + WINDOW.length * count > this.#pool.length) {
      const grown = new Int16Array(2 * (sums + WINDOW.length * count));
      grown.set(this.#pool);
      this.#pool = grown;
    }
    const entry = this.#lemmatiser.entryOf(form);
    const { traits, features } = describeForm(form, this.#wordClasses, entry);
    for (let slot = 0; slot < WINDOW.length; slot++) {
      this.#scores.fill(0);
      this.#weights.add(new Int32Array(features[slot]), this.#scores);
      for (let i = 0; i < count; i++) this.#pool[sums + slot * count + i] = this.#scores[i];
    }
    const { casing, length, word, group, ending } = traits;
    const certainLabel = this.#certainLabels(hashText(form)) ?? -1;
    const own = this.#inflect ? Int32Array.from(features[OWN_SLOT]) : NO_FEATURES;
    const known = { casing, length, word, group, ending, form, certainLabel, sums, entry, own, readings: [] };
    this.#known.set(form, known);
    return known;
  }

  #reading(known: KnownForm, label: number, bundle: number, amongCapitals: boolean): TaggedWord {
    const key = 2 * (bundle < 0 ? label : this.#scores.length + bundle) + (amongCapitals ? 1 : 0);
    for (const reading of known.readings) if (reading.key === key) return reading.word;
    const { form } = known;
    const { upos } = this.#model.labels[label];
    const { feats } = this.#model.inflection?.bundles[bundle] ?? this.#model.labels[label];
    const lemma = this.#lemmatiser.lemmaOf(form, label, feats, known.entry, amongCapitals);
    const isStraySign = CONTENT_TAGS.has(upos) && STRAY_SIGN.test(form);
    // A treebank without a foreign word takes whatever is not in its script for punctuation.
    const isStrayWord = upos === 'PUNCT' && known.entry !== undefined && /\p{L}/u.test(form);
    const word: TaggedWord = {
      form,
      lemma,
      upos: isStraySign ? 'SYM' : isStrayWord ? 'X' : (uposNamed(upos) ?? 'X'),
      feats: isStraySign ? '' : feats,
    };
    known.readings.push({ key, word });
    return word;
  }
}

/** The label that is ahead of all others by `lead`, or -1. */
function leaderBy(scores: Int32Array, lead: number): number {
  let best = 0;
  let second = Number.NEGATIVE_INFINITY;
  for (let label = 1; label < scores.length; label++) {
    if (scores[label] > scores[best]) {
      second = scores[best];
      best = label;
    } else if (scores[label] > second) {
      second = scores[label];
    }
  }
  return scores[best] - second >= lead ? best : -1;
}
