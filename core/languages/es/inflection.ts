import type { InflectionRules } from '../language.ts';

export const inflection: Partial<InflectionRules> = {
  // The written accent comes and goes with a syllable: "joven" and "jóvenes", "canción" and "canciones".
  alternations: [
    [/á(?=.+en$)/, 'a'],
    [/í(?=.+en$)/, 'i'],
    [/ó(?=.+en$)/, 'o'],
    [/ú(?=.+en$)/, 'u'],
    [/é(?=.+en$)/, 'e'],
    [/a([ns])$/, 'á$1'],
    [/e([ns])$/, 'é$1'],
    [/i([ns])$/, 'í$1'],
    [/o([ns])$/, 'ó$1'],
    [/u([ns])$/, 'ú$1'],
  ],
};
