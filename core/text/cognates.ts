import anyAscii from 'any-ascii';

/** Letters that languages use for the same sound in the words they borrow. */
const SAME_SOUNDS: Record<string, string> = {
  ph: 'f',
  th: 't',
  k: 'c',
  q: 'c',
  y: 'i',
  j: 'i',
  z: 's',
  w: 'v',
};

/** A spelling in which "physics", "física" and "физика" nearly agree, for measuring how alike two words are. */
export function roughSpelling(word: string): string {
  return (/[^ -~]/.test(word) ? anyAscii(word).toLowerCase() : word)
    .replace(/[pt]h|[kqyjzw]/g, (letters) => SAME_SOUNDS[letters])
    .replace(/([a-z])\1/g, '$1');
}

/** The endings and spellings in which European languages differ when they borrow the same word. */
const RESPELLINGS: [RegExp, string][] = [
  [/\p{M}/gu, ''],
  [/(?:iques?|isch(?:e[mnrs]?)?|ieke?|ical|ic[ao]s?)$/, 'ic'],
  [/(?:ties?|cion(?:es)?|cao|coes|zion[ei]|tionen)$/, 'tion'],
  [/(?<=i)(?:teit(?:en)?|tes?|tat(?:en)?|dade?s?)$/, 'ty'],
  [/ph/g, 'f'],
  [/th/g, 't'],
  [/qu|k|ch/g, 'c'],
  [/y|ij/g, 'i'],
  [/z/g, 's'],
  [/ou/g, 'o'],
  [/(.)\1/g, '$1'],
  [/(?:es|en|s)$|e/g, ''],
];

const MIN_LETTERS = 5;
const PREFIX_LETTERS = 7;

/**
 * Keys that a lower-cased word shares with its cognates, the surest first: "electric", "électrique" and
 * "elektrisch" have the same. Short words have none, since they agree too often by chance.
 */
export function cognateKeys(word: string): string[] {
  if (word.length < MIN_LETTERS) return [];
  let key = word.normalize('NFD');
  for (const [pattern, replacement] of RESPELLINGS) key = key.replace(pattern, replacement);
  return key.length < PREFIX_LETTERS ? [key] : [key, `${key.slice(0, PREFIX_LETTERS)}*`];
}
