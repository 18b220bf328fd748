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
  const spellings = SPELLINGS.get(language) ?? [];
  return word
    .split(SEPARATORS)
    .map((piece) =>
      spellings.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), piece),
    )
    .join('')
    .replaceAll('’', "'");
}

/** A participle is not a variant of its verb here: "heating" and "heated" are different terms. */
function baseForm(
  { form, lemma, upos }: TermWord,
  word: string,
  isModifier: boolean,
  grammar: Grammar,
): string {
  const endsInS = word.endsWith('s');
  if (endsInS && /^\p{Lu}{2,}['’]?s$/u.test(form)) return word.replace(/['’]?s$/, '');
  const isEnglish = grammar.language === 'en';
  if (isEnglish && upos !== 'NOUN' && upos !== 'PROPN' && !(upos === 'VERB' && endsInS)) return word;
  const base = lemma === form ? word : lemma.toLowerCase();
  // Whether "graphics" in "graphics card" is a plural is a toss-up for a tagger.
  return isEnglish && isModifier && endsInS ? base.replace(/(?<=ic|ing)s$/, '') : base;
}

export type VariantKey = (words: readonly TermWord[]) => string;

/**
 * What the variants of a term share. It ignores inflection, case, hyphens, spaces, national spellings and
 * articles, and reads English "speed of rotation" as "rotation speed".
 */
export function variantKeyOf(grammar: Grammar): VariantKey {
  const spellings = new Map<string, string>();
  const spelling = (word: string): string =>
    spellings.get(word) ?? (spellings.set(word, respell(word, grammar.language)).get(word) as string);
  return (words) => {
    let key = '';
    let head = '';
    for (let i = 0; i < words.length; i++) {
      const lower = words[i].form.toLowerCase();
      if (i === 0 || i === words.length - 1 || !isLinkWord(lower, grammar)) {
        key += spelling(baseForm(words[i], lower, i < words.length - 1, grammar));
      } else if (lower === 'of') {
        head = key + head;
        key = '';
      } else if (grammar.prepositions.has(lower) && !SPANISH_OR_FRENCH_OF.test(lower)) {
        // "verre à vin" is not "verre de vin".
        key += ` ${lower.replace(/^aux?$/, 'à')} `;
      }
    }
    return key + head || words[0].form;
  };
}

/**
 * Sends a form to its partition. Unlike the variant key it depends on no tag or lemma, so a form has one home; it
 * reads only how each content word begins, so nearly all variants share theirs.
 */
export function routingHash(form: string, grammar: Grammar): number {
  let hash = 0;
  for (let start = 0, end = 0; end <= form.length; end++) {
    const code = end < form.length ? form.charCodeAt(end) : 0;
    const isInWord = code > 0x2019 || (code > 0x2d && code < 0x2010);
    if (isInWord) continue;
    const word = form.slice(start, end);
    start = end + 1;
    if (word.length < 2 || isLinkWord(word, grammar)) continue;
    let length = Math.min(word.length, 5);
    while (length > 0 && 'aeiosx'.includes(word[length - 1])) length--;
    hash += hashText(word.slice(0, Math.min(length, 4)));
  }
  return hash >>> 0;
}
