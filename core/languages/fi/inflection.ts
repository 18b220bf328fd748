import type { InflectionRules } from '../language.ts';

/** The illative repeats the stem's vowel. */
const CASE = String.raw`(?:ss|st|ll|lt|tt|n|t)[aä]|(?<=[aeiouyäöj])[aä]|lle|ks[ie]|(?<=i)ne|(?<=i)(?:d|tt)en?|ten?|(?<=[ij])en?|n|t|s(?:ee|ii)n?|(?<=([aeiouyäö]))h?\1n?`;
const POSSESSIVE = 'ni|si|ns[aä]|mme|nne|(?<=a)an|(?<=ä)än|(?<=e)en';
const CLITIC = 'kin|kaan|kään|(?:k[oö]|p[aä])?(?:h[aä]n)?';

/** Consonant gradation: each strong grade with its weak one. */
const GRADES = [
  ['kk', '(?<![kst])k'],
  ['pp', '(?<![ps])p'],
  ['tt', '(?<![tsh])t'],
  ['nk', 'ng'],
  ['mp', 'mm'],
  ['lt', 'll'],
  ['nt', 'nn'],
  ['rt', 'rr'],
  ['t', 'd'],
  ['p', 'v'],
  ['k', '(?<=[lrh])j'],
  ['k', '(?<=[uy])v'],
  ['k', '(?<=[aeiouyäölrh])'],
  ['ik', 'j'],
];

export const inflection: Partial<InflectionRules> = {
  suffixes: new RegExp(`(?:${CASE})?(?:${POSSESSIVE})?(?:${CLITIC})?$`, 'y'),
  alternations: [
    ...GRADES.map(([strong, weak]) => [new RegExp(`${weak}(?=[aeiouyäö]$)`), strong] as const),
    ...GRADES.map(
      ([strong, weak]) =>
        [new RegExp(`${strong}(?=(?:e|[aäeiu][lnrs]|[oö]n)$)`), weak.replace(/\(.*?\)/g, '')] as const,
    ),
  ],
  combiningForms: [[/s$/, 'nen']],
  derivations:
    /^(?:(?:ll?[aäi]i?|m[aä]i|[mt]t?[oö]m?|[iu]|mi)(?:nen|s\p{L}*)|(?:st[oö]|ton|tön|t[oö]m|tt[oö]m|ttaa|ttää|ill?ij|nn|nt|tt|ts|ks|ll|mm|ss|uks|[uy]{2}[sdtk])\p{L}*|epä)$/u,
};
