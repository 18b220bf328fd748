/** A pair below this confidence deserves a person's look. */
export const DOUBTFUL = 0.8;

/**
 * The model counts related evidence twice, so its posteriors are too sure. This is Platt's (1999) scaling, fitted
 * to the share of links that were right in the sets of `npm run bench:align`.
 */
export function calibrated(posterior: number): number {
  const odds = (posterior / (1 - posterior)) ** 0.75 * Math.exp(-0.75);
  return posterior < 1 ? odds / (1 + odds) : 1;
}
