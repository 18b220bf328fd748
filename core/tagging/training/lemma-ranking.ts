import type { Language } from '../../languages/language.ts';
import type { Dictionary, Entry } from '../dictionary/dictionary.ts';
import { packTable } from '../hash-index.ts';
import { editBetween, sharedLength } from '../lemma-edit.ts';
import type { LemmaRanking } from '../model.ts';
import {
  featureValues,
  type LemmaSources,
  lemmaCandidates,
  lemmaKey,
  rankingFeatures,
} from '../tagger/lemma-candidates.ts';
import { lemmaSpelling } from '../tagger/lemmatiser.ts';
import type { TaggedWord } from '../tagger/tagger.ts';
import { randomNumbers, shuffled } from './random.ts';
import { WeightRows } from './weight-rows.ts';

const EPOCHS = 6;
const MARGIN = 40;
/** The share of examples shown without their case and gender, which the tagger often mistakes in a new word. */
const WITHOUT_FEATS = 0.35;
const OPEN_CLASSES = new Set(['NOUN', 'PROPN', 'ADJ', 'VERB', 'ADV', 'DET', 'NUM']);

/** Learns to rank the lemmas of words that the treebank lacks, by treating each of its words as if it did. */
export function learnLemmaRanking(
  treebank: readonly TaggedWord[],
  language: Language,
  dictionary: Dictionary | undefined,
  entryOf: (word: string) => Entry,
): LemmaRanking {
  const words = treebank
    .filter(
      ({ form, lemma }) => lemma !== '' && /^\P{N}*\p{L}\P{N}*$/u.test(form) && !/\s/.test(form + lemma),
    )
    .map((word) => ({
      ...word,
      form: lemmaSpelling(word.form, language),
      lemma: lemmaSpelling(word.lemma, language),
    }));
  const types = [...new Map(words.map((word) => [`${word.upos} ${word.form}`, word])).values()];
  const open = types.filter(({ upos }) => OPEN_CLASSES.has(upos));

  const formCounts = countBy(open, ({ upos, lemma }) => lemmaKey(upos, lemma));
  const editCounts = countBy(open, editName);
  const replacements = new Map<string, string[]>();
  for (const name of editCounts.keys()) {
    const [ending, added] = name.split('>');
    if (added !== undefined) replacements.set(ending, [...(replacements.get(ending) ?? []), added]);
  }

  const examples = open.flatMap((word) => {
    // What the word itself taught is hidden from it.
    const ownEdit = editCounts.get(editName(word)) === 1 ? editName(word) : '';
    const sources: LemmaSources = {
      dictionary,
      replacements: (upos, ending) =>
        (replacements.get(`${upos} ${ending}`) ?? []).filter(
          (added) => `${upos} ${ending}>${added}` !== ownEdit,
        ),
      isLemma: (upos, lemma) => (formCounts.get(lemmaKey(upos, lemma)) ?? 0) > (lemma === word.lemma ? 1 : 0),
    };
    const candidates = lemmaCandidates(word.form, word.upos, entryOf(word.form), sources);
    const right = candidates.findIndex(({ lemma }) => lemma === word.lemma);
    if (right < 0 || candidates.length < 2) return [];
    const [full, bare] = [word.feats, ''].map((feats) =>
      candidates.map((each) => Int32Array.from(rankingFeatures(each, featureValues(feats)))),
    );
    return [{ right, full, bare }];
  });

  const rows = new WeightRows(1);
  const random = randomNumbers();
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const { right, full, bare } of shuffled(examples, random)) {
      learn(rows, random() < WITHOUT_FEATS ? bare : full, right);
    }
  }
  return {
    replacements: [...replacements],
    lemmas: packTable(new Map(Array.from(formCounts.keys(), (key) => [key, true]))),
    forms: packTable(settledLemmas(words)),
    weights: rows.pack(),
  };
}

function learn(rows: WeightRows, candidates: Int32Array[], right: number): void {
  const score = new Float64Array(1);
  let [guess, most] = [right, Number.NEGATIVE_INFINITY];
  for (const [i, features] of candidates.entries()) {
    score[0] = i === right ? 0 : MARGIN;
    rows.add(features, score);
    if (score[0] > most) [guess, most] = [i, score[0]];
  }
  if (guess !== right) {
    rows.update(candidates[right], [0], 1);
    rows.update(candidates[guess], [0], -1);
  }
  rows.time++;
}

/** An edit that changes nearly all of a word is no model for another. */
function editName({ form, lemma, upos }: TaggedWord): string {
  const shared = sharedLength(form, lemma);
  return shared < 2 ? '' : `${upos} ${form.slice(shared)}>${lemma.slice(shared)}`;
}

/** Each form's commonest lemma, as an edit. */
function settledLemmas(words: readonly TaggedWord[]): Map<number, string> {
  const name = ({ upos, form, lemma }: TaggedWord) => `${upos} ${form} ${lemma}`;
  const counts = countBy(words, name);
  const rarestFirst = [...words].sort((a, b) => (counts.get(name(a)) ?? 0) - (counts.get(name(b)) ?? 0));
  return new Map(
    rarestFirst.map(({ upos, form, lemma }) => [lemmaKey(upos, form), editBetween(form, lemma)]),
  );
}

function countBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, number> {
  const counts = new Map<Key, number>();
  for (const key of items.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}
