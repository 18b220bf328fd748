/** No later character has case. */
const LAST_CASED = 0x1e943;

function foldCharacter(character: string): string {
  const upper = character.toUpperCase();
  const [first] = (upper.length === character.length ? upper : character).toLowerCase();
  return first;
}

/** Simple case folding: each character stays one, so "ß" is not "ss". Turkish İ and ı fold to i. */
export function foldCase(text: string): string {
  return /^[ -~]*$/.test(text) ? text.toLowerCase() : Array.from(text, foldCharacter).join('');
}

let variantsByFold: Map<string, string[]> | undefined;

/** A character in all its cases: Σ, σ and ς. */
export function caseVariants(character: string): string[] {
  if (!variantsByFold) {
    variantsByFold = new Map();
    for (let code = 0; code <= LAST_CASED; code++) {
      const variant = String.fromCodePoint(code);
      const folded = foldCharacter(variant);
      if (folded !== variant)
        variantsByFold.set(folded, [...(variantsByFold.get(folded) ?? [folded]), variant]);
    }
  }
  return variantsByFold.get(foldCharacter(character)) ?? [character];
}
