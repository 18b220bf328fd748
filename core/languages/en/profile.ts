import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { WESTERN_PLURALS } from '../families.ts';
import type { VariantRules } from '../language.ts';
import { GENERAL_WORDS } from './general-words.ts';

/** A participle is not a variant of its verb: "heating" and "heated" are different terms. */
const baseForm: VariantRules['baseForm'] = ({ form, lemma, upos }, isModifier) => {
  const endsInS = form.endsWith('s');
  if (upos !== 'NOUN' && upos !== 'PROPN' && !(upos === 'VERB' && endsInS)) return form;
  // Whether "graphics" in "graphics card" is a plural is a toss-up for a tagger.
  return isModifier && endsInS ? lemma.replace(/(?<=ic|ing)s$/, '') : lemma;
};

export const en = defineLanguage({
  code: 'en',
  negators: words("not non no without cannot n't never neither nor"),
  isWidespread: true,
  conventions: conventions({
    abbreviations: `approx apr assn aug ave blvd bros capt ch col dec dept ed eds eqs esp est feb gen gov govt hon
      incl jan jul jun lt messrs mt nov oct resp rep rev sen sep sept sgt sr subsp univ viz`,
    sentenceOpeners: `A After All Also Although An And As At Both But By Each For He Here However If In It Its
      Moreover Most On Our She Since Some Such That The Their There Therefore These They This Those
      Thus To We What When While You`,
    enclitic: /(?:n['’]t|['’](?:s|d|m|ll|re|ve))$/i,
    clipped: /^['’](?:s|d|m|ll|re|ve)$/i,
  }),
  tagger: { kind: 'model', training: ['ewt-ud-train', 'ewt-ud-dev', 'pud-ud-test'], test: ['ewt-ud-test'] },
  functionWords:
    words(`the of and to in is a for that with on as are by be this it or from an at not which you if can
      will was were has have all any when your should must`),
  neverNouns: words('the and with from this that which you your of'),
  quantifiers: words('other such many much more most few fewer less least several same own various'),
  grammar: {
    // After Justeson and Katz (1995).
    phrase: /(?:[ANGL]|N9)*N[L9]?|[ANG]+G|[AN]{1,2}pA?N{1,2}|Ns[AN]?N|[AG]A/,
    prepositions: words('of'),
  },
  definitionCues: {
    articles: words('a an the'),
    copula: 'is|are',
    meaning: 'means|denotes|refers? to|stands for|(?:is|are|can be) defined as',
    beforeName: '(?:is|are) (?:also |often |usually )?(?:called|termed|known as|referred to as)',
  },
  wordOrder: 'head-final',
  compoundLinks: [],
  variants: {
    spellings: [
      [/(?<=..[iy])s(?=e[drs]?$|ing$|ation|able$)/, 'z'],
      [/(?<=^..+[^aeiou]|avi)our(?=$|al|ed|ing|ite|able|hood)/, 'or'],
      [/(?<=..[bt])re$/, 'er'],
      [/(?<=^h|.[^aeiou])ae(?=[^aeiou].)|(?<=^f?|rrh)oe(?=[adst].?)/, 'e'],
      [/(?<=..e)ll(?=ing$|ed$|er$)/, 'l'],
      [/(?<=..l)ogue$/, 'og'],
      [/(?<=^(?:lic|def|off))ence$/, 'ense'],
      [/(?<=gram)me$/, ''],
      [/sulph/, 'sulf'],
    ],
    baseForm,
    invertingPrepositions: words('of'),
    missedEndings: WESTERN_PLURALS,
  },
  dictionaryForm: {
    plurals: words(`graphics physics mathematics electronics mechanics dynamics aerodynamics thermodynamics
    kinetics kinematics optics acoustics hydraulics pneumatics robotics genetics genomics economics ergonomics
    logistics linguistics semantics analytics ethics politics statistics diagnostics data metadata goods earnings
    savings premises proceeds customs rights`),
  },
  stemmer: 'english',
  reference: { source: 'language-en', hasPhrases: true, hasVectors: true },
  generalWords: GENERAL_WORDS,
});
