// wordfreq counts Korean morphemes, so a word that it lists as it stands has no particle or ending.
import type { Lexicon } from '../../core/tagging/training/train.ts';
import { wordFrequencies } from '../wordfreq.ts';
import { LexiconBuilder } from './builder.ts';

export function buildLexicon(): Lexicon {
  const lexicon = new LexiconBuilder();
  for (const [word] of wordFrequencies('ko')) lexicon.read(word, 'morpheme');
  return lexicon;
}
