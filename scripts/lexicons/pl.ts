import type { TreebankWord } from '../../core/tagging/training/examples.ts';
import { wordByWord } from './builder.ts';

/** The treebank takes "ustawienia" (settings) back to the verb "ustawić". As a term it is the noun "ustawienie". */
function amend(word: TreebankWord): TreebankWord {
  if (word.upos !== 'NOUN' || !word.feats.includes('VerbForm=Vnoun')) return word;
  return {
    ...word,
    lemma: word.form
      .toLowerCase()
      .replace(/(?<=[nc]i)(?:[aeu]|em|om|ach|ami)$/, 'e')
      .replace(/ń$/, 'nie')
      .replace(/ć$/, 'cie'),
  };
}

export const adaptTreebank = wordByWord(amend);
