/** Scripts that leave no space between words have a boundary at every character. */
const WORD_CHARACTER =
  /^(?![\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}])[\p{L}\p{M}\p{N}_\u00ad]/u;

const FIRST_SURROGATE = 0xd800;
const UNKNOWN = 0;
const IN_WORD = 1;
const OUTSIDE = 2;
const kinds = new Uint8Array(0x10000);

function isWordCharacter(code: number): boolean {
  if (code > 0xffff) return WORD_CHARACTER.test(String.fromCodePoint(code));
  if (kinds[code] === UNKNOWN)
    kinds[code] = WORD_CHARACTER.test(String.fromCharCode(code)) ? IN_WORD : OUTSIDE;
  return kinds[code] === IN_WORD;
}

/** False only within a run of letters and digits. Hyphens and apostrophes are boundaries. */
export function isWordBoundary(text: string, at: number): boolean {
  if (at === 0 || at === text.length) return true;
  let before = text.charCodeAt(at - 1);
  let after = text.charCodeAt(at);
  if (before >= FIRST_SURROGATE || after >= FIRST_SURROGATE) {
    const pair = text.codePointAt(at - 2) ?? 0;
    if (pair > 0xffff) before = pair;
    after = text.codePointAt(at) ?? after;
  }
  return !isWordCharacter(before) || !isWordCharacter(after);
}
