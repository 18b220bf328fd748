import { words } from '../../text/word-list.ts';
import { byDeclension, byEndings, endingIn } from '../agreement.ts';
import type { DictionaryFormRules } from '../language.ts';

export const MODIFIER_ENDING = /(?:[éí]ho|[éí]mu|[ýí]mi|[ýí]ch|[ýéí]m|ou|[ýáéí])$/;

export const dictionaryForm: Partial<DictionaryFormRules> = {
  genderOf: byEndings(
    [
      [endingIn('[oí] um iště ^(?:pole|moře|srdce|schéma|téma|klima|menu)'), 'Neut'],
      [endingIn('ista [djpv]ce'), 'Masc'],
      [
        endingIn(
          '[aeě] ost ^(?:část|síť|paměť|oblast|věc|moc|myš|odpověď|úroveň|daň|ocel|sůl|krev|mez|řeč|tvář)',
        ),
        'Fem',
      ],
      [endingIn('[bdfghklmnprstv]'), 'Masc'],
    ],
    [
      [endingIn('á ou'), 'Fem'],
      [endingIn('ým? ého ému?'), 'Masc'],
    ],
  ),
  modifier: byDeclension([
    [/(?:ův|ov(?:[aouyěi]|ých|ými?))$/, 'ův ova ovo', /ův$/],
    // The lemma of a comparative is another word.
    [/(?<=[šč])í(?:ho|mu|mi|ch|m)?$/, 'í í í í'],
    // The stem of "čeští" is not that of "český".
    [/(?<![čš]t|[cřz])í$/, 'ý á é', /ý$/],
    [/í(?:ho|mu|mi|ch|m)?$/, 'í í í í', /[^ý]$/],
    [/(?:ého|ému|ými|ých|[ýé]m|ou|[ýáé])$/, 'ý á é'],
  ]),
  plurals: words('data metadata'),
};
