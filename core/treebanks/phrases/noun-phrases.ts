import type { Sentence, Token } from '../../text/token.ts';
import { baseRelation, conjunctExpansions } from './coordination.ts';

export interface NounPhrase {
  /** Its tokens' places in the sentence, rising from 0. */
  positions: number[];
  /** The place of the noun on which the rest depends. */
  head: number;
}

const DEFAULT_MAX_LENGTH = 7;
const MODIFIER_RELATIONS = new Set(['amod', 'compound', 'nmod', 'flat']);
const LOOSE_RELATIONS = new Set([
  'nsubj',
  'csubj',
  'obj',
  'iobj',
  'obl',
  'xcomp',
  'ccomp',
  'conj',
  'parataxis',
]);
const MODIFIER_TAGS = new Set(['NOUN', 'PROPN', 'ADJ', 'VERB', 'X']);

/**
 * Every unbroken run of words that is a noun with some of its modifiers, nested ones and lone nouns included.
 * It neither starts nor ends with a function word. A sentence without syntax has only its lone nouns.
 */
export function nounPhrases(sentence: Sentence, maxLength = DEFAULT_MAX_LENGTH): NounPhrase[] {
  const phrases: NounPhrase[] = [];
  for (let from = 0; from < sentence.length; from++) {
    for (let to = from + 1; to <= Math.min(sentence.length, from + maxLength); to++) {
      const head = nounHeadOf(sentence, from, to);
      if (head !== undefined) phrases.push({ positions: range(from, to), head });
    }
  }
  return phrases;
}

/** The noun phrases that a coordination interrupts: "wind energy" in "wind and solar energy". */
export function coordinatedPhrases(sentence: Sentence, maxLength = DEFAULT_MAX_LENGTH): NounPhrase[] {
  const phrases = new Map<string, NounPhrase>();
  for (const { tokens, positions } of conjunctExpansions(sentence)) {
    for (let gap = 1; gap < positions.length; gap++) {
      if (positions[gap] === positions[gap - 1] + 1) continue;
      for (let from = Math.max(0, gap - maxLength + 1); from < gap; from++) {
        for (let to = gap + 1; to <= Math.min(tokens.length, from + maxLength); to++) {
          const head = nounHeadOf(tokens, from, to);
          if (head === undefined) continue;
          const phrase = { positions: positions.slice(from, to), head: positions[head] };
          phrases.set(phrase.positions.join(), phrase);
        }
      }
    }
  }
  return [...phrases.values()];
}

/** Whether the syntax allows a run of words to be a term: one subtree, and no part of a clause or a list. */
export function fitsSyntax(sentence: Sentence, from: number, to: number): boolean {
  if (!sentence.some(({ head }) => head > 0)) return true;
  const isInside = (head: number) => head > from && head <= to;
  // "solar energy" in "wind and solar energy": a later conjunct stands where the first one does.
  const words = sentence
    .slice(from, to)
    .map(
      (word) => (baseRelation(word) === 'conj' && !isInside(word.head) && sentence[word.head - 1]) || word,
    );
  const dependents = words.filter(({ head }) => isInside(head));
  if (dependents.length !== words.length - 1) return false;
  // Within a hyphenated word, as in "wind-driven", any relation may hold.
  return (
    !dependents.some((word) => LOOSE_RELATIONS.has(baseRelation(word))) ||
    words.some(({ form }) => form === '-')
  );
}

/** The one token from `from` up to `to` whose head lies outside them; undefined if they are not one subtree. */
export function headOfSpan(sentence: Sentence, from: number, to: number): number | undefined {
  let head: number | undefined;
  for (let i = from; i < to; i++) {
    if (sentence[i].head > from && sentence[i].head <= to) continue;
    if (head !== undefined) return undefined;
    head = i;
  }
  return head;
}

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, i) => from + i);
}

function nounHeadOf(sentence: Sentence, from: number, to: number): number | undefined {
  const head = headOfSpan(sentence, from, to);
  if (head === undefined || (sentence[head].upos !== 'NOUN' && sentence[head].upos !== 'PROPN'))
    return undefined;
  for (let i = from; i < to; i++) {
    // The half of a compound that German and Dutch leave out is not in the text: "Wind- und Solarenergie".
    if (/.-$/.test(sentence[i].form)) return undefined;
    const isInside = i > from && i < to - 1;
    if (i !== head && !isModifier(sentence[i]) && !(isInside && isLink(sentence[i]))) return undefined;
  }
  return head;
}

function isModifier(token: Token): boolean {
  return MODIFIER_TAGS.has(token.upos) && MODIFIER_RELATIONS.has(baseRelation(token));
}

/** What may stand between the content words of a term: a preposition, an article, a hyphen. */
export function isLink(token: Token): boolean {
  if (token.form === '-') return true;
  if (token.upos === 'DET') return token.feats === '' || token.feats.includes('PronType=Art');
  return baseRelation(token) === 'case';
}
