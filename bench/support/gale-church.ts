import type { LineLink } from './sentence-gold.ts';

const SHAPES = [
  { sizes: [1, 1], prior: 0.89 },
  { sizes: [1, 0], prior: 0.0099 },
  { sizes: [0, 1], prior: 0.0099 },
  { sizes: [2, 1], prior: 0.089 },
  { sizes: [1, 2], prior: 0.089 },
  { sizes: [2, 2], prior: 0.011 },
  // Not in the paper, but Chinese needs them.
  { sizes: [3, 1], prior: 0.009 },
  { sizes: [1, 3], prior: 0.009 },
  { sizes: [4, 1], prior: 0.001 },
  { sizes: [1, 4], prior: 0.001 },
];
const VARIANCE = 6.8;

/** The logarithm of both tails of the normal curve, by Börjesson and Sundberg's (1979) approximation. */
const logTails = (z: number): number =>
  -(z * z) / 2 + Math.log(Math.sqrt(2 / Math.PI) / (0.661 * z + 0.339 * Math.sqrt(z * z + 5.51)));

/** The baseline: Gale and Church (1993), by length alone. Both texts are scaled to the length of the longer. */
export function alignByLength(texts: string[][]): LineLink[] {
  const totals = texts.map((lines) => lines.join('').length);
  const [sources, targets] = texts.map((lines, side) => {
    const offsets = [0];
    for (const [i, { length }] of lines.entries())
      offsets.push(offsets[i] + (length * Math.max(...totals)) / totals[side]);
    return offsets;
  });
  const scores = sources.map(() => new Float64Array(targets.length).fill(Number.NEGATIVE_INFINITY));
  const choices = sources.map(() => new Uint8Array(targets.length));
  scores[0][0] = 0;
  for (let i = 0; i < sources.length; i++) {
    for (let j = 0; j < targets.length; j++) {
      for (const [shape, { sizes, prior }] of SHAPES.entries()) {
        if (i < sizes[0] || j < sizes[1]) continue;
        const [a, b] = [sources[i] - sources[i - sizes[0]], targets[j] - targets[j - sizes[1]]];
        const z = Math.abs(a - b) / Math.sqrt((VARIANCE * (a + b)) / 2 || 1);
        const score = scores[i - sizes[0]][j - sizes[1]] + Math.log(prior) + logTails(z);
        if (score > scores[i][j]) [scores[i][j], choices[i][j]] = [score, shape];
      }
    }
  }
  const links: LineLink[] = [];
  const before = (end: number, size: number): number[] =>
    Array.from({ length: size }, (_, k) => end - size + k);
  for (let [i, j] = [sources.length - 1, targets.length - 1]; i + j > 0; ) {
    const [down, across] = SHAPES[choices[i][j]].sizes;
    links.push([before(i, down), before(j, across)]);
    [i, j] = [i - down, j - across];
  }
  return links.reverse();
}
