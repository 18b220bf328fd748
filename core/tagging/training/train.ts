import { InputError } from '../../errors.ts';
import { hashPair, hashText } from '../../hash.ts';
import { languageOf } from '../../languages/registry.ts';
import { compareText } from '../../text/compare.ts';
import { styleOf } from '../casing.ts';
import { type PackedTable, packTable, tableReader } from '../hash-index.ts';
import type { Label, TaggerModel } from '../model.ts';
import {
  BOUNDARY,
  CONTEXT_FEATURE_COUNT,
  contextFeatures,
  describeForm,
  type FormDescription,
  fold,
  WINDOW,
} from '../tagger/features.ts';
import type { TaggedWord } from '../tagger/tagger.ts';
import { variationsOf } from './augmentation.ts';
import { type TreebankSentence, tokenView, wordView } from './examples.ts';
import { learnLemmaRules } from './lemma-rules.ts';
import { Perceptron } from './perceptron.ts';

/** What a dictionary knows of words that the treebank may lack. */
export interface Lexicon {
  /** From a form to names, without spaces, for its readings. The tagger learns what each name is worth. */
  readings: Map<string, Set<string>>;
  /** Forms whose lemma and label are known. */
  inflections: TaggedWord[];
}

export interface TrainingOptions {
  language: string;
  epochs?: number;
  lexicon?: Lexicon;
  onEpoch?(done: number, total: number): void;
}

const DEFAULT_EPOCHS = 12;
/** The share of features hidden from each example, so that no word leans on one alone. */
const DROPOUT = 0.15;
/** This many of the commonest words are each a class of their own. */
const FREQUENT_WORDS = 60;
/** A form is certain once seen this often in each view, always with one label. */
const CERTAIN_COUNT = 40;
/** Beyond this many, the longest forms are left out of the model: their endings say enough. */
const MAX_LEXICON_FORMS = 400_000;

/** Trains a tagger and a lemmatiser. The same input always gives the same model. */
export function trainModel(treebank: readonly TreebankSentence[], options: TrainingOptions): TaggerModel {
  const { language, lexicon, epochs = DEFAULT_EPOCHS } = options;
  const { conventions } = languageOf(language);
  const views = treebank.map((sentence) => [wordView(sentence), tokenView(sentence, conventions)]);
  const words = views.flat(2);
  if (words.length === 0) throw new InputError('there are no tagged words to train on');

  const byName = new Map(words.map(({ upos, feats }) => [labelName({ upos, feats }), { upos, feats }]));
  const labels = [...byName.values()].sort((a, b) => compareText(labelName(a), labelName(b)));
  const ids = new Map(labels.map((label, id) => [labelName(label), id]));
  const labelOf = (word: Label) => ids.get(labelName(word)) ?? -1;

  const random = randomNumbers();
  const wordClasses = classifyWords(words, lexicon);
  const featuresOf = featureExtractor(wordClasses, () => random() >= DROPOUT);
  const perceptron = new Perceptron(labels);
  for (let epoch = 1; epoch <= epochs; epoch++) {
    const shuffled = views.map((pair) => ({ pair, order: random() })).sort((a, b) => a.order - b.order);
    for (const { pair } of shuffled) {
      for (const example of variationsOf(pair[random() < 0.5 ? 0 : 1], random)) {
        perceptron.learn(featuresOf(example.map(({ form }) => form)), example.map(labelOf));
      }
    }
    options.onEpoch?.(epoch, epochs);
  }

  return {
    language,
    labels,
    ...perceptron.pack(),
    wordClasses,
    certainLabels: findCertainLabels(words, labelOf),
    lemmaRules: learnLemmaRules(words, lexicon?.inflections ?? [], labelOf, languageOf(language)),
  };
}

function labelName({ upos, feats }: Label): string {
  return `${upos} ${feats}`;
}

function featureExtractor(
  wordClasses: PackedTable<string>,
  keep: () => boolean,
): (forms: string[]) => number[][] {
  const classOf = tableReader(wordClasses);
  const descriptions = new Map<string, FormDescription>();
  const context = new Int32Array(CONTEXT_FEATURE_COUNT);
  const describe = (form: string) => {
    const description = descriptions.get(form) ?? describeForm(form, classOf);
    descriptions.set(form, description);
    return description;
  };
  return (forms) => {
    const padded = [BOUNDARY, BOUNDARY, ...forms, BOUNDARY, BOUNDARY].map(describe);
    const traits = padded.map((description) => description.traits);
    const style = styleOf(traits);
    return forms.map((_, token) => {
      contextFeatures(traits, token + 2, style, context);
      const features: number[] = [];
      for (const feature of context) if (keep()) features.push(feature);
      for (let slot = 0; slot < WINDOW.length; slot++) {
        for (const feature of padded[token + slot].features[slot]) if (keep()) features.push(feature);
      }
      return features;
    });
  };
}

function classifyWords(words: TaggedWord[], lexicon?: Lexicon): PackedTable<string> {
  const readings = new Map<string, string[]>();
  const shortestFirst = [...(lexicon?.readings ?? [])].sort((a, b) => a[0].length - b[0].length);
  for (const [form, names] of shortestFirst.slice(0, MAX_LEXICON_FORMS)) {
    const word = fold(form);
    readings.set(word, [...(readings.get(word) ?? []), ...names]);
  }
  const counts = new Map<string, number>();
  for (const word of words.map(({ form }) => fold(form))) counts.set(word, (counts.get(word) ?? 0) + 1);
  const frequent = [...counts].sort((a, b) => b[1] - a[1]).slice(0, FREQUENT_WORDS);
  for (const [word] of frequent) readings.set(word, [...(readings.get(word) ?? []), `=${word}`]);
  return packTable(
    new Map(Array.from(readings, ([word, names]) => [hashText(word), [...new Set(names)].sort().join(' ')])),
  );
}

function findCertainLabels(words: TaggedWord[], labelOf: (word: Label) => number): PackedTable<number> {
  const seen = new Map<string, { label: number; count: number }>();
  for (const word of words) {
    const label = labelOf(word);
    const earlier = seen.get(word.form) ?? { label, count: 0 };
    seen.set(word.form, { label: earlier.label === label ? label : -1, count: earlier.count + 1 });
  }
  const certain = [...seen].filter(([, { label, count }]) => label >= 0 && count >= 2 * CERTAIN_COUNT);
  return packTable(new Map(certain.map(([form, { label }]) => [hashText(form), label])));
}

function randomNumbers(): () => number {
  let drawn = 0;
  return () => hashPair(1, drawn++) / 2 ** 32;
}
