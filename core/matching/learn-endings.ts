import type { Language } from '../languages/language.ts';
import { sharedLength } from '../tagging/lemma-edit.ts';
import type { TreebankSentence } from '../tagging/training/examples.ts';
import { compareText } from '../text/compare.ts';
import {
  type EndingRule,
  Endings,
  SHORTEST_STEM,
  START,
  stemsOf,
  type WordClass,
  wordClassOf,
} from './endings.ts';
import { foldWord, splitWords } from './words.ts';

interface Example {
  form: string;
  lemma: string;
  wordClass: WordClass;
}

/** By how many letters of the stem a rule names: the least share of the known lemmas it leads to that are right. */
const LEAST_PRECISION = [0.85, 0.6, 0.5, 0.5];
/** A rule of fewer letters fits so many words that it needs several examples. */
const TELLING_LETTERS = 4;
const SEVERAL = 3;

function examplesOf(treebank: readonly TreebankSentence[], language: Language): Example[] {
  const examples = new Map<string, Example>();
  for (const token of treebank.flat()) {
    const [word] = token.words;
    const wordClass = wordClassOf(word.upos);
    if (!wordClass || /Typo=Yes|Abbr=Yes|Foreign=Yes|Style=Coll/.test(word.feats)) continue;
    // Some treebanks mark the parts of a compound in its lemma, or the morphemes of a word.
    const [forms, lemmas] = [token.form, word.lemma.replace(/#|\+.*/g, '')].map(splitWords);
    if (forms.length !== 1 || lemmas.length !== 1 || /\d/.test(token.form)) continue;
    const [form, lemma] = [forms[0], lemmas[0]].map(({ text }) => foldWord(text, language));
    examples.set(`${form} ${lemma} ${wordClass}`, { form, lemma, wordClass });
  }
  return [...examples.values()];
}

/** The rules that explain an example, from the most general to the one that names most of its stem. */
function rulesFor({ form, lemma, wordClass }: Example, { inflection }: Language): EndingRule[] {
  const marked = START + lemma;
  const change = (stem: string): number => stem.length + marked.length - 2 * sharedLength(stem, marked);
  const stem = stemsOf(form, inflection.suffixes).reduce((a, b) => (change(b) <= change(a) ? b : a));
  const cuts = LEAST_PRECISION.map((_, context) => sharedLength(stem, marked) - context);
  return cuts
    .map((cut) => (wordClass === 'ADP' || cut < START.length + SHORTEST_STEM ? 0 : cut))
    .map((cut) => ({ ending: stem.slice(cut), replacement: marked.slice(cut), wordClass }));
}

const nameOf = ({ ending, replacement, wordClass }: EndingRule): string =>
  `${wordClass} ${ending} ${replacement}`;

/**
 * Learns which endings alternate within one word. Each example gives the most general rule that seldom leads from a
 * word of the treebank to another word's lemma, so that "-s" is learnt and "-er" is not.
 */
export function learnEndings(treebank: readonly TreebankSentence[], language: Language): EndingRule[] {
  const examples = examplesOf(treebank, language);
  const lemmas = new Set(examples.map(({ lemma, wordClass }) => `${wordClass} ${lemma}`));
  const pairs = new Set(examples.map(({ form, lemma }) => `${form} ${lemma}`));
  const choices = examples.filter(({ form, lemma }) => form !== lemma).map((one) => rulesFor(one, language));
  const tallies = new Map(choices.flat().map((rule) => [nameOf(rule), { rule, right: 0, wrong: 0 }]));
  const endings = new Endings([...tallies.values()].map(({ rule }) => rule));
  for (const form of new Set(examples.map((example) => example.form))) {
    for (const stem of stemsOf(form, language.inflection.suffixes)) {
      endings.apply(stem, (lemma, rule) => {
        const tally = tallies.get(nameOf(rule));
        if (tally && lemma !== form && lemmas.has(`${rule.wordClass} ${lemma}`))
          tally[pairs.has(`${form} ${lemma}`) ? 'right' : 'wrong']++;
      });
    }
  }
  const isSound = (rule: EndingRule, context: number): boolean => {
    const { right = 0, wrong = 0 } = tallies.get(nameOf(rule)) ?? {};
    const isTelling = rule.ending.length + rule.replacement.length >= TELLING_LETTERS;
    return (isTelling || right >= SEVERAL) && right >= LEAST_PRECISION[context] * (right + wrong);
  };
  const chosen = new Set(choices.flatMap((rules) => rules.filter(isSound).slice(0, 1).map(nameOf)));
  return [...chosen].sort(compareText).flatMap((name) => tallies.get(name)?.rule ?? []);
}
