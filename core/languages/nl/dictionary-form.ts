import { words } from '../../text/word-list.ts';
import { byEndings, endingIn } from '../agreement.ts';
import type { DictionaryFormRules } from '../language.ts';

const genderByEnding = byEndings([
  [
    endingIn(`je ment um isme sel systeem probleem programma schema bestand pakket apparaat formaat resultaat model
      proces project product object effect contract contact protocol net werk stuk punt veld beeld blad boek woord
      beleid gebied bedrijf gebruik beheer vermogen onderzoek gedrag verband niveau type kanaal signaal materiaal
      scherm venster station park paard been bit recht middel deel stelsel toestel adres geheugen nummer teken gewicht`),
    'Neut',
  ],
  [endingIn('ing heid tie sie teit ie iek uur ator er aar ine ode ade age ance ence ure ule'), 'Masc'],
]);

export const dictionaryForm: Partial<DictionaryFormRules> = {
  // Only a neuter noun takes a bare adjective.
  genderOf: (noun, modifiers) =>
    genderByEnding(noun, modifiers) ??
    (modifiers.some(({ form }) => !/(?:e|en|er)$/.test(form)) ? 'Neut' : undefined),
  modifier({ form, lemma, upos }, gender) {
    if (gender !== 'Neut' || !form.endsWith('e')) return gender && form;
    // A comparative's or participle's lemma is another word.
    if (upos === 'ADJ' && !/(?:[^e]ere|ste)$/.test(form)) return lemma;
    return /(?:end|eerd)e$/.test(form) ? form.slice(0, -1) : undefined;
  },
  plurals: words('gegevens kosten hersenen financiën'),
};
