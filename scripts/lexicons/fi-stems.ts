// The stems of the inflection classes of Kotus's dictionary of contemporary Finnish.

const GRADES: Record<string, [strong: string, weak: string]> = {
  A: ['kk', 'k'],
  B: ['pp', 'p'],
  C: ['tt', 't'],
  D: ['k', ''],
  E: ['p', 'v'],
  F: ['t', 'd'],
  G: ['nk', 'ng'],
  H: ['mp', 'mm'],
  I: ['lt', 'll'],
  J: ['nt', 'nn'],
  K: ['rt', 'rr'],
  L: ['k', 'j'],
  M: ['k', 'v'],
};

/**
 * Per class, how many letters a headword loses, and what it gains in its singular, plural and consonant stems.
 * A, O and U follow vowel harmony, and V repeats the vowel before it. A plural stem is without its i.
 */
const NOMINALS: [classes: number[], dropped: number, singular: string, plural: string, consonant?: string][] =
  [
    [[1, 2, 3, 4, 8, 21, 22], 0, '', ''],
    [[5, 6], 1, 'i', 'e '],
    [[7], 1, 'e', ''],
    [[9, 12, 13, 14], 1, 'A', 'O'],
    [[10, 15], 1, 'A', ''],
    [[11], 1, 'A', 'O '],
    [[16], 1, 'A', ''],
    [[17, 18, 20], 1, 'V', ''],
    [[23, 24, 26], 1, 'e', '', ''],
    [[25], 2, 'me', 'm', 'n'],
    [[27], 2, 'te de', 's', 't'],
    [[28], 2, 'te ne re le', 's', 't'],
    [[29], 3, 'pse kse', 'ps ks', 's'],
    [[30], 3, 'tse', 'ts', 's'],
    [[31], 3, 'hte hde', 'ks', 'ht'],
    [[32], 0, 'e', '', ''],
    [[33], 1, 'me', 'm', 'n'],
    [[34, 35], 1, 'mA', 'm', 'n'],
    [[36, 37], 1, 'mmA mpA', 'mm mp', 'n'],
    [[38], 3, 'se', 's', 's'],
    [[39], 1, 'kse', 'ks', 's'],
    [[40], 1, 'de te', 'ks', 't'],
    [[41], 1, 'V', '', 's'],
    [[42], 1, 'he', 'h', 's'],
    [[43], 1, 'e', '', 't'],
    [[44], 1, 'V', '', 't'],
    [[45, 46], 1, 'nne nte', 'ns', 't'],
    [[47], 2, 'ee', 'e', 'Ut'],
    [[48], 0, 'V', '', 't'],
    [[49], 0, 'e ee', ' e', ''],
  ];

/** The same for verbs: their stems in the present, before the past's i, and before a consonant. */
const VERBS: typeof NOMINALS = [
  [[52], 1, '', '', ''],
  [[53, 56], 2, 'A', ' o', 'e'],
  [[54, 55, 57, 76], 2, 'A', ' o', 'e'],
  [[58, 59, 60], 2, 'e', '', 'e'],
  [[61], 2, 'i', '', 'i'],
  [[62, 68], 3, 'i', '', 'i'],
  [[63], 3, 'V', '', 'V'],
  [[64, 65], 2, '', '', ''],
  [[66, 67], 2, 'e', '', ''],
  [[69], 2, 'tse', 'ts', ''],
  [[70], 3, 'kse', 'ks', 's'],
  [[71], 3, 'ke e', 'k ', 'h'],
  [[72], 2, 'ne', 'n', ''],
  [[73, 74, 75], 2, 'A', 's', ''],
];

export interface Stems {
  vowel: string[];
  beforeI: string[];
  consonant: string[];
}

/** The classes whose headword has the weak grade. */
function isWeak(number: number): boolean {
  return (number >= 32 && number <= 49) || number === 66 || number === 67 || (number >= 72 && number <= 75);
}

export function stemsOf(headword: string, number: number, gradation: string | undefined): Stems | undefined {
  const row = [...NOMINALS, ...VERBS].find(([classes]) => classes.includes(number));
  if (number === 19)
    return { vowel: [headword], beforeI: [headword.slice(0, -2) + headword.slice(-1)], consonant: [] };
  if (!row) return undefined;
  const [, dropped, vowel, beforeI, consonant] = row;
  // A loanword that ends in a consonant inflects as if it ended in i.
  const word = number <= 6 && /[^aeiouyäö]$/.test(headword) ? `${headword}i` : headword;
  const verbEnding = number >= 52 && isWeak(number) ? 2 : 0;
  const other = regraded(word.slice(0, word.length - verbEnding), gradation, isWeak(number));
  const bases = [word, other + word.slice(word.length - verbEnding)].map((each) =>
    each.slice(0, each.length - dropped),
  );
  const isBack = /[aou][^äöy]*$/.test(word);
  const stems = (endings: string | undefined) =>
    bases.flatMap((base) =>
      (endings?.split(' ') ?? []).map((ending) => base + spelled(ending, base, isBack)),
    );
  const past = stems(beforeI);
  if ([54, 55, 57, 59, 60, 76].includes(number)) past.push(bases[0].replace(/t$/, 's'));
  if (number === 64) past.push(bases[0].replace(/.(.)$/, '$1'));
  if (number === 65) past.push(bases[0].replace(/y$/, 'v'));
  return { vowel: stems(vowel), beforeI: past, consonant: stems(consonant) };
}

function spelled(ending: string, base: string, isBack: boolean): string {
  const [a, o, u] = isBack ? 'aou' : 'äöy';
  return ending.replace('A', a).replace('O', o).replace('U', u).replace('V', base.slice(-1));
}

/** Consonant gradation, at the start of the last syllable. */
function regraded(word: string, gradation: string | undefined, fromWeak: boolean): string {
  if (!gradation) return word;
  const [strong, weak] = GRADES[gradation];
  const [from, to] = fromWeak ? [weak, strong] : [strong, weak];
  if (gradation === 'D' && /^(?:.*a|.*po)ika$/.test(word)) return word.replace(/ika$/, 'ja');
  const syllable = from === '' ? '[aeiouyäö][^aeiouyäö]?' : '[aeiouyäö]+[^aeiouyäö]?';
  return word.replace(new RegExp(`${from}(?=${syllable}$)`), to);
}
