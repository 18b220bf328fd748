import { PairNumbering } from '../../collections/pair-numbering.ts';
import { StringNumbering } from '../../collections/string-numbering.ts';
import { hashText } from '../../hash.ts';
import { uposNamed, type WordType } from '../../text/token.ts';
import { Style, styleByCounts, styleSignOf } from '../casing.ts';
import type { Dictionary, Entry } from '../dictionary/dictionary.ts';
import { tableReader } from '../hash-index.ts';
import type { TaggerModel } from '../model.ts';
import type { Vocabulary } from '../vocabulary.ts';
import { Decoder } from './decoder.ts';
import { BOUNDARY, describeForm, type WordClasses } from './features.ts';
import { Lemmatiser } from './lemmatiser.ts';

export type TaggedWord = Pick<WordType, 'form' | 'lemma' | 'upos' | 'feats'>;

/** Tags and lemmatises the words of one sentence. */
export interface WordTagger {
  tag(forms: readonly string[]): TaggedWord[];
  vocabulary?: Vocabulary;
}

/** The forms that a tagger has met, and the word types that it has made of them, each by number. */
class Lexicon {
  readonly forms = new StringNumbering();
  /** By form: its `styleSignOf`, and for a model that ranks lemmas the dictionary's entry. */
  readonly signs: number[] = [];
  readonly entries: (Entry | undefined)[] = [];
  /** Numbers a type by its form, and by all else that decides its lemma. */
  readonly readings = new PairNumbering();
  readonly types: WordType[] = [];

  constructor() {
    this.forms.numberOf(BOUNDARY);
  }
}

const MOST_FORMS = 100_000;
const CONTENT_TAGS = new Set(['ADJ', 'ADV', 'NOUN', 'NUM', 'PROPN', 'VERB']);
/** Treebanks have few bullets and operators, so context alone would make words of them. */
const STRAY_SIGN = /^[^\p{L}\p{N}%]+$/u;

/** A linear-chain tagger with averaged-perceptron weights (Collins 2002). */
export class Tagger implements WordTagger {
  readonly #model: TaggerModel;
  readonly #wordClasses: WordClasses;
  readonly #certainLabels: (key: number) => number | undefined;
  readonly #lemmatiser: Lemmatiser;
  /** Made when it is first needed: some callers only consult the vocabulary. */
  #decoder: Decoder | undefined;
  #lexicon = new Lexicon();

  constructor(model: TaggerModel, dictionary?: Dictionary) {
    this.#model = model;
    this.#wordClasses = tableReader(model.wordClasses);
    this.#certainLabels = tableReader(model.certainLabels);
    this.#lemmatiser = new Lemmatiser(model, this.#wordClasses, dictionary);
  }

  get vocabulary(): Vocabulary {
    return this.#lemmatiser;
  }

  /** The lexicon in which to number the next text. A full one is replaced, which bounds memory. */
  nextLexicon(): Lexicon {
    if (this.#lexicon.signs.length > MOST_FORMS) this.#lexicon = new Lexicon();
    return this.#lexicon;
  }

  tag(forms: readonly string[]): TaggedWord[] {
    const lexicon = this.nextLexicon();
    const ids = forms.map((form) => lexicon.forms.numberOf(form));
    return this.typesOf(ids, [0, ids.length]).map((type) => {
      const { form, lemma, upos, feats } = lexicon.types[type];
      return { form, lemma, upos, feats };
    });
  }

  /** The type of each token of some sentences. Forms and types are numbered in the latest lexicon. */
  typesOf(forms: readonly number[], sentenceStarts: readonly number[]): number[] {
    this.#decoder ??= new Decoder(this.#model);
    const decoder = this.#decoder;
    const { signs, readings, types } = this.#lexicon;
    const labelCount = this.#model.labels.length;
    this.#learnNewForms(decoder);
    const found = forms.slice();
    for (let sentence = 1; sentence < sentenceStarts.length; sentence++) {
      const from = sentenceStarts[sentence - 1];
      const to = sentenceStarts[sentence];
      const counts = [0, 0, 0, 0, 0];
      for (let i = from; i < to; i++) counts[signs[forms[i]]]++;
      const style = styleByCounts(counts);
      const amongCapitals = style === Style.upper;
      decoder.decode(forms, from, to, style);
      for (let i = from; i < to; i++) {
        const label = decoder.labelAt(i - from);
        const bundle = decoder.bundleAt(i - from);
        const choice = bundle < 0 ? label : labelCount + bundle;
        found[i] = readings.numberOf(forms[i], 2 * choice + (amongCapitals ? 1 : 0));
        if (found[i] === types.length) types.push(this.#typeOf(forms[i], label, bundle, amongCapitals));
      }
    }
    return found;
  }

  #learnNewForms(decoder: Decoder): void {
    const { forms, signs, entries } = this.#lexicon;
    while (signs.length < forms.strings.length) {
      const form = forms.strings[signs.length];
      const entry = this.#lemmatiser.entryOf(form);
      const description = describeForm(form, this.#wordClasses, entry);
      decoder.learn(signs.length, description, this.#certainLabels(hashText(form)) ?? -1);
      signs.push(styleSignOf(description.traits));
      entries.push(entry);
    }
  }

  #typeOf(id: number, label: number, bundle: number, amongCapitals: boolean): WordType {
    const form = this.#lexicon.forms.strings[id];
    const entry = this.#lexicon.entries[id];
    const { upos } = this.#model.labels[label];
    const { feats } = this.#model.inflection?.bundles[bundle] ?? this.#model.labels[label];
    const isStraySign = CONTENT_TAGS.has(upos) && STRAY_SIGN.test(form);
    // A treebank without a foreign word takes whatever is not in its script for punctuation.
    const isStrayWord = upos === 'PUNCT' && entry !== undefined && /\p{L}/u.test(form);
    return {
      form,
      lemma: this.#lemmatiser.lemmaOf(form, label, feats, entry, amongCapitals),
      upos: isStraySign ? 'SYM' : isStrayWord ? 'X' : (uposNamed(upos) ?? 'X'),
      tag: '',
      feats: isStraySign ? '' : feats,
      relation: '',
    };
  }
}
