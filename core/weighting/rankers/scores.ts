/** For every candidate, the log-odds that it is a term, as a sum of named parts. */
export type ScoreParts = Record<string, Float64Array>;

export function addTo(sums: Float64Array, added: Float64Array): void {
  for (let i = 0; i < sums.length; i++) sums[i] += added[i];
}

export function totalOf(parts: ScoreParts): Float64Array {
  const [first, ...rest] = Object.values(parts);
  const total = first.slice();
  for (const part of rest) addTo(total, part);
  return total;
}

export function partsAt(parts: ScoreParts, candidate: number): Record<string, number> {
  const own: Record<string, number> = {};
  for (const name in parts) own[name] = parts[name][candidate];
  return own;
}
