import { InputError } from '../../errors.ts';
import { hashText } from '../../hash.ts';
import { languageOf } from '../../languages/registry.ts';
import { compareText } from '../../text/compare.ts';
import { styleOf } from '../casing.ts';
import { type Dictionary, entryOf } from '../dictionary/dictionary.ts';
import { type PackedTable, packTable, tableReader } from '../hash-index.ts';
import type { Label, PackedWeights, TaggerModel } from '../model.ts';
import { BOUNDARY, describeForm, type FormDescription, OWN_SLOT, WINDOW } from '../tagger/features.ts';
import { lemmaSpelling } from '../tagger/lemmatiser.ts';
import type { TaggedWord } from '../tagger/tagger.ts';
import { commandFrom, variationsOf } from './augmentation.ts';
import { CONTEXT_FEATURE_COUNT, contextFeatures } from './context-features.ts';
import { type Example, type TreebankSentence, tokenView, wordView } from './examples.ts';
import { learnInflection } from './inflection.ts';
import { learnLemmaRanking } from './lemma-ranking.ts';
import { learnLemmaRules } from './lemma-rules.ts';
import { Perceptron } from './perceptron.ts';
import { randomNumbers, shuffled } from './random.ts';
import { analogyClasses, listedClasses } from './word-classes.ts';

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
  /** The spelling dictionary that the language's profile names. */
  dictionary?: Dictionary;
  /** Sentences whose licence conflicts with the others'. The weights that they give go in `weightsApart`. */
  apart?: ReadonlySet<TreebankSentence>;
  onEpoch?(done: number, total: number): void;
}

export type TrainedModel = TaggerModel & { weightsApart?: PackedWeights };

const DEFAULT_EPOCHS = 12;
/** The share of features hidden from each example, so that no word leans on one alone. */
const DROPOUT = 0.15;
/** A form is certain once seen this often in each view, always with one label. */
const CERTAIN_COUNT = 40;

/** Trains a tagger and a lemmatiser. The same input always gives the same model. */
export function trainModel(treebank: readonly TreebankSentence[], options: TrainingOptions): TrainedModel {
  const { language, lexicon, dictionary, epochs = DEFAULT_EPOCHS } = options;
  const profile = languageOf(language);
  const shipped = profile.tagger?.kind === 'model' ? profile.tagger : undefined;
  const features = shipped?.features ?? [];
  const views = treebank.map((sentence) => [
    wordView(sentence, features),
    tokenView(sentence, profile.conventions, features),
  ]);
  const words = views.flat(2);
  if (words.length === 0) throw new InputError('there are no tagged words to train on');

  const byName = new Map(words.map(({ upos, feats }) => [labelName({ upos, feats }), { upos, feats }]));
  const labels = [...byName.values()].sort((a, b) => compareText(labelName(a), labelName(b)));
  const ids = new Map(labels.map((label, id) => [labelName(label), id]));
  const labelOf = (word: Label) => ids.get(labelName(word)) ?? -1;

  const ranksLemmas = features.length > 0;
  const consult = remembered((form) => entryOf(lemmaSpelling(form, profile), dictionary));
  const wordClasses = packTable(
    new Map([
      ...(ranksLemmas ? analogyClasses(words, consult) : []),
      ...listedClasses(words, lexicon?.readings),
    ]),
  );
  const classOf = tableReader(wordClasses);
  const describe = remembered((form) => describeForm(form, classOf, ranksLemmas ? consult(form) : undefined));

  const random = randomNumbers();
  const featuresOf = featureExtractor(describe, () => random() >= DROPOUT);
  const perceptron = new Perceptron(labels, options.apart?.size ? 2 : 1);
  for (let epoch = 1; epoch <= epochs; epoch++) {
    for (const i of shuffled([...views.keys()], random)) {
      const source = options.apart?.has(treebank[i]) ? 1 : 0;
      const sentence = views[i][random() < 0.5 ? 0 : 1];
      const examples = variationsOf(sentence, random);
      const command =
        dictionary && profile.wordOrder !== 'postpositional' && commandFrom(sentence, dictionary, random);
      if (command && labelOf(command[0]) >= 0) examples.push(command);
      for (const example of examples)
        perceptron.learn(featuresOf(example.map(({ form }) => form)), example.map(labelOf), source);
    }
    options.onEpoch?.(epoch, epochs);
  }

  const certainLabels = findCertainLabels(words, labelOf);
  const {
    weights: [weights, weightsApart],
    transitions,
  } = perceptron.pack();
  const tagging = {
    language,
    labels,
    weights,
    ...(weightsApart && { weightsApart }),
    transitions,
    wordClasses,
    certainLabels,
  };
  if (!ranksLemmas) {
    return { ...tagging, lemmaRules: learnLemmaRules(words, lexicon?.inflections ?? [], labelOf, profile) };
  }
  const sentences = views.map(([sentence]) => sentence);
  const inflected = (word: Example) => {
    const { traits, features: slots } = describe(word.form);
    return { traits, own: Int32Array.from(slots[OWN_SLOT]), label: labelOf(word), feats: word.inflection };
  };
  const lemmatised = sentences.flat().map((word) => ({ ...word, feats: word.inflection ?? word.feats }));
  return {
    ...tagging,
    lemmaRules: packTable(new Map()),
    ...(dictionary && { dictionary: shipped?.dictionary }),
    inflection: learnInflection(
      sentences.map((sentence) => sentence.map(inflected)),
      labels,
    ),
    lemmaRanking: learnLemmaRanking(lemmatised, profile, dictionary, consult),
  };
}

function remembered<Value>(compute: (form: string) => Value): (form: string) => Value {
  const values = new Map<string, Value>();
  return (form) => {
    const value = values.get(form) ?? compute(form);
    values.set(form, value);
    return value;
  };
}

function labelName({ upos, feats }: Label): string {
  return `${upos} ${feats}`;
}

function featureExtractor(
  describe: (form: string) => FormDescription,
  keep: () => boolean,
): (forms: string[]) => number[][] {
  const context = new Int32Array(CONTEXT_FEATURE_COUNT);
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
