import type { BothSides } from '../alignment/bitext.ts';
import type { Span } from '../text/token.ts';

/** What projection needs to know of one side of a sentence pair. */
export interface LinkedSentence {
  /** Per token, whether it is a noun, verb, adjective or the like. */
  isContent: boolean[];
  isNoun: boolean[];
  /** Per token, whether it is punctuation or a code, which no term crosses. */
  isBarrier: boolean[];
  /** Per token, about how many letters it would take to spell. */
  lengths: number[];
  /** Per token, the tokens of the other side that it is linked to. */
  links: number[][];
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

const holds = ({ from, to }: Span, token: number): boolean => token >= from && token < to;
const sizeOf = ({ from, to }: Span): number => to - from;

const hasNoun = ({ isNoun }: LinkedSentence, span: Span): boolean =>
  isNoun.slice(span.from, span.to).includes(true);

function lengthOf(sentence: LinkedSentence, span: Span): number {
  return contentOf(sentence, span).reduce((sum, token) => sum + sentence.lengths[token], 0);
}

function contentOf({ isContent }: LinkedSentence, { from, to }: Span): number[] {
  const tokens: number[] = [];
  for (let token = from; token < to; token++) if (isContent[token]) tokens.push(token);
  return tokens;
}

/**
 * The translation of a term's occurrence: the phrase that is consistent with its links (Och and Ney 2004), going by
 * content words alone, and widened over unlinked words to a whole term candidate where there is one.
 */
export function project([source, target]: BothSides<LinkedSentence>, term: Span): Projection | undefined {
  const words = contentOf(source, term);
  const linkedFrom = (word: number): number[] =>
    source.links[word].filter((token) => target.isContent[token]);
  const reached = words.flatMap(linkedFrom);
  if (reached.length === 0) return undefined;
  const core: Span = { from: Math.min(...reached), to: Math.max(...reached) + 1 };

  const isTakenElsewhere = (token: number): boolean =>
    target.links[token].some((word) => source.isContent[word] && !holds(term, word));
  const isConsistent = (span: Span): boolean =>
    sizeOf(span) <= 2 * sizeOf(term) + SPARE_TOKENS &&
    !contentOf(target, span).some(isTakenElsewhere) &&
    contentOf(target, span).filter((token) => !reached.includes(token)).length <=
      Math.max(1, words.length - 1);
  if (!isConsistent(core) || target.isBarrier.slice(core.from, core.to).includes(true)) return undefined;

  const around = target.candidates
    .filter((span) => holds(span, core.from) && holds(span, core.to - 1) && isConsistent(span))
    .filter((span) =>
      contentOf(target, span).every((token) => holds(core, token) || target.links[token].length === 0),
    )
    .sort((a, b) => sizeOf(a) - sizeOf(b) || a.from - b.from);
  const isPartlyLinked = words.some((word) => linkedFrom(word).length === 0);
  // "symlink" is linked to the adjective of "ligação simbólica" alone.
  const keepsNoun = (span: Span): boolean => hasNoun(target, span) || !hasNoun(source, term);
  const widest = around.at(-1);
  const candidate = isPartlyLinked ? widest : (around.find(keepsNoun) ?? around[0]);
  const span = candidate ?? core;

  const mayBeLong = [term.from - 1, term.to].some(
    (word) =>
      source.isContent[word] &&
      linkedFrom(word).length === 0 &&
      source.candidates.some(
        (phrase) => holds(phrase, word) && holds(phrase, term.from) && holds(phrase, term.to - 1),
      ),
  );
  const mayBeShort =
    isPartlyLinked &&
    contentOf(target, span).length < words.length &&
    lengthOf(target, span) < COMPOUND_LENGTH * lengthOf(source, term);
  const wider = widest === candidate || mayBeLong ? undefined : widest;
  return { span, isCandidate: candidate !== undefined, wider, mayBeShort, mayBeLong };
}
