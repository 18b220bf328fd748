import { hashText } from '../../hash.ts';
import type { TermWord } from '../candidate.ts';
import { type Grammar, isLinkWord } from '../grammar.ts';

/** Spellings that differ between countries or reforms, each rewritten to one of them. */
const SPELLINGS = new Map<string, [RegExp, string][]>(
  Object.entries({
    en: [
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
    fr: [
      [/œ/g, 'oe'],
      [/î/g, 'i'],
      [/^[éè]/, 'e'],
    ],
    nl: [
      [/ë/g, 'e'],
      [/ï/g, 'i'],
      [/(?<=[eu])k(?=t)/g, 'c'],
    ],
    de: [
      [/ß/g, 'ss'],
      [/ph(?=on|ot|ie$|ik$)|(?<=gra)ph/g, 'f'],
    ],
    pt: [[/(?<=[aeo])[cp](?=ç|t[oiraó])/g, '']],
    ja: [[/(?<=...)ー$/, '']],
  }),
);

const SEPARATORS = /[\s‐‑・-]+/;
const SPANISH_OR_FRENCH_OF = /^(?:d[eu'’]|de[sl]|d[oa]s?)$/;

function respell(word: string, language: string): string {
  let spelling = word;
  for (const [pattern, replacement] of SPELLINGS.get(language) ?? [])
    spelling = spelling.replace(pattern, replacement);
  return spelling;
}

/** A participle is not a variant of its verb here: "heating" and "heated" are different terms. */
function baseForm({ form, lemma, upos }: TermWord, isModifier: boolean, grammar: Grammar): string {
  if (/^\p{Lu}{2,}['’]?s$/u.test(form)) return form.replace(/['’]?s$/, '').toLowerCase();
  const word = form.toLowerCase();
  if (
    grammar.language === 'en' &&
    upos !== 'NOUN' &&
    upos !== 'PROPN' &&
    !(upos === 'VERB' && word.endsWith('s'))
  )
    return word;
  // Whether "graphics" in "graphics card" is a plural is a toss-up for a tagger.
  return grammar.language === 'en' && isModifier
    ? lemma.toLowerCase().replace(/(?<=ic|ing)s$/, '')
    : lemma.toLowerCase();
}

/**
 * What the variants of a term share. It ignores inflection, case, hyphens, spaces, national spellings and
 * articles, and reads English "speed of rotation" as "rotation speed".
 */
export function variantKey(words: readonly TermWord[], grammar: Grammar): string {
  let key = '';
  let head = '';
  for (const [i, word] of words.entries()) {
    const lower = word.form.toLowerCase();
    if (i === 0 || i === words.length - 1 || !isLinkWord(lower, grammar)) {
      for (const piece of baseForm(word, i < words.length - 1, grammar).split(SEPARATORS))
        key += respell(piece, grammar.language);
    } else if (lower === 'of') {
      [head, key] = [key + head, ''];
    } else if (grammar.prepositions.has(lower) && !SPANISH_OR_FRENCH_OF.test(lower)) {
      // "verre à vin" is not "verre de vin".
      key += ` ${lower.replace(/^aux?$/, 'à')} `;
    }
  }
  return (key + head).replaceAll('’', "'") || words[0].form;
}

/**
 * Sends a form to its partition. Unlike the variant key it depends on no tag or lemma, so a form has one home; it
 * reads only how each content word begins, so nearly all variants share theirs.
 */
export function routingHash(form: string, grammar: Grammar): number {
  let hash = 0;
  for (const word of form.split(/[\s‐‑'’-]/)) {
    if (word.length > 1 && !isLinkWord(word, grammar))
      hash += hashText(
        word
          .slice(0, 5)
          .replace(/[aeiosx]+$/, '')
          .slice(0, 4),
      );
  }
  return hash >>> 0;
}
