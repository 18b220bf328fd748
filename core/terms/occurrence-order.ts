import { hashPair, hashText } from '../hash.ts';
import { isWord } from '../text/token.ts';
import type { TokenStream } from '../text/token-stream.ts';

const IDEAL_WORDS = 20;
const HASH_BITS = 24;

/** What an occurrence's merit has beside its sentence's. Those that define their term come before all others. */
export const MERIT_BONUS = { maximal: 2 * 2 ** HASH_BITS, defined: 20 * 2 ** HASH_BITS };

/** Occurrences, in the order of the text. */
export interface Mentions {
  /** Per occurrence: shard id, first token, length × 2 + maximal. */
  triples: Uint32Array;
  /** Per occurrence. The first release stored none, but put the triples in order. */
  merits?: Uint32Array;
}

/**
 * A rough measure of how good an example a sentence makes, cheap enough for all of them. Its low bits hash the
 * sentence's words, so that equals are ordered by their text and not by where they lie in the corpus.
 */
export function sentenceMerits({ types, tokens, sentenceStarts }: TokenStream): (sentence: number) => number {
  const hashes = new Uint32Array(types.map(({ form }) => hashText(form)));
  const isPlain = types.map(
    ({ form, upos }) => upos !== 'NUM' && upos !== 'X' && upos !== 'SYM' && isWord(form),
  );
  const isVerb = types.map(({ upos }) => upos === 'VERB' || upos === 'AUX');
  return (sentence) => {
    const from = sentenceStarts[sentence];
    const to = sentenceStarts[sentence + 1];
    let hash = 0;
    let words = 0;
    let hasVerb = false;
    for (let i = from; i < to; i++) {
      hash = hashPair(hash, hashes[tokens[i]]) | 0;
      hasVerb ||= isVerb[tokens[i]];
      if (isPlain[tokens[i]]) words++;
    }
    const isWhole = /[.!?。]$/.test(types[tokens[to - 1]].form);
    const awkwardness = Math.min(3, Math.abs(Math.log(Math.max(words, 1) / IDEAL_WORDS)));
    const merit = 2 * (Number(hasVerb) + Number(isWhole) + 3 - awkwardness) + (5 * words) / (to - from);
    return Math.round(merit) * 2 ** HASH_BITS + (hash & (2 ** HASH_BITS - 1));
  };
}

/** A form's triples, the most promising context first. `layers` come in the order of the text. */
export function orderByMerit(layers: readonly Mentions[]): Uint32Array {
  const count = layers.reduce((sum, { triples }) => sum + triples.length / 3, 0);
  const [triples, merits] = [new Uint32Array(3 * count), new Uint32Array(count)];
  let filled = 0;
  for (const layer of layers) {
    triples.set(layer.triples, 3 * filled);
    merits.set(layer.merits ?? [], filled);
    filled += layer.triples.length / 3;
  }
  const order = merits.map((_, i) => i).sort((a, b) => merits[b] - merits[a] || a - b);
  return triples.map((_, at) => triples[3 * order[Math.floor(at / 3)] + (at % 3)]);
}

/** Occurrences `from` up to `to`. */
export function mentionsAt({ triples, merits }: Mentions, from: number, to: number): Mentions {
  return { triples: triples.subarray(3 * from, 3 * to), merits: merits?.subarray(from, to) };
}
