import type { Conventions } from '../../text/conventions.ts';
import { isWord } from '../../text/token.ts';
import { tokenise } from '../../text/tokenise.ts';
import { sharedLength } from '../lemma-edit.ts';
import type { TaggedWord } from '../tagger/tagger.ts';

export interface TreebankWord extends TaggedWord {
  /** Position of its head in the sentence, from 1, or 0. */
  head: number;
  relation: string;
  /** The treebank's own tag. */
  xpos?: string;
}

/** A token as written, with the words that it stands for: French "du" has two. */
export interface TreebankToken {
  form: string;
  spaceAfter: boolean;
  words: TreebankWord[];
}

export type TreebankSentence = TreebankToken[];

/** A word as the models learn it. `feats` are its label's, and `inflection` adds case, gender and the like. */
export interface Example extends TaggedWord {
  inflection?: string;
}

const INFLECTING = new Set(['NOUN', 'PROPN', 'ADJ', 'DET']);

/** The features that term patterns and lemmas depend on. More would only split the training data. */
function coarseFeatures({ form, lemma, upos, feats }: TaggedWord, inflects: boolean): string {
  const number = feats.match(/(?:^|\|)Number=(?:Plur|Ptan)/) ? 'Number=Plur' : 'Number=Sing';
  if (upos === 'NOUN' && !inflects) return number;
  if (upos === 'PROPN' && !inflects) return number === 'Number=Plur' ? number : '';
  if (upos !== 'VERB' && upos !== 'AUX') return '';
  const verbForm = feats.match(/VerbForm=(?:Fin|Inf|Part|Ger|Conv|Vnoun|Sup)/)?.[0];
  if (!verbForm) {
    // Some treebanks leave VerbForm to be inferred.
    if (feats.includes('Mood=')) return 'VerbForm=Fin';
    if (feats.includes('Tense=Past')) return 'VerbForm=Part';
    return form.toLowerCase() === lemma ? 'VerbForm=Inf' : 'VerbForm=Fin';
  }
  return verbForm === 'VerbForm=Part' && feats.includes('Tense=Pres') ? `Tense=Pres|${verbForm}` : verbForm;
}

/** The sentence in the treebank's own words. */
export function wordView(sentence: TreebankSentence, features: readonly string[] = []): Example[] {
  return sentence.flatMap((token) => token.words.map((word) => simplified(word, features)));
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
export function tokenView(
  sentence: TreebankSentence,
  conventions: Conventions,
  features: readonly string[] = [],
): Example[] {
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
  let first = 0;
  return Array.from(tokenise(text, conventions), ({ form, start }) => {
    while (placed[first].end <= start) first++;
    const covered = placed
      .slice(first, first + 2 * form.length + 1)
      .filter((word) => word.start < start + form.length);
    if (covered.length === 1 && covered[0].word.form === form) return simplified(covered[0].word, features);
    if (!isWord(form)) return { form, lemma: '', upos: 'PUNCT', feats: '' };
    return merged(form, covered, features);
  });
}

function merged(form: string, covered: PlacedWord[], features: readonly string[]): Example {
  const first = covered[0].word;
  const isContraction = covered.length > 1 && !covered.some(({ word }) => word.upos === 'PUNCT');
  if (isContraction && ['ADP', 'VERB', 'AUX'].includes(first.upos))
    return { ...simplified(first, features), form };
  const inside = new Set(covered.map(({ position }) => position));
  const head = covered.findLast(({ word }) => isWord(word.form) && !inside.has(word.head))?.word ?? first;
  const isModifier = head.relation === 'amod' && covered.length > 1;
  return isModifier
    ? { form, lemma: '', upos: 'ADJ', feats: '' }
    : { ...simplified(head, features), form, lemma: '' };
}

function simplified(word: TreebankWord, features: readonly string[]): Example {
  const { form, lemma, upos, feats } = word;
  const isRespelled =
    /Typo=Yes|Abbr=Yes/.test(feats) && (upos === 'NOUN' || upos === 'ADJ' || upos === 'VERB');
  const coarse = coarseFeatures(word, features.length > 0);
  const whole = features.length > 0 ? lemmaOfTerm(word) : lemma;
  const example = { form, lemma: isRespelled ? '' : joinedLemma(form, whole), upos, feats: coarse };
  const inflects = INFLECTING.has(upos) || (upos === 'VERB' && /Part|Vnoun/.test(coarse));
  if (features.length === 0 || !inflects) return example;
  // Where two cases never differ, one treebank names both and another the first.
  const values = feats
    .replace('Case=Acc,Nom', 'Case=Nom')
    .replace('Case=Dat,Gen', 'Case=Gen')
    .split('|')
    .filter((value) => features.includes(value.split('=')[0]) && value !== 'Degree=Pos');
  return {
    ...example,
    inflection: [...new Set([...values, ...coarse.split('|')])].filter(Boolean).sort().join('|'),
  };
}

/** Slavic treebanks take a negated word back to its opposite, which is another term. */
function lemmaOfTerm({ form, lemma, upos, feats }: TreebankWord): string {
  const isNegated = (upos === 'NOUN' || upos === 'ADJ') && feats.includes('Polarity=Neg');
  if (!isNegated || sharedLength(form.toLowerCase(), lemma) >= 2) return lemma.includes('|') ? '' : lemma;
  const start = form.indexOf(lemma.slice(0, 2), 2);
  return start > 0 ? form.slice(0, start).toLowerCase() + lemma : '';
}

/** Some treebanks divide a compound's lemma: "bedrijf_leven" for "bedrijfsleven". We keep the word whole. */
function joinedLemma(form: string, lemma: string): string {
  const head = /.[_#]([^_#]+)$/.exec(lemma)?.[1];
  if (!head || /[_#]/.test(form)) return lemma;
  const lower = form.toLowerCase();
  let best = { start: 0, shared: 0 };
  for (let start = 0; start < lower.length; start++) {
    const shared = sharedLength(lower.slice(start), head.toLowerCase());
    if (shared > 0 && shared >= best.shared) best = { start, shared };
  }
  const joined = lemma.replace(/[_#]/g, '');
  const modifier = joined.slice(0, -head.length).toLowerCase();
  // The particle of a separable verb may stand elsewhere in the sentence.
  if (sharedLength(lower, modifier) < Math.min(2, modifier.length)) return head;
  const link = lower.slice(modifier.length, best.start);
  return link === 'ge' || best.shared < 2 ? joined : form.slice(0, best.start) + head;
}
