import type { Span } from '../../text/token.ts';
import { spanText, type TokenStream } from '../../text/token-stream.ts';
import { bestExpansion, looksLikeAcronym } from '../variants/acronyms.ts';
import type { SentenceKind } from './sentence-kind.ts';
import type { Shard } from './shard.ts';

/** For each "heart failure (HF)" and "HF (heart failure)": which span is the expansion, and the acronym. */
export function acronymDefinitions(
  stream: TokenStream,
  { start, end }: SentenceKind,
  spans: Span[],
): [number, string][] {
  const definitions: [number, string][] = [];
  const formAt = (token: number) => (token < end ? stream.types[stream.tokens[token]].form : '');
  for (let bracket = start + 1; bracket < end - 2; bracket++) {
    if (formAt(bracket) !== '(') continue;
    const follows = looksLikeAcronym(formAt(bracket + 1)) && /^[),;]$/.test(formAt(bracket + 2));
    const acronym = formAt(follows ? bracket + 1 : bracket - 1);
    if (!looksLikeAcronym(acronym)) continue;
    const phrases = spans.map(({ from, to }) => {
      const isBeside = follows ? to === bracket : from === bracket + 1 && formAt(to) === ')';
      return isBeside ? spanText(stream, from, to) : '';
    });
    const expansion = bestExpansion(acronym, phrases.filter(Boolean));
    if (expansion) definitions.push([phrases.indexOf(expansion), acronym.toLowerCase()]);
  }
  return definitions;
}

/** Where the gloss interrupts a compound, as in "embryonic stem (ES) cells": the compound's tokens, and its head. */
export function glossedCompound(
  { stream: { tokens, types }, lowerCase, language }: Shard,
  { end }: SentenceKind,
  { from, to }: Span,
): { positions: number[]; head: string } | undefined {
  const head = to + 3;
  if (language.wordOrder !== 'head-final' || head >= end || types[tokens[head]].upos !== 'NOUN')
    return undefined;
  if (lowerCase[tokens[to]] !== '(' || lowerCase[tokens[head - 1]] !== ')') return undefined;
  const expansion = Array.from({ length: to - from }, (_, i) => from + i);
  return { positions: [...expansion, head], head: lowerCase[tokens[head]] };
}
