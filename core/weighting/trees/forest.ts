/** A leaf's value, or a split: the feature, the threshold, the tree for values up to it, and the tree for the rest. */
export type Tree = number | [feature: number, threshold: number, atMost: Tree, above: Tree];

/** Rows of feature values, end to end. */
export interface Matrix {
  columns: number;
  values: Float32Array;
}

/** The sum of the trees' leaves for one row of feature values. */
export function predict(trees: readonly Tree[], values: Float32Array): number {
  let sum = 0;
  for (let tree of trees) {
    while (typeof tree !== 'number') tree = values[tree[0]] <= tree[1] ? tree[2] : tree[3];
    sum += tree;
  }
  return sum;
}
