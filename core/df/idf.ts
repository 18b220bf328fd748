export const IDF_TYPES = [1, 2, 3] as const;
export type IdfType = (typeof IDF_TYPES)[number];

/**
 * The three forms in Robertson (2004), "Understanding inverse document frequency": the classic one, the
 * Robertson–Spärck Jones weight without relevance information, and its variant that stays positive.
 */
export function inverseDocumentFrequency(df: number, documents: number, type: IdfType = 1): number {
  if (type === 1) return Math.log(documents / Math.max(df, 1));
  if (type === 3) return Math.log((documents + 0.5) / (df + 0.5));
  // A search engine's estimate may exceed the collection, where this form has no value.
  const held = Math.min(df, documents);
  return Math.log((documents - held + 0.5) / (held + 0.5));
}
