import type { BothSides } from '../alignment/bitext.ts';
import type { Span } from '../text/token.ts';

/** What projection needs to know of a token. */
export interface TokenKind {
  /** A noun, verb, adjective or the like. */
  isContent: boolean;
  isNoun: boolean;
  /** A noun or an adjective. */
  isNominal: boolean;
  /** Punctuation or a code, which no term crosses. */
  isBarrier: boolean;
  /** Whether it negates what follows. */
  isNegator: boolean;
  /** About how many letters it would take to spell. */
  length: number;
}

/** One side of a sentence pair. */
export interface LinkedSentence {
  tokens: TokenKind[];
  /** Per token, the tokens of the other side that it is linked to. */
  links: (readonly number[])[];
  /** The term candidates. */
  candidates: Span[];
}

/**
 * Links are mostly one to one, so where one word translates two, one of the two is left unlinked. A single sentence
 * cannot tell that from an omission; the last three fields let the whole memory tell.
 */
export interface Projection {
  span: Span;
  /** Whether the translation is a term candidate in its own right. */
  isCandidate: boolean;
  /** A candidate around it whose other words are unlinked: "fluide frigorigène" around "fluide". */
  wider?: Span;
  /** Whether it may translate only part of the term: "pompe" for "heat pump". */
  mayBeShort: boolean;
  /** Whether it may translate an unlinked neighbour of the term too: "Wärmepumpe" for "pump". */
  mayBeLong: boolean;
}

/** A translation may have this many more tokens than twice the term's. */
const SPARE_TOKENS = 2;
/** A translation with fewer words than a partly linked term is surely a compound if it is this long. */
const COMPOUND_LENGTH = 0.75;

/** As in "non è valido". */
const FARTHEST_NEGATOR = 3;

const holds = ({ from, to }: Span, token: number): boolean => token >= from && token < to;
const sizeOf = ({ from, to }: Span): number => to - from;
const covers = (outer: Span, inner: Span): boolean => outer.from <= inner.from && outer.to >= inner.to;

function hasNoun({ tokens }: LinkedSentence, { from, to }: Span): boolean {
  for (let token = from; token < to; token++) if (tokens[token].isNoun) return true;
  return false;
}

function hasBarrier({ tokens }: LinkedSentence, { from, to }: Span): boolean {
  for (let token = from; token < to; token++) if (tokens[token].isBarrier) return true;
  return false;
}

function lengthOf(sentence: LinkedSentence, span: Span): number {
  return contentOf(sentence, span).reduce((sum, token) => sum + sentence.tokens[token].length, 0);
}

function contentOf({ tokens }: LinkedSentence, { from, to }: Span): number[] {
  const content: number[] = [];
  for (let token = from; token < to; token++) if (tokens[token].isContent) content.push(token);
  return content;
}

function unlinkedWords(sentence: LinkedSentence): number[] {
  const { links } = sentence;
  return contentOf(sentence, { from: 0, to: links.length }).filter((token) => links[token].length === 0);
}

/** Rival translations halve each other's chances of a link. Where all else is linked, what is left must correspond. */
function leftOver(source: LinkedSentence, target: LinkedSentence, term: Span): number[] {
  const words = unlinkedWords(source);
  const isAllElseLinked =
    words.length === contentOf(source, term).length && words.every((word) => holds(term, word));
  const rest = isAllElseLinked ? unlinkedWords(target) : [];
  return hasNoun(source, term) === rest.some((token) => target.tokens[token].isNoun) ? rest : [];
}

/** The negator that stands shortly before a span, with only function words between, or -1. */
function negatorBefore({ tokens }: LinkedSentence, { from }: Span): number {
  for (let token = from - 1; token >= Math.max(0, from - FARTHEST_NEGATOR); token--) {
    if (tokens[token].isNegator) return token;
    if (tokens[token].isContent || tokens[token].isBarrier) break;
  }
  return -1;
}

/** A negator that translates nothing else belongs to the translation: "non valido". One that stands apart leaves no phrase. */
function withNegator(
  source: LinkedSentence,
  target: LinkedSentence,
  term: Span,
  span: Span,
): Span | undefined {
  const negator = negatorBefore(target, span);
  if (negator < 0) return span;
  const others = [...source.tokens.keys()].filter(
    (word) => source.tokens[word].isNegator && !holds(term, word),
  );
  if (others.some((word) => word < term.from && word >= term.from - FARTHEST_NEGATOR)) return span;
  const isNegatedAnyway = others.some((word) => source.links[word].length === 0);
  const links = target.links[negator];
  const isOwn = links.length > 0 ? links.every((word) => holds(term, word)) : !isNegatedAnyway;
  if (!isOwn) return span;
  return negator === span.from - 1 ? { from: negator, to: span.to } : undefined;
}

