const MIN_PART_LENGTH = 4;

/**
 * Splits a closed compound, such as Dutch "windmolen", into the two parts with the highest product of probabilities
 * (Koehn and Knight 2003). A word without two known parts stays whole.
 */
export function splitCompound(
  word: string,
  links: readonly string[],
  probability: (part: string) => number,
): string[] {
  let [best, bestProduct] = [[word], 0];
  for (let cut = MIN_PART_LENGTH; cut <= word.length - MIN_PART_LENGTH; cut++) {
    const head = probability(word.slice(cut));
    if (head === 0) continue;
    for (const link of links) {
      const end = cut - link.length;
      if (end < MIN_PART_LENGTH || !word.startsWith(link, end)) continue;
      const product = head * probability(word.slice(0, end));
      if (product > bestProduct) [best, bestProduct] = [[word.slice(0, end), word.slice(cut)], product];
    }
  }
  return best;
}
