import type { BothSides } from '../alignment/bitext.ts';
import type { Span } from '../text/token.ts';

/** What projection needs to know of one side of a sentence pair. */
export interface LinkedSentence {
  /** Per token, whether it is a noun, verb, adjective or the like. */
  isContent: boolean[];
  isNoun: boolean[];
  /** Per token, whether it is a noun or an adjective. */
  isNominal: boolean[];
  /** Per token, whether it is punctuation or a code, which no term crosses. */
  isBarrier: boolean[];
  /** Per token, whether it negates what follows. */
  isNegator: boolean[];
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

/** As in "non è valido". */
const FARTHEST_NEGATOR = 3;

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

const unlinkedWords = ({ isContent, links }: LinkedSentence): number[] =>
  [...links.keys()].filter((token) => isContent[token] && links[token].length === 0);

/** Rival translations halve each other's chances of a link. Where all else is linked, what is left must correspond. */
function leftOver([source, target]: BothSides<LinkedSentence>, term: Span): number[] {
  const words = unlinkedWords(source);
  const isAllElseLinked =
    words.length === contentOf(source, term).length && words.every((word) => holds(term, word));
  const rest = isAllElseLinked ? unlinkedWords(target) : [];
  return hasNoun(source, term) === rest.some((token) => target.isNoun[token]) ? rest : [];
}

/** A negator that translates nothing else belongs to the translation: "non valido". One that stands apart leaves no phrase. */
function withNegator([source, target]: BothSides<LinkedSentence>, term: Span, span: Span): Span | undefined {
  const negators = [...source.isNegator.keys()].filter(
    (word) => source.isNegator[word] && !holds(term, word),
  );
  if (negators.some((word) => word < term.from && word >= term.from - FARTHEST_NEGATOR)) return span;
  const isNegatedAnyway = negators.some((word) => source.links[word].length === 0);
  for (let token = span.from - 1; token >= Math.max(0, span.from - FARTHEST_NEGATOR); token--) {
    if (target.isNegator[token]) {
      const links = target.links[token];
      const isOwn = links.length > 0 ? links.every((word) => holds(term, word)) : !isNegatedAnyway;
      if (!isOwn) break;
      return token === span.from - 1 ? { from: token, to: span.to } : undefined;
    }
    if (target.isContent[token] || target.isBarrier[token]) break;
  }
  return span;
}

/** A tagger's mistake may hide a candidate, so an unlinked word beside a translation is offered all the same. */
function withNeighbour(sentence: LinkedSentence, { from, to }: Span): Span | undefined {
  const isFree = (token: number): boolean => sentence.isNominal[token] && sentence.links[token].length === 0;
  if (isFree(from - 1)) return { from: from - 1, to };
  return isFree(to) ? { from, to: to + 1 } : undefined;
}

/**
 * The translation of a term's occurrence: the phrase that is consistent with its links (Och and Ney 2004), going by
 * content words alone, and widened over unlinked words to a whole term candidate where there is one.
 */
export function project([source, target]: BothSides<LinkedSentence>, term: Span): Projection | undefined {
  const words = contentOf(source, term);
  const isNounPhrase =
    words.length > 1 &&
    words.every((word) => source.isNominal[word]) &&
    words.some((word) => source.links[word].some((token) => target.isNoun[token]));
  // A compound leaves one of the term's words with nothing to link to, and it may take the sentence's verb.
  const isStrayVerb = (token: number): boolean =>
    isNounPhrase &&
    !target.isNominal[token] &&
    !target.candidates.some((span) => holds(span, token) && hasNoun(target, span));
  const linkedFrom = (word: number): number[] =>
    source.links[word].filter((token) => target.isContent[token] && !isStrayVerb(token));
  const linked = words.flatMap(linkedFrom);
  const reached = linked.length > 0 ? linked : leftOver([source, target], term);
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
  const isPartlyLinked = linked.length > 0 && words.some((word) => linkedFrom(word).length === 0);
  // "symlink" is linked to the adjective of "ligação simbólica" alone.
  const keepsNoun = (span: Span): boolean => hasNoun(target, span) || !hasNoun(source, term);
  const widest = around.at(-1);
  const candidate = isPartlyLinked ? widest : (around.find(keepsNoun) ?? around[0]);
  const span = withNegator([source, target], term, candidate ?? core);
  if (!span) return undefined;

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
  const offered = widest === candidate ? withNeighbour(target, span) : widest;
  const wider = mayBeLong || span.from < (candidate ?? core).from ? undefined : offered;
  return { span, isCandidate: candidate !== undefined, wider, mayBeShort, mayBeLong };
}
