/** All shares run from 0 to 1. */
export interface Evaluation {
  /** The sizes of the list down to its cut-off, of the gold list, and of their overlap. */
  listed: number;
  gold: number;
  correct: number;
  precision: number;
  recall: number;
  f1: number;
  /** The highest F1 that any cut of the whole list reaches, and the shortest cut that does. */
  bestF1: number;
  bestCut: number;
  /** The mean, over all gold terms, of the precision where each is found; 0 for one that is not. */
  averagePrecision: number;
  /** Of the first k. Rows that a short list lacks count as wrong. */
  precisionAt(k: number): number;
}

/** Scores a ranked list against a gold list. Terms match exactly but for case, and a repeat counts once. */
export function evaluate(
  ranked: readonly string[],
  goldTerms: readonly string[],
  cutoff = ranked.length,
): Evaluation {
  const distinct = (terms: readonly string[]) => new Set(terms.map((term) => term.toLowerCase()));
  const gold = distinct(goldTerms);
  const listed = distinct(ranked.slice(0, cutoff)).size;
  const found = [0];
  const f1At = (cut: number) => (2 * found[cut]) / Math.max(1, cut + gold.size);
  let [bestCut, precisions] = [0, 0];
  for (const term of distinct(ranked)) {
    const cut = found.push(found[found.length - 1] + Number(gold.has(term))) - 1;
    if (gold.has(term)) precisions += found[cut] / cut;
    if (f1At(cut) > f1At(bestCut)) bestCut = cut;
  }
  return {
    listed,
    gold: gold.size,
    correct: found[listed],
    precision: found[listed] / Math.max(1, listed),
    recall: found[listed] / Math.max(1, gold.size),
    f1: f1At(listed),
    bestF1: f1At(bestCut),
    bestCut,
    averagePrecision: precisions / Math.max(1, gold.size),
    precisionAt: (k) => found[Math.min(k, found.length - 1)] / k,
  };
}
