import { compareText } from '../text/compare.ts';
import type { Searchable } from './patricia-map.ts';
import { NONE, type PatriciaTree, ROOT } from './patricia-tree.ts';
import { hasOption, SEARCH } from './search-options.ts';
import { type Place, QueryWalk, type SearchSettings } from './walk.ts';

/** Offsets are in UTF-16 units, and ends are exclusive. */
export interface Solution<Value> {
  query: string;
  /** The match is the query up to here. */
  queryEnd: number;
  entry: string;
  /** Where the match lies in the entry. */
  entryStart: number;
  entryEnd: number;
  /** How many of the query's characters matched only by case or by equivalence. */
  mismatches: number;
  value: Value;
}

function startAt(node: number, offset: number, before: string): Place {
  return { node, offset, before, matched: '', queryEnd: 0, mismatches: 0, mayEnd: false };
}

/** The tree holds no suffixes, so a match within an entry is found by trying every place that might begin one. */
function* startingPlaces(tree: PatriciaTree, walk: QueryWalk, options: number): Generator<Place> {
  if (hasOption(options, SEARCH.START)) yield startAt(ROOT, 0, '');
  if (hasOption(options, SEARCH.START_MANDATORY)) return;
  const path: number[] = [];
  const pending = tree.children(ROOT).flatMap((child) => [child, 0]);
  while (pending.length > 0) {
    const [node, depth] = pending.splice(-2);
    path[depth] = node;
    for (let offset = depth === 0 ? 1 : 0; offset < tree.labelLength(node); offset++) {
      if (!walk.mayBeginAt(node, offset)) continue;
      const above = path.slice(0, depth).map((ancestor) => tree.label(ancestor));
      yield startAt(node, offset, above.join('') + tree.label(node).slice(0, offset));
    }
    for (const child of tree.children(node)) pending.push(child, depth + 1);
  }
}

function compareMatches(a: Place, b: Place): number {
  return (
    b.queryEnd - a.queryEnd ||
    a.mismatches - b.mismatches ||
    compareText(a.before + a.matched, b.before + b.matched) ||
    a.before.length - b.before.length
  );
}

function* solve<Value>(
  map: Searchable<Value>,
  query: string,
  options: number,
  settings: SearchSettings,
): Generator<Solution<Value>> {
  const { tree } = map;
  const walk = new QueryWalk(tree, query, options, settings);
  const mustEnd = hasOption(options, SEARCH.END_MANDATORY);
  const matches: Place[] = [];
  for (const start of startingPlaces(tree, walk, options)) {
    for (const place of walk.placesFrom(start)) {
      if (hasOption(options, SEARCH.WHOLE) && place.queryEnd < query.length) continue;
      if (!mustEnd || place.offset === tree.labelLength(place.node)) matches.push(place);
    }
  }

  const reported = new Set<number>();
  for (const { node, offset, before, matched, queryEnd, mismatches } of matches.sort(compareMatches)) {
    const path = before + matched;
    const below = mustEnd
      ? [[node, path] as const]
      : tree.descendants(node, path + tree.label(node).slice(offset));
    for (const [end, entry] of below) {
      walk.spend(1);
      if (tree.entry(end) === NONE || reported.has(end)) continue;
      if (entry.length === path.length && !hasOption(options, SEARCH.END)) continue;
      reported.add(end);
      const value = map.valueAt(tree.entry(end));
      yield { query, queryEnd, entry, entryStart: before.length, entryEnd: path.length, mismatches, value };
    }
  }
}

/**
 * trish2's `psearch`, with the options of `SEARCH`. Solutions come query by query and on demand: the longest
 * match first, then the fewest mismatches, then in code point order. An entry comes once a query, with its best match.
 */
export function* search<Value>(
  map: Searchable<Value>,
  queries: string | readonly string[],
  options: number,
  settings: SearchSettings = {},
): Generator<Solution<Value>> {
  for (const query of typeof queries === 'string' ? [queries] : queries)
    yield* solve(map, query, options, settings);
}
