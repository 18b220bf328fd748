import { readFileSync } from 'node:fs';
import type { Label } from '../../core/tagging/model.ts';
import type { TreebankSentence, TreebankWord } from '../../core/tagging/training/examples.ts';
import type { Lexicon } from '../../core/tagging/training/train.ts';
import { packagePath } from '../../formats/io/package-path.ts';

export const SINGULAR: Label = { upos: 'NOUN', feats: 'Number=Sing' };
export const PLURAL: Label = { upos: 'NOUN', feats: 'Number=Plur' };
export const ADJECTIVE: Label = { upos: 'ADJ', feats: '' };
export const INFINITIVE: Label = { upos: 'VERB', feats: 'VerbForm=Inf' };
export const FINITE: Label = { upos: 'VERB', feats: 'VerbForm=Fin' };
export const GERUND: Label = { upos: 'VERB', feats: 'VerbForm=Ger' };
export const PARTICIPLE: Label = { upos: 'VERB', feats: 'VerbForm=Part' };
export const PRESENT_PARTICIPLE: Label = { upos: 'VERB', feats: 'Tense=Pres|VerbForm=Part' };

export class LexiconBuilder implements Lexicon {
  readonly readings: Lexicon['readings'] = new Map();
  readonly inflections: Lexicon['inflections'] = [];

  /** Records one way to read a form. */
  read(form: string, reading: string): void {
    this.readings.set(form, (this.readings.get(form) ?? new Set<string>()).add(reading));
  }

  /** Records the lemma that a form has under each of `labels`. Of two lemmas, the first recorded wins. */
  inflect(form: string, lemma: string, ...labels: Label[]): void {
    for (const { upos, feats } of labels) this.inflections.push({ form, lemma, upos, feats });
  }
}

/** An `adaptTreebank` that mends each word by itself. */
export function wordByWord(
  amend: (word: TreebankWord) => TreebankWord,
): (treebank: TreebankSentence[]) => TreebankSentence[] {
  return (treebank) =>
    treebank.map((sentence) => sentence.map((token) => ({ ...token, words: token.words.map(amend) })));
}

export function dependencyText(...path: string[]): string {
  return readFileSync(packagePath('node_modules', ...path), 'utf8');
}

export function isCapitalised(word: string): boolean {
  return /^\p{Lu}/u.test(word);
}
