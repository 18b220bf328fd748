/** For every candidate, the log-odds that it is a term, as a sum of named parts. */
export type ScoreParts = Record<string, Float64Array>;

export function totalOf(parts: ScoreParts): Float64Array {
  const [first, ...rest] = Object.values(parts);
  const total = first.slice();
  for (const part of rest) for (let i = 0; i < total.length; i++) total[i] += part[i];
  return total;
}

export function partsAt(parts: ScoreParts, candidate: number): Record<string, number> {
  const own: Record<string, number> = {};
  for (const name in parts) own[name] = parts[name][candidate];
  return own;
}
