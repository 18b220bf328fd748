import { endingIn } from '../agreement.ts';
import { scandinavianRules } from '../families.ts';
import type { DictionaryFormRules } from '../language.ts';

export const dictionaryForm: Partial<DictionaryFormRules> = scandinavianRules({
  neuter: endingIn(
    `ment um eri tek system program værk kort bord felt navn format objekt projekt område sprog miljø drev modul`,
  ),
  common: endingIn('ing hed tion sion tet er else isme ik ur or ans ens'),
  neuterAdjectives: [
    [/(?:sk|[te])$/, '$&'],
    [/en$/, 'ent'],
  ],
});
