import { hashPair, hashText } from '../hash.ts';
import { isWord } from '../text/token.ts';
import { lastAtMost, sentenceCount, sentenceOfToken, type TokenStream } from '../text/token-stream.ts';
import { type CandidatePart, OCCURRENCE_FIELDS } from './candidate.ts';

const IDEAL_WORDS = 20;
const HASH_BITS = 24;
const MAXIMAL_BONUS = 2 * 2 ** HASH_BITS;

/** The merits of the sentences that one part's occurrences lie in. */
export interface SentenceMerits {
  shardId: number;
  /** Each sentence's first token, rising. */
  starts: Uint32Array;
  merits: Uint32Array;
}

/**
 * A rough measure of how good an example each sentence makes, cheap enough for all of them. Its low bits hash the
 * sentence's words, so that equals are ordered by their text and not by where they lie in the corpus.
 */
export function sentenceMerits(stream: TokenStream, parts: CandidatePart[]): SentenceMerits[] {
  const { types, tokens, sentenceStarts } = stream;
  const hashes = types.map(({ form }) => hashText(form));
  const isPlain = types.map(
    ({ form, upos }) => isWord(form) && upos !== 'NUM' && upos !== 'X' && upos !== 'SYM',
  );
  const all = new Uint32Array(sentenceCount(stream)).map((_, sentence) => {
    const [from, to] = [sentenceStarts[sentence], sentenceStarts[sentence + 1]];
    let hash = 0;
    let words = 0;
    let hasVerb = false;
    for (let i = from; i < to; i++) {
      const { upos } = types[tokens[i]];
      hash = hashPair(hash, hashes[tokens[i]]);
      hasVerb ||= upos === 'VERB' || upos === 'AUX';
      if (isPlain[tokens[i]]) words++;
    }
    const isWhole = /[.!?。]$/.test(types[tokens[to - 1]].form);
    const awkwardness = Math.min(3, Math.abs(Math.log(Math.max(words, 1) / IDEAL_WORDS)));
    const merit = 2 * (Number(hasVerb) + Number(isWhole) + 3 - awkwardness) + (5 * words) / (to - from);
    return Math.round(merit) * 2 ** HASH_BITS + (hash % 2 ** HASH_BITS);
  });

  return parts.map(({ shardId, occurrences }) => {
    const isUsed = new Uint8Array(all.length);
    for (let i = 0; i < occurrences.length; i += OCCURRENCE_FIELDS)
      isUsed[sentenceOfToken(stream, occurrences[i])] = 1;
    return {
      shardId,
      starts: sentenceStarts.filter((_, i) => isUsed[i]),
      merits: all.filter((_, i) => isUsed[i]),
    };
  });
}

/** Orders triples of shard id, first token and length × 2 + maximal, the most promising context first. */
export function bestFirst(
  triples: Uint32Array,
  meritsByShard: ReadonlyMap<number, SentenceMerits>,
): Uint32Array {
  const count = triples.length / 3;
  if (count === 1) return triples;
  const merits = new Uint32Array(count);
  for (let i = 0; i < count; i++) {
    const table = meritsByShard.get(triples[3 * i]) as SentenceMerits;
    const sentence = lastAtMost(table.starts, triples[3 * i + 1]);
    merits[i] = table.merits[sentence] + (triples[3 * i + 2] & 1) * MAXIMAL_BONUS;
  }
  const ordered = new Uint32Array(triples.length);
  const order = Array.from(merits.keys()).sort((a, b) => merits[b] - merits[a]);
  for (let i = 0; i < ordered.length; i++) ordered[i] = triples[3 * order[Math.floor(i / 3)] + (i % 3)];
  return ordered;
}
