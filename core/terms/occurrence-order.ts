import { hashPair, hashText } from '../hash.ts';
import { sortRange } from '../sort-range.ts';
import { isWord } from '../text/token.ts';
import { lastAtMost, sentenceCount, type TokenStream } from '../text/token-stream.ts';
import { type CandidatePart, OCCURRENCE_FIELDS } from './candidate.ts';
import type { Occurrences } from './candidates/sums.ts';
import { BIT } from './candidates/traits.ts';

const IDEAL_WORDS = 20;
const HASH_BITS = 24;
const MAXIMAL_BONUS = 2 * 2 ** HASH_BITS;
const DEFINED_BONUS = 20 * 2 ** HASH_BITS;
const HIGHEST_MERIT = 40 * 2 ** HASH_BITS;

/** The merits of the sentences that one part's occurrences lie in. */
export interface SentenceMerits {
  shardId: number;
  /** Each sentence's first token, rising. */
  starts: Uint32Array;
  merits: Uint32Array;
  /** The first token and the extent of each occurrence that its sentence defines. Earlier releases lack it. */
  defined?: [number, number][];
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
  const sentenceOfToken = new Uint32Array(tokens.length);
  const all = new Uint32Array(sentenceCount(stream)).map((_, sentence) => {
    const from = sentenceStarts[sentence];
    const to = sentenceStarts[sentence + 1];
    let hash = 0;
    let words = 0;
    let hasVerb = false;
    for (let i = from; i < to; i++) {
      const { upos } = types[tokens[i]];
      sentenceOfToken[i] = sentence;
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
    const defined: [number, number][] = [];
    for (let i = 0; i < occurrences.length; i += OCCURRENCE_FIELDS) {
      isUsed[sentenceOfToken[occurrences[i]]] = 1;
      if (occurrences[i + 3] & BIT.defined) defined.push([occurrences[i], occurrences[i + 1]]);
    }
    const starts: number[] = [];
    const merits: number[] = [];
    for (let i = isUsed.indexOf(1); i >= 0; i = isUsed.indexOf(1, i + 1)) {
      starts.push(sentenceStarts[i]);
      merits.push(all[i]);
    }
    return { shardId, starts: new Uint32Array(starts), merits: new Uint32Array(merits), defined };
  });
}

/** Puts each form's most promising contexts first, and before all those that define it. */
export function orderByMerit({ starts, triples }: Occurrences, tables: readonly SentenceMerits[]): void {
  const byShard = new Map(
    tables.map((table) => [table.shardId, { ...table, extents: new Map(table.defined) }]),
  );
  const keys = new Float64Array(triples.length / 3);
  const unordered = triples.slice();
  for (let form = 0; form + 1 < starts.length; form++) {
    const start = starts[form];
    const count = starts[form + 1] - start;
    if (count === 1) continue;
    for (let i = 0, at = 3 * start; i < count; i++, at += 3) {
      const table = byShard.get(triples[at]) as SentenceMerits & { extents: Map<number, number> };
      const isDefined = table.extents.get(triples[at + 1]) === triples[at + 2];
      const merit =
        table.merits[lastAtMost(table.starts, triples[at + 1])] +
        (triples[at + 2] & 1) * MAXIMAL_BONUS +
        Number(isDefined) * DEFINED_BONUS;
      keys[start + i] = (HIGHEST_MERIT - merit) * count + i;
    }
    sortRange(keys, start, start + count);
    for (let i = start; i < start + count; i++) {
      const from = start + keys[i] - Math.floor(keys[i] / count) * count;
      for (let field = 0; field < 3; field++) triples[3 * i + field] = unordered[3 * from + field];
    }
  }
}
