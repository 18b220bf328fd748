/** Damerau's distance, in which two neighbours that changed places count as one slip. */
function slipsBetween(a: string, b: string): number {
  const table = Array.from({ length: a.length + 1 }, (_, i) =>
    Array.from({ length: b.length + 1 }, (_, j) => i + j),
  );
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      table[i][j] = Math.min(
        table[i - 1][j] + 1,
        table[i][j - 1] + 1,
        table[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
        isSwap ? table[i - 2][j - 2] + 1 : Number.POSITIVE_INFINITY,
      );
    }
  }
  return table[a.length][b.length];
}

/** The word that was probably meant, if one is near enough. */
export function nearest(typed: string, words: string[]): string | undefined {
  const plain = (word: string): string => word.toLowerCase().replace(/[-_ ]/g, '');
  const wanted = plain(typed).slice(0, 100);
  const [best] = words
    .map((word) => ({ word, slips: slipsBetween(wanted, plain(word)) }))
    .filter(({ slips }) => slips <= Math.min(2, wanted.length / 3))
    .sort((a, b) => a.slips - b.slips);
  const sharesStart = (word: string): boolean =>
    Math.min(word.length, wanted.length) >= 3 && (word.startsWith(wanted) || wanted.startsWith(word));
  return best?.word ?? words.find((word) => sharesStart(plain(word)));
}

export function didYouMean(word: string | undefined): string {
  return word === undefined ? '' : ` (did you mean ${word}?)`;
}
