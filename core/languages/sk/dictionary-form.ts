import { words } from '../../text/word-list.ts';
import { byDeclension, byEndings, endingIn } from '../agreement.ts';
import type { DictionaryFormRules } from '../language.ts';

export const MODIFIER_ENDING = /(?:i?[ée]ho|i?[ée]mu|[ýíyi]mi|[ýíyi]ch|[ýíyio]m|ej|ou|i[aeu]|[ýáéíúyaeiu])$/;

export const dictionaryForm: Partial<DictionaryFormRules> = {
  genderOf: byEndings(
    [
      [endingIn('[oe] um menu'), 'Neut'],
      [endingIn('ista [djpv]ca'), 'Masc'],
      [endingIn('a sť ^(?:sieť|pamäť|vec|moc|myš|odpoveď|úroveň|daň|oceľ|soľ|krv|os|reč)'), 'Fem'],
      [endingIn('[bdfghjklmnprstvz] teľ [aáí]č'), 'Masc'],
    ],
    [
      [endingIn('á ej ú ou'), 'Fem'],
      [endingIn('ým? ého ému om'), 'Masc'],
    ],
  ),
  // After a long syllable the ending is short.
  modifier: byDeclension([
    [MODIFIER_ENDING, 'y a e e', /y$/],
    [MODIFIER_ENDING, 'í ia ie ie', /í$/],
    [MODIFIER_ENDING, 'i a e e', /i$/],
    [/(?:ého|ému|ými|ých|[ýo]m|ej|ou|[ýáéíú])$/, 'ý á é é'],
  ]),
  plurals: words('dáta metadáta'),
};
