import { onBothSides } from '../../core/alignment/bitext.ts';
import type { SentencePair } from '../../core/memories/pair.ts';

/** A line such as `[3, 4]:[5]` for each pair, as Bleualign and Vecalign write them. Sentences count from 0. */
export function linkLines(pairs: SentencePair[]): string {
  const lineOf = ({ from, sentences }: SentencePair): string =>
    onBothSides((side) => `[${sentences[side].map((_, i) => from[side] + i).join(', ')}]`).join(':');
  return pairs.map((pair) => `${lineOf(pair)}\n`).join('');
}