/** A tagger's mistake may hide a candidate, so an unlinked word beside a translation is offered all the same. */
function withNeighbour({ tokens, links }: LinkedSentence, { from, to }: Span): Span | undefined {
  const isFree = (token: number): boolean => tokens[token].isNominal && links[token].length === 0;
  if (from > 0 && isFree(from - 1)) return { from: from - 1, to };
  return to < tokens.length && isFree(to) ? { from, to: to + 1 } : undefined;
}

/** Whether a token counts as a translation of a noun phrase's word. */
function fitsNounPhrase(target: LinkedSentence, token: number): boolean {
  // A compound leaves one of the term's words with nothing to link to, and it may take the sentence's verb.
  return (
    target.tokens[token].isNominal ||
    target.candidates.some((span) => holds(span, token) && hasNoun(target, span))
  );
}

/**
 * The translation of a term's occurrence: the phrase that is consistent with its links (Och and Ney 2004), going by
 * content words alone, and widened over unlinked words to a whole term candidate where there is one.
 */
export function project([source, target]: BothSides<LinkedSentence>, term: Span): Projection | undefined {
  const words = contentOf(source, term);
  const isNounPhrase =
    words.length > 1 &&
    words.every((word) => source.tokens[word].isNominal) &&
    words.some((word) => source.links[word].some((token) => target.tokens[token].isNoun));
  const counts = (token: number): boolean =>
    target.tokens[token].isContent && (!isNounPhrase || fitsNounPhrase(target, token));
  const isUnlinked = (word: number): boolean => !source.links[word].some(counts);
  const linked: number[] = [];
  for (const word of words) for (const token of source.links[word]) if (counts(token)) linked.push(token);
  const reached = linked.length > 0 ? linked : leftOver(source, target, term);
  if (reached.length === 0) return undefined;
  const core: Span = { from: Math.min(...reached), to: Math.max(...reached) + 1 };

  /** Its other content words are few, and none translates a word outside the term, or any word if it is outside the core. */
  function isConsistent(span: Span): boolean {
    if (sizeOf(span) > 2 * sizeOf(term) + SPARE_TOKENS) return false;
    let unreached = 0;
    for (let token = span.from; token < span.to; token++) {
      if (!target.tokens[token].isContent) continue;
      for (const word of target.links[token])
        if (!holds(core, token) || (source.tokens[word].isContent && !holds(term, word))) return false;
      if (!reached.includes(token)) unreached++;
    }
    return unreached <= Math.max(1, words.length - 1);
  }
  if (!isConsistent(core) || hasBarrier(target, core)) return undefined;

  const around = target.candidates.filter((span) => covers(span, core) && isConsistent(span));
  if (around.length > 1) around.sort((a, b) => sizeOf(a) - sizeOf(b) || a.from - b.from);
  const isPartlyLinked = linked.length > 0 && words.some(isUnlinked);
  // "symlink" is linked to the adjective of "ligação simbólica" alone.
  const keepsNoun = (span: Span): boolean => hasNoun(target, span) || !hasNoun(source, term);
  const widest = around.at(-1);
  const candidate = isPartlyLinked ? widest : (around.find(keepsNoun) ?? around.at(0));
  const span = withNegator(source, target, term, candidate ?? core);
  if (!span) return undefined;

  const isLooseNeighbour = (word: number): boolean =>
    word >= 0 &&
    word < source.tokens.length &&
    source.tokens[word].isContent &&
    isUnlinked(word) &&
    source.candidates.some((phrase) => holds(phrase, word) && covers(phrase, term));
  const mayBeLong = isLooseNeighbour(term.from - 1) || isLooseNeighbour(term.to);
  const mayBeShort =
    isPartlyLinked &&
    contentOf(target, span).length < words.length &&
    lengthOf(target, span) < COMPOUND_LENGTH * lengthOf(source, term);
  const offered = widest === candidate ? withNeighbour(target, span) : widest;
  const wider = mayBeLong || span.from < (candidate ?? core).from ? undefined : offered;
  return { span, isCandidate: candidate !== undefined, wider, mayBeShort, mayBeLong };
}
