import type { Conventions } from '../../text/conventions.ts';
import { isWord, type Upos } from '../../text/token.ts';
import { tokenise } from '../../text/tokenise.ts';
import type { TaggedWord } from '../tagger/tagger.ts';

export interface TreebankWord extends TaggedWord {
  /** Position of its head in the sentence, from 1, or 0. */
  head: number;
  relation: string;
}

/** A token as written, with the words that it stands for: French "du" has two. */
export interface TreebankToken {
  form: string;
  spaceAfter: boolean;
  words: TreebankWord[];
}

export type TreebankSentence = TreebankToken[];

/** The features that term patterns and lemmas depend on. More would only split the training data. */
export function coarseFeatures(upos: Upos, feats: string): string {
  const number = feats.match(/(?:^|\|)Number=(?:Plur|Ptan)/) ? 'Number=Plur' : 'Number=Sing';
  if (upos === 'NOUN') return number;
  if (upos === 'PROPN') return number === 'Number=Plur' ? number : '';
  if (upos !== 'VERB' && upos !== 'AUX') return '';
  const verbForm = feats.match(/VerbForm=(?:Fin|Inf|Part|Ger)/)?.[0];
  if (!verbForm) return feats.includes('Mood=') ? 'VerbForm=Fin' : '';
  return verbForm === 'VerbForm=Part' && feats.includes('Tense=Pres') ? `Tense=Pres|${verbForm}` : verbForm;
}

/** The sentence in the treebank's own words. */
export function wordView(sentence: TreebankSentence): TaggedWord[] {
  return sentence.flatMap((token) => token.words.map(simplified));
}

interface PlacedWord {
  word: TreebankWord;
  position: number;
  start: number;
  end: number;
}

/**
 * The sentence as our tokeniser splits it, with contractions and hyphenated words whole. A token that is not
 * one of the treebank's words takes its tag from those that it covers, and has no lemma.
 */
export function tokenView(sentence: TreebankSentence, conventions: Conventions): TaggedWord[] {
  let text = '';
  const placed: PlacedWord[] = [];
  for (const { form, spaceAfter, words } of sentence) {
    const spellsOut = words.map((word) => word.form).join('') === form;
    let start = text.length;
    for (const word of words) {
      const end = start + (spellsOut ? word.form : form).length;
      placed.push({ word, position: placed.length + 1, start, end });
      if (spellsOut) start = end;
    }
    text += spaceAfter ? `${form} ` : form;
  }
  return Array.from(tokenise(text, conventions), ({ form, start }) => {
    const covered = placed.filter((word) => word.start < start + form.length && word.end > start);
    if (covered.length === 1 && covered[0].word.form === form) return simplified(covered[0].word);
    if (!isWord(form) || covered.length === 0) return { form, lemma: '', upos: 'PUNCT', feats: '' };
    return merged(form, covered);
  });
}

function merged(form: string, covered: PlacedWord[]): TaggedWord {
  const first = covered[0].word;
  const isContraction = covered.length > 1 && !covered.some(({ word }) => word.upos === 'PUNCT');
  if (isContraction && ['ADP', 'VERB', 'AUX'].includes(first.upos)) return { ...simplified(first), form };
  const inside = new Set(covered.map(({ position }) => position));
  const head = covered.findLast(({ word }) => isWord(word.form) && !inside.has(word.head))?.word ?? first;
  const isModifier = head.relation === 'amod' && covered.length > 1;
  return isModifier ? { form, lemma: '', upos: 'ADJ', feats: '' } : { ...simplified(head), form, lemma: '' };
}

function simplified({ form, lemma, upos, feats }: TreebankWord): TaggedWord {
  const isRespelled =
    /Typo=Yes|Abbr=Yes/.test(feats) && (upos === 'NOUN' || upos === 'ADJ' || upos === 'VERB');
  return { form, lemma: isRespelled ? '' : lemma, upos, feats: coarseFeatures(upos, feats) };
}
