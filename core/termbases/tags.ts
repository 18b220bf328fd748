import { primaryLanguage } from '../text/language-code.ts';

/** A code in the usual case of BCP 47, with all its subtags: "PT_br" is "pt-BR", and "deu" is "de". */
export function tagOf(code: string): string {
  const [first, ...subtags] = code
    .trim()
    .toLowerCase()
    .replace(/[-_]xx$/, '')
    .split(/[-_]/);
  const cased = subtags.map((subtag, index) => {
    if (subtags.slice(0, index).includes('x') || /\d/.test(subtag)) return subtag;
    if (subtag.length === 4) return subtag[0].toUpperCase() + subtag.slice(1);
    return subtag.length === 2 ? subtag.toUpperCase() : subtag;
  });
  // Two letters stay as they are, since Bokmål and Nynorsk share their data here but not their terms.
  return [first.length === 2 || first === 'fil' ? first : primaryLanguage(first), ...cased].join('-');
}
