import type { TermWord } from '../../text/token.ts';
import { byDeclension, byEndings, endingIn } from '../agreement.ts';
import type { DictionaryFormRules } from '../language.ts';

export const MODIFIER_ENDING = /(?:i?(?:ego|emu|ej|[aąe])|[iy](?:ch|mi?)?)$/;

/** "Data" is an adjective in form, and has no singular. */
const DATA = /(?<=^(?:meta)?dan)(?:e|ych|ymi)$/;

const VERBAL_NOUN = /(?<=[nc])i(?:e|a|u|em|om|ami|ach)$/;

/** Treebanks give a verbal noun the lemma of its verb: "formatowanie" is not "formatować". */
export function lemmaOf({ form, lemma, upos }: Pick<TermWord, 'form' | 'lemma' | 'upos'>): string {
  if (upos !== 'NOUN') return lemma;
  if (form === 'menu') return form;
  if (DATA.test(form)) return form.replace(DATA, 'e');
  const isVerbal = VERBAL_NOUN.test(form) || form.endsWith('ń');
  if (!isVerbal || !/(?:[aąiy]ć|(?<!si)eć)$/.test(lemma) || lemma === 'postać') return lemma;
  return form.replace(VERBAL_NOUN, 'ie').replace(/ń$/, 'nie');
}

const genderByEnding = byEndings(
  [
    [endingIn('[oeę] [ie]um menu'), 'Neut'],
    [endingIn('[^nc]y drzwi'), 'Plur'],
    [endingIn('ista [aoy]wca dca'), 'Masc'],
    [
      endingIn(
        'a ość ęć ^(?:sieć|część|rzecz|moc|pomoc|mysz|oś|sól|stal|krew|postać|gałąź|odpowiedź|krawędź|przestrzeń)',
      ),
      'Fem',
    ],
    [endingIn('[bdfghjkłmnprstw] [^sc]z'), 'Masc'],
  ],
  [
    [endingIn('[aą] ej'), 'Fem'],
    [endingIn('[yi]m? ego emu'), 'Masc'],
  ],
);

export const dictionaryForm: Partial<DictionaryFormRules> = {
  head: lemmaOf,
  genderOf: (noun, modifiers) =>
    DATA.test(noun.form) ? 'Plur' : genderByEnding({ ...noun, lemma: lemmaOf(noun) }, modifiers),
  modifier: byDeclension([
    [/(?<=[kg])(?:[aą]|i(?:ego|emu|ej|e|ch|mi?)?)$/, 'i a ie ie'],
    [/(?<=[nw])i$/, 'y a e e', /[^i]$/],
    [/i(?:ego|emu|ej|[aąe]|ch|mi?)?$/, 'i ia ie ie'],
    // The stem of "polscy" is not that of "polski".
    [/(?<!s[ck])(?:ego|emu|ej|[aąe]|y(?:ch|mi?)?)$/, 'y a e e'],
  ]),
};
