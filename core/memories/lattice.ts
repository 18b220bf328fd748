import type { BothSides } from '../alignment/bitext.ts';
import { type Band, cellAt, cellCount, RowSteps } from './band.ts';
import type { SentenceLink, Shape } from './link.ts';

/**
 * A pair hidden Markov model (Durbin et al. 1998) over a band. Its states are "after a link" and "in a gap" of each
 * side. A gap is dear to open and cheap to extend, so a missing chapter stays in one piece. All values are logarithms.
 */
export interface Lattice {
  band: Band;
  shapes: readonly Shape[];
  /** Per cell and shape, the score of the link that starts there. */
  scores: Float32Array;
  /** By side and sentence, the score of leaving it unlinked. */
  unlinked: BothSides<Float32Array>;
  /** From state to state. */
  transitions: Float64Array;
}

export const STATES = 3;
export const LINKED = 2;
const NEVER = Number.NEGATIVE_INFINITY;
const NEGLIGIBLE = 16;

function logSum(a: number, b: number): number {
  if (a - b > NEGLIGIBLE || b === NEVER) return a;
  if (b - a > NEGLIGIBLE) return b;
  return a + Math.log1p(Math.exp(b - a));
}

function combine(a: number, b: number, isSum: boolean): number {
  if (isSum) return logSum(a, b);
  if (a > b) return a;
  return b;
}

const GAPS: Shape[] = [
  [1, 0],
  [0, 1],
];

/** The steps out of a cell are its gaps, numbered as their states, and then its links. */
const stepsOf = ({ shapes }: Lattice): Shape[] => [...GAPS, ...shapes];

function scoreOf(lattice: Lattice, step: number, cell: number, source: number, target: number): number {
  if (step >= LINKED) return lattice.scores[cell * lattice.shapes.length + step - LINKED];
  return lattice.unlinked[step][step === 0 ? source : target];
}

/** Per cell and state, the score of the ways from there to the end: of all of them, or of the best. */
function backward(lattice: Lattice, ways: 'all' | 'best'): Float64Array {
  const { band, transitions } = lattice;
  const isSum = ways === 'all';
  const steps = new RowSteps(band, stepsOf(lattice));
  const values = new Float64Array(cellCount(band) * STATES).fill(NEVER).fill(0, -STATES);
  const onward = new Float64Array(STATES);
  let cell = cellCount(band) - 1;
  for (let source = band.to[0]; source >= band.from[0]; source--) {
    const row = source - band.from[0];
    steps.moveTo(row);
    for (let target = band.last[row]; target >= band.first[row]; target--, cell--) {
      for (let state = 0; state < STATES; state++) onward[state] = NEVER;
      for (let step = 0; step < steps.count; step++) {
        const next = steps.cellAfter(step, target);
        if (next < 0) continue;
        const state = Math.min(step, LINKED);
        const score = scoreOf(lattice, step, cell, source, target) + values[next * STATES + state];
        onward[state] = combine(onward[state], score, isSum);
      }
      for (let from = 0, at = cell * STATES; from < STATES; from++, at++)
        for (let to = 0; to < STATES; to++)
          values[at] = combine(values[at], transitions[from * STATES + to] + onward[to], isSum);
    }
  }
  return values;
}

/** Per cell and state, the score of all ways from the start that leave the cell for that state. */
function forward(lattice: Lattice): Float64Array {
  const { band, transitions } = lattice;
  const steps = new RowSteps(band, stepsOf(lattice));
  const values = new Float64Array(cellCount(band) * STATES).fill(NEVER);
  values[LINKED] = 0;
  const leaving = new Float64Array(STATES);
  for (let source = band.from[0], cell = 0; source <= band.to[0]; source++) {
    const row = source - band.from[0];
    steps.moveTo(row);
    for (let target = band.first[row]; target <= band.last[row]; target++, cell++) {
      leaving.fill(NEVER);
      for (let from = 0; from < STATES; from++)
        for (let to = 0; to < STATES; to++)
          leaving[to] = logSum(leaving[to], values[cell * STATES + from] + transitions[from * STATES + to]);
      values.set(leaving, cell * STATES);
      for (let step = 0; step < steps.count; step++) {
        const next = steps.cellAfter(step, target);
        if (next < 0) continue;
        const state = Math.min(step, LINKED);
        const score = leaving[state] + scoreOf(lattice, step, cell, source, target);
        values[next * STATES + state] = logSum(values[next * STATES + state], score);
      }
    }
  }
  return values;
}

/** The Viterbi path, with every sentence in one link, and its score. */
export function bestPath(lattice: Lattice): { links: SentenceLink[]; score: number } {
  const { band, transitions } = lattice;
  const steps = stepsOf(lattice);
  const values = backward(lattice, 'best');
  const links: SentenceLink[] = [];
  for (let from = band.from, state = LINKED; from[0] < band.to[0] || from[1] < band.to[1]; ) {
    const scores = steps.map(([down, across], step) => {
      const next = cellAt(band, from[0] + down, from[1] + across);
      if (next < 0) return NEVER;
      const to = Math.min(step, LINKED);
      const score = scoreOf(lattice, step, cellAt(band, ...from), ...from);
      return transitions[state * STATES + to] + score + values[next * STATES + to];
    });
    const step = scores.indexOf(Math.max(...scores));
    const to: BothSides<number> = [from[0] + steps[step][0], from[1] + steps[step][1]];
    links.push({ from, to, confidence: 1 });
    [from, state] = [to, Math.min(step, LINKED)];
  }
  return { links, score: values[LINKED] };
}

/** Gives each link its posterior, by the forward-backward algorithm. An empty link's counts wherever it falls. */
export function withPosteriors(lattice: Lattice, links: SentenceLink[]): SentenceLink[] {
  const { band } = lattice;
  const steps = stepsOf(lattice);
  const [before, after] = [forward(lattice), backward(lattice, 'all')];
  function posterior(step: number, source: number, target: number): number {
    const cell = cellAt(band, source, target);
    const next = cellAt(band, source + steps[step][0], target + steps[step][1]);
    if (cell < 0 || next < 0) return 0;
    const state = Math.min(step, LINKED);
    const score = scoreOf(lattice, step, cell, source, target);
    return Math.exp(before[cell * STATES + state] + score + after[next * STATES + state] - after[LINKED]);
  }
  const unlinked = [0, 1].map((side) => new Float64Array(band.to[side] - band.from[side] + 1));
  for (let row = 0; row < band.first.length; row++) {
    for (let target = band.first[row]; target <= band.last[row]; target++) {
      unlinked[0][row] += posterior(0, band.from[0] + row, target);
      unlinked[1][target - band.from[1]] += posterior(1, band.from[0] + row, target);
    }
  }
  return links.map(({ from, to }) => {
    const step = steps.findIndex(([down, across]) => down === to[0] - from[0] && across === to[1] - from[1]);
    const confidence =
      step < LINKED ? unlinked[step][from[step] - band.from[step]] : posterior(step, ...from);
    return { from, to, confidence: Math.min(1, confidence) };
  });
}
