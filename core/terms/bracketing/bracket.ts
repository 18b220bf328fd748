import { languageOf } from '../../languages/registry.ts';
import type { Span } from '../../text/token.ts';
import type { HeadAndModifier } from '../../treebanks/phrases/head-and-modifier.ts';
import { type Cut, cutsOf, headComesFirst, type PhraseWord, usualCut } from './word-order.ts';

/** What is known about the stretches of one phrase. */
export interface Evidence {
  isKnown(span: Span): boolean;
  /** How often the corpus has these words as a phrase of their own. */
  frequency(span: Span): number;
  /** How a treebank divides them. */
  syntax?(span: Span): HeadAndModifier | undefined;
}

/** A stretch of a phrase that is taken as one constituent, because it is a term elsewhere. */
export interface Island extends Span {
  origin: 'known' | 'corpus';
  frequency: number;
}

export interface Bracketing extends Span {
  /** The position of the one word at the bottom of the chain of heads. */
  headWord: number;
  /** That of its least certain division: 1 if there was no choice, and 0.5 if word order alone made it. */
  reliability: number;
  parts?: { head: Bracketing; modifier: Bracketing };
  /** The parts that are islands. */
  anchors: Island[];
}

interface Division {
  cut: Cut;
  reliability: number;
  anchors: Island[];
}

function overlapsPartly(a: Span, b: Span): boolean {
  const [first, second] = a.from <= b.from ? [a, b] : [b, a];
  return first.from < second.from && second.from < first.to && first.to < second.to;
}

function straddles({ from, to }: Span, cut: Cut): boolean {
  return from < cut.leftEnd && to > cut.rightStart;
}

/** The strongest first: known terms by length, then the corpus's phrases by frequency. Ties keep the usual cut. */
function islandsWithin(whole: Span, cuts: readonly Cut[], evidence: Evidence, usual: Cut): Island[] {
  const starts = [whole.from, ...cuts.map((cut) => cut.rightStart)];
  const ends = [...cuts.map((cut) => cut.leftEnd), whole.to];
  const islands: Island[] = [];
  for (const [i, from] of starts.entries()) {
    for (let last = i + 1; last < ends.length; last++) {
      const to = ends[last];
      if (from === whole.from && to === whole.to) continue;
      // Between prepositions a stretch stands free within the whole phrase too, which proves nothing.
      const isSetOff = [cuts[i - 1], cuts[last]].every((cut) => !cut || cut.link === 'adposition');
      const frequency = Math.max(
        0,
        evidence.frequency({ from, to }) - (isSetOff ? evidence.frequency(whole) : 0),
      );
      if (evidence.isKnown({ from, to })) islands.push({ from, to, origin: 'known', frequency });
      else if (frequency > 0) islands.push({ from, to, origin: 'corpus', frequency });
    }
  }
  const knownLength = ({ origin, from, to }: Island): number => (origin === 'known' ? to - from : 0);
  const defiance = (island: Island): number => Number(straddles(island, usual));
  return islands.sort(
    (a, b) => knownLength(b) - knownLength(a) || b.frequency - a.frequency || defiance(a) - defiance(b),
  );
}

/** Laplace's estimate of the chance that the anchors are right, and the islands that were cut through wrong. */
function reliabilityOf(anchors: Island[], broken: Island[]): number {
  const hasKnown = (islands: Island[]): boolean => islands.some((island) => island.origin === 'known');
  if (hasKnown(anchors) && !hasKnown(broken)) return 1;
  const [pro, contra] = [anchors, broken].map((islands) =>
    Math.max(0, ...islands.map((one) => one.frequency)),
  );
  return Math.round((100 * (pro + 1)) / (pro + contra + 2)) / 100;
}

/**
 * Divides a phrase into head and modifier, and those again, down to single words. As in YaTeA (Aubin and Hamon
 * 2006), known terms and the corpus's own shorter phrases are islands that no division cuts through; where two
 * compete, the more frequent wins, as in the adjacency model (Lauer 1995). Word order decides the rest.
 */
export function bracket(words: readonly PhraseWord[], language: string, evidence: Evidence): Bracketing {
  const { wordOrder } = languageOf(language);
  const allCuts = cutsOf(words);

  function chooseCut(span: Span, cuts: Cut[]): Division {
    if (cuts.length === 1) return { cut: cuts[0], reliability: 1, anchors: [] };
    const islands = islandsWithin(span, cuts, evidence, usualCut(words, span.from, cuts, wordOrder));
    const kept: Island[] = [];
    for (const island of islands) if (!kept.some((other) => overlapsPartly(other, island))) kept.push(island);
    const open = cuts.filter((cut) => !kept.some((island) => straddles(island, cut)));
    const cut = usualCut(words, span.from, open, wordOrder);
    const anchors = kept.filter(
      ({ from, to }) =>
        (from === span.from && to === cut.leftEnd) || (from === cut.rightStart && to === span.to),
    );
    const broken = islands.filter((island) => straddles(island, cut));
    return { cut, reliability: reliabilityOf(anchors, broken), anchors };
  }

  function joined(span: Span, head: Bracketing, modifier: Bracketing, division?: Division): Bracketing {
    const reliability = Math.min(division?.reliability ?? 1, head.reliability, modifier.reliability);
    const { headWord } = head;
    return {
      from: span.from,
      to: span.to,
      headWord,
      reliability,
      parts: { head, modifier },
      anchors: division?.anchors ?? [],
    };
  }

  function divide({ from, to }: Span): Bracketing {
    const span = { from, to };
    const cuts = allCuts.filter((cut) => straddles(span, cut));
    if (cuts.length === 0) return { from, to, headWord: to - 1, reliability: 1, anchors: [] };
    const parsed = evidence.syntax?.(span);
    if (parsed) return joined(span, divide(parsed.head), divide(parsed.modifier));
    const division = chooseCut(span, cuts);
    const left = divide({ from, to: division.cut.leftEnd });
    const right = divide({ from: division.cut.rightStart, to });
    return headComesFirst(words[left.headWord], words[right.headWord], division.cut, wordOrder)
      ? joined(span, left, right, division)
      : joined(span, right, left, division);
  }

  return divide({ from: 0, to: words.length });
}
