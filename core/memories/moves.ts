import { type BothSides, onBothSides, type Side } from '../alignment/bitext.ts';
import { candidateAnchors } from './anchors.ts';
import { type Block, hasBothSides, type SentenceLink, sizeOf } from './link.ts';
import type { LinkModel } from './model.ts';
import { type Evidence, finePath, roughPaths, type WeighedLink } from './search.ts';

// A path only goes forward, so a passage that was moved leaves a gap on each side. Those are aligned with each other.

const SHORTEST_GAP = 3;
/** Each round finds one passage in a gap. */
const ROUNDS = 4;
/** What the words of a moved passage must say for it, in all and for each link. */
const LEAST_SUPPORT = { passage: 8, link: 1 };

/** The runs of a side's sentences that no link pairs. */
function gapsOf(links: SentenceLink[], side: Side): number[][] {
  const unlinked = links.filter((link) => sizeOf(link, 1 - side) === 0).map(({ from }) => from[side]);
  const gaps: number[][] = [];
  for (const sentence of unlinked.sort((a, b) => a - b)) {
    if (gaps.at(-1)?.at(-1) !== sentence - 1) gaps.push([]);
    gaps[gaps.length - 1].push(sentence);
  }
  return gaps.filter((gap) => gap.length >= SHORTEST_GAP);
}

/** Gaps that share rare words, each in one block at most. */
function matchingGaps({ texts, expectations }: Evidence, links: SentenceLink[]): Block[] {
  const gaps = onBothSides((side) => gapsOf(links, side));
  const gapOf = gaps.map((all) => new Map(all.flatMap((gap) => gap.map((sentence) => [sentence, gap]))));
  const votes = new Map<string, { pair: BothSides<number[]>; weight: number }>();
  const sentences = onBothSides((side) => gaps[side].flat());
  for (const { point, weight } of candidateAnchors(sentences, expectations[0], texts[1].stems)) {
    const pair = onBothSides((side) => gapOf[side].get(point[side]) ?? []);
    const key = `${pair[0][0]} ${pair[1][0]}`;
    votes.set(key, { pair, weight: weight + (votes.get(key)?.weight ?? 0) });
  }
  const taken = new Set<number[]>();
  const blocks: Block[] = [];
  for (const { pair } of [...votes.values()].sort((a, b) => b.weight - a.weight)) {
    if (pair.some((gap) => taken.has(gap))) continue;
    for (const gap of pair) taken.add(gap);
    const from = onBothSides((side) => pair[side][0]);
    blocks.push({ from, to: onBothSides((side) => from[side] + pair[side].length) });
  }
  return blocks;
}

/** The links from the first pair to the last, if their words bear them out. */
function movedPassage(evidence: Evidence, block: Block, model: LinkModel): WeighedLink[] {
  const path = finePath(evidence, block, model, roughPaths(evidence, block, [model])[0].links);
  const pairs = path.filter(hasBothSides);
  const support = pairs.reduce((sum, link) => sum + link.support, 0);
  const isBorneOut = support >= Math.max(LEAST_SUPPORT.passage, LEAST_SUPPORT.link * pairs.length);
  return isBorneOut && pairs.length > 1 ? pairs : [];
}

/** Links the passages that stand elsewhere in the translation. They take their place in the source's order. */
export function withMovedPassages(evidence: Evidence, path: WeighedLink[], model: LinkModel): WeighedLink[] {
  let links = path;
  for (let round = 0; round < ROUNDS; round++) {
    const moved = matchingGaps(evidence, links).flatMap((block) => movedPassage(evidence, block, model));
    if (moved.length === 0) break;
    const linkOf = onBothSides(() => new Map<number, WeighedLink>());
    for (const link of moved)
      for (const side of [0, 1])
        for (let at = link.from[side]; at < link.to[side]; at++) linkOf[side].set(at, link);
    links = links.flatMap((link) => {
      if (hasBothSides(link)) return link;
      const side = sizeOf(link, 0) > 0 ? 0 : 1;
      const better = linkOf[side].get(link.from[side]);
      if (!better) return link;
      return side === 0 && better.from[0] === link.from[0] ? better : [];
    });
  }
  return links;
}
