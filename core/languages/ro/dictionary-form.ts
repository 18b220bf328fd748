import type { TermWord } from '../../text/token.ts';
import { words } from '../../text/word-list.ts';
import { byDeclension, byEndings, endingIn } from '../agreement.ts';
import type { DictionaryFormRules } from '../language.ts';

/** How a feminine adjective differs from its lemma. */
const FEMININES = [
  [/os$/, 'oasă'],
  [/(?<=t|ri)or$/, 'oare'],
  [/esc$/, 'ească'],
  [/iu$/, 'ie'],
  [/ou$/, 'ouă'],
  [/e$/, 'e'],
  [/u?$/, 'ă'],
] as const;

const declined = byDeclension([[/(?<=[aiu])(?:t[ăe]?|ți)$/, 't tă t']]);

/** A loan takes its article and plural after a hyphen, which lemmatisers leave: "firmware-ul". */
export function lemmaOf({ form, lemma }: Pick<TermWord, 'form' | 'lemma'>): string {
  const bare = form.replace(/-(?:ul(?:ui)?|uri(?:le|lor)?)$/, '');
  return bare === form ? lemma : bare;
}

export const dictionaryForm: Partial<DictionaryFormRules> = {
  head: lemmaOf,
  // A neuter noun is masculine in the singular.
  genderOf: byEndings([
    [endingIn('nume ^(?:frate|perete|munte|dinte|părinte|sânge|lapte|pește|spate)'), 'Masc'],
    [endingIn('[ăea] ^zi'), 'Fem'],
    [/./, 'Masc'],
  ]),
  modifier(word, gender, isAttested) {
    if (gender === 'Plur') return word.form;
    if (word.upos !== 'ADJ') return declined(word, gender);
    if (gender !== 'Fem') return word.lemma;
    const [ending, feminine] = FEMININES.find(([ending]) => ending.test(word.lemma)) ?? FEMININES[0];
    const form = word.lemma.replace(ending, feminine);
    return isAttested(form) || /(?:ic|al|at|iv|bil|ar)ă$/.test(form) ? form : undefined;
  },
  plurals: words('date metadate'),
};
