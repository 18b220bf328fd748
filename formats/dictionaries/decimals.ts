/** C's `%.Nf`. It differs from `toFixed` on exact halves, which go to the even digit. */
export function fixedDecimals(value: number, digits: number): string {
  // Only an odd multiple of 2^-(digits+1) lies exactly between two decimals.
  if (Math.abs((value * 2 ** (digits + 1)) % 2) !== 1) return value.toFixed(digits);
  const truncated = value.toFixed(digits + 1).replace(/\.?5$/, '');
  return /[02468]$/.test(truncated) ? truncated : value.toFixed(digits);
}

/** The digits of `%.6f` as a whole number. Multiplying is exact enough, unless it lands next to a half. */
export function millionths(value: number): number {
  const scaled = value * 1e6;
  const rounded = Math.floor(scaled + 0.5);
  return Math.abs(scaled - rounded) < 0.499999 ? rounded : Math.round(Number(fixedDecimals(value, 6)) * 1e6);
}
