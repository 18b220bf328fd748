import type { TokenStream } from '../../text/token-stream.ts';
import { lemmaKey } from '../bracketing/evidence.ts';

/** An occurrence of a ranked term, at tokens `from` up to `to` of a stream. */
export interface TermMention {
  /** The lower-cased variant. It skips some of the tokens where a coordination interrupts it. */
  form: string;
  rank: number;
  weights: Record<string, number>;
  from: number;
  to: number;
  isMaximal: boolean;
}

/** Which of the sentence's `tokens`, the first of which is the stream's token `first`, spell a mention. */
export function positionsOf(
  { form, from, to }: Pick<TermMention, 'form' | 'from' | 'to'>,
  tokens: readonly { form: string }[],
  first: number,
): number[] {
  const all = Array.from({ length: to - from }, (_, i) => from - first + i);
  let rest = form;
  const spelling = all.filter((position) => {
    const word = tokens[position].form.toLowerCase();
    if (!rest.startsWith(word)) return false;
    rest = rest.slice(word.length).trimStart();
    return true;
  });
  return rest === '' ? spelling : all;
}

/** The lemma keys of the phrases whose frequencies can decide how these mentions are bracketed. */
export function* phrasesWithin(stream: TokenStream, mentions: readonly TermMention[]): Generator<string> {
  const seen = new Set<string>();
  for (const { form, from, to } of mentions) {
    const types = stream.tokens.subarray(from, to);
    const key = `${types} ${form}`;
    if (seen.has(key)) continue;
    seen.add(key);
    const spanned = Array.from(types, (type) => stream.types[type]);
    const words = positionsOf({ form, from, to }, spanned, from).map((position) => spanned[position]);
    for (let start = 0; start < words.length; start++) {
      for (let end = start + 1; end <= words.length; end++) yield lemmaKey(words.slice(start, end));
    }
  }
}
