const BEAM = 3;

/**
 * The best label sequence under first-order transitions (Viterbi 1967), keeping only the best few labels
 * of each token. `score` fills in a token's score for each label.
 */
export function bestLabels(
  length: number,
  transitions: Int16Array | Float32Array,
  scores: Float64Array,
  score: (token: number) => void,
): number[] {
  const labelCount = scores.length;
  const { labels, totals, origins } = trellisFor(length);
  labels[0] = labelCount;
  totals[0] = 0;
  let alive = 1;
  for (let token = 0; token < length; token++) {
    const previous = token * BEAM;
    const current = previous + BEAM;
    score(token);
    let kept = 0;
    for (let label = 0; label < labelCount; label++) {
      let origin = previous;
      let total = Number.NEGATIVE_INFINITY;
      for (let state = previous; state < previous + alive; state++) {
        const through = totals[state] + transitions[labels[state] * labelCount + label];
        if (through > total) {
          total = through;
          origin = state;
        }
      }
      total += scores[label];
      if (kept === BEAM && total <= totals[current + BEAM - 1]) continue;
      if (kept < BEAM) kept++;
      let place = current + kept - 1;
      for (; place > current && totals[place - 1] < total; place--) {
        labels[place] = labels[place - 1];
        totals[place] = totals[place - 1];
        origins[place] = origins[place - 1];
      }
      labels[place] = label;
      totals[place] = total;
      origins[place] = origin;
    }
    alive = kept;
  }
  const path = new Array<number>(length);
  for (let token = length - 1, state = length * BEAM; token >= 0; token--, state = origins[state]) {
    path[token] = labels[state];
  }
  return path;
}

interface Trellis {
  labels: Uint16Array;
  totals: Float64Array;
  origins: Uint32Array;
}

let trellis: Trellis | undefined;

/** Buffers, shared because allocating typed arrays costs more than tagging a short sentence. */
function trellisFor(length: number): Trellis {
  const size = (length + 1) * BEAM;
  if (!trellis || trellis.labels.length < size) {
    trellis = {
      labels: new Uint16Array(size),
      totals: new Float64Array(size),
      origins: new Uint32Array(size),
    };
  }
  return trellis;
}
