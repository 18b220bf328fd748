import type { WordTagger } from '../tagger/tagger.ts';
import { type TreebankSentence, wordView } from './examples.ts';

export interface Accuracy {
  words: number;
  /** The share of words with the right part of speech. */
  upos: number;
  /** The share of nouns, adjectives and verbs with the right lemma, case aside; NaN without gold lemmas. */
  lemmas: number;
  /** The same, of nouns and adjectives alone. */
  nominalLemmas: number;
}

const INFLECTED = new Set(['NOUN', 'ADJ', 'VERB']);

/** Scores a tagger on a treebank's own words, each first passed through `respell`. */
export function measureAccuracy(
  tagger: WordTagger,
  treebank: readonly TreebankSentence[],
  respell = (form: string) => form,
): Accuracy {
  let [words, rightTags, lemmas, rightLemmas, nominals, rightNominals] = [0, 0, 0, 0, 0, 0];
  for (const gold of treebank.map((sentence) => wordView(sentence))) {
    for (const [i, { upos, lemma }] of tagger.tag(gold.map(({ form }) => respell(form))).entries()) {
      words++;
      if (upos === gold[i].upos) rightTags++;
      if (!INFLECTED.has(gold[i].upos) || !gold[i].lemma) continue;
      lemmas++;
      const isRight = lemma.toLowerCase() === gold[i].lemma.toLowerCase();
      if (isRight) rightLemmas++;
      if (gold[i].upos === 'VERB') continue;
      nominals++;
      if (isRight) rightNominals++;
    }
  }
  return {
    words,
    upos: rightTags / words,
    lemmas: rightLemmas / lemmas,
    nominalLemmas: rightNominals / nominals,
  };
}
