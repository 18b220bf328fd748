import { UsageError } from '../../errors.ts';
import type { FeatureStructure } from './feature-structure.ts';
import { FEATURES_BY_PRIORITY } from './features.ts';
import { similarity } from './replacements.ts';

/** The combinations of values that a tagset permits: a level a feature, in priority order. */
export type PermittedTrie = Map<string, PermittedTrie>;

export function permittedTrie(structures: Iterable<FeatureStructure>): PermittedTrie {
  const root: PermittedTrie = new Map();
  for (const structure of structures) {
    let node = root;
    for (const feature of FEATURES_BY_PRIORITY) {
      const label = structure.getJoined(feature);
      const next = node.get(label) ?? new Map();
      node.set(label, next);
      node = next;
    }
  }
  return root;
}

/**
 * Changes a structure into one that the trie permits. Each feature takes the closest value that the earlier
 * ones leave open, without backtracking. Of equally close values, the one that entered the trie first wins.
 */
export function enforcePermittedValues(structure: FeatureStructure, trie: PermittedTrie): FeatureStructure {
  if (trie.size === 0) throw new UsageError('the tagset has no tags, so it permits nothing');
  let node = trie;
  for (const feature of FEATURES_BY_PRIORITY) {
    const wanted = structure.getList(feature);
    let best = { label: '', branch: node, score: -1 };
    for (const [label, branch] of node) {
      const score = similarity(feature, wanted, label.split('|'));
      if (score > best.score) best = { label, branch, score };
    }
    structure.set(feature, best.label);
    node = best.branch;
  }
  return structure;
}
