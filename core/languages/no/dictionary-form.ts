import { endingIn } from '../agreement.ts';
import { scandinavianRules } from '../families.ts';
import type { DictionaryFormRules } from '../language.ts';

export const dictionaryForm: Partial<DictionaryFormRules> = scandinavianRules({
  neuter: endingIn(
    `ment um eri tek system program verk kort bord felt navn format objekt prosjekt område språk miljø grensesnitt verktøy`,
  ),
  common: endingIn('ing het sjon tet er else isme ikk ur or anse ense'),
  neuterAdjectives: [
    [/(?:sk|ig|[te])$/, '$&'],
    [/en$/, 'ent'],
    [/([lmn])\1$/, '$1t'],
    [/[yåi]$/, '$&tt'],
  ],
});
