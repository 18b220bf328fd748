const ACRONYM = /^(?=.*\p{Lu}.*[\p{Lu}\d])[\p{L}\d][\p{L}\d&/+-]{1,9}$/u;

/** Two to ten characters, with a capital and then another capital or a digit: "ECG", "HFpEF", "IL-2". */
export function looksLikeAcronym(text: string): boolean {
  return ACRONYM.test(text);
}

function lettersOf(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/**
 * Whether `acronym` abbreviates `phrase`: its characters come in the phrase in order, and the first opens it
 * (Schwartz and Hearst 2003).
 */
export function abbreviates(acronym: string, phrase: string): boolean {
  const short = lettersOf(acronym.replace(/(?<=\p{Lu})s$/u, '')).replace(/[^\p{L}\d]/gu, '');
  const long = lettersOf(phrase);
  if (short[0] !== long[0] || long.length < short.length + 3) return false;
  // "iproute (IP)" only mentions what it begins with.
  if (short.length === 2 && long.startsWith(short) && !/[\s-]/.test(long)) return false;
  let at = 0;
  for (const character of short) {
    at = long.indexOf(character, at) + 1;
    if (at === 0) return false;
  }
  return true;
}

/** Of the phrases that `acronym` may stand for, the one whose initials fit it best; then the shortest. */
export function bestExpansion(acronym: string, phrases: readonly string[]): string | undefined {
  const short = lettersOf(acronym);
  const misfit = (phrase: string) => {
    let [at, missed] = [0, 0];
    for (const word of lettersOf(phrase).split(/[\s'’-]+/)) {
      const found = short.indexOf(word[0], at);
      if (found >= 0) at = found + 1;
      missed += found >= 0 ? -1 : Number(word.length > 3);
    }
    return missed;
  };
  return phrases
    .filter((phrase) => abbreviates(acronym, phrase) && misfit(phrase) <= 0)
    .sort((a, b) => misfit(a) - misfit(b) || a.length - b.length)[0];
}
