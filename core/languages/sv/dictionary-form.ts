import { endingIn } from '../agreement.ts';
import { scandinavianRules } from '../families.ts';
import type { DictionaryFormRules } from '../language.ts';

export const dictionaryForm: Partial<DictionaryFormRules> = scandinavianRules({
  neuter: endingIn(
    `ment um eri ande ende tek system program paket nät verk kort bord fält värde namn format objekt projekt minne läge fönster område gränssnitt alternativ språk kommando protokoll`,
  ),
  common: endingIn('ing het tion sion tet are else nad ism ik ur a or ans ens'),
  neuterAdjectives: [
    [/(?<=[^aeiouyåäö]|a)de?$/, 't'],
    [/(?<=[aeiouyåäö])d$/, 'tt'],
    [/(?<=[^aeiouyåäö])t$/, 't'],
    [/en$/, 'et'],
    [/[yåöi]$/, '$&tt'],
    [/[ae]$/, '$&'],
  ],
});
