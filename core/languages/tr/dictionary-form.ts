import type { InflectedWord } from '../../text/token.ts';
import type { Attestation, DictionaryFormRules } from '../language.ts';

const POSSESSIVE = /^(?:l[ae]r|s)?[ıiuü]$/;
const POSSESSIVE_AND_CASE = /^(?:l[ae]r|s)?[ıiuü](?:n[aeıiuü]n?|nd[ae](?:n|ki)?|yl[ae]|d[ıiuü]r)$/;
const SOFTENED: Record<string, string> = { k: 'ğ', p: 'b', ç: 'c', t: 'd' };
/** Each vowel, and the high one that a suffix takes after it. */
const HARMONY: Record<string, string> = {
  a: 'ı',
  â: 'ı',
  ı: 'ı',
  e: 'i',
  i: 'i',
  î: 'i',
  o: 'u',
  u: 'u',
  û: 'u',
  ö: 'ü',
  ü: 'ü',
};

const INFLECTION =
  /^(?:l[ae]r)?(?:s?[ıiuü]|[ıiuü]?[mn](?:[ıiuü]z)?)?(?:[ny]?[aeıiuü]|n?[ıiuü]n|n?[dt][ae]n?|y?l[ae])?(?:ki|[dt][ıiuü]r)?$/;
const VERBAL_NOUN = /^m[ae](?![kz]|d[ae]n$|l[ıi])/;

/** Treebanks give a derived noun the lemma of its root, but "sekme" and "içerik" are words of their own. */
export function lemmaOf({ form, lemma, upos }: Pick<InflectedWord, 'form' | 'lemma' | 'upos'>): string {
  if (form.startsWith('menü')) return 'menü';
  const suffixes = form.slice(lemma.length);
  if (!form.startsWith(lemma) || /['’]/.test(form)) return lemma;
  if (VERBAL_NOUN.test(suffixes)) return lemma + suffixes.slice(0, 2);
  if (upos !== 'NOUN') return lemma;
  let end = lemma.length;
  while (!INFLECTION.test(form.slice(end))) end++;
  return end === lemma.length ? lemma : form.slice(0, end).replace(/ğ$/, 'k');
}

/** The last letter of a stem may soften, and the apostrophe after a name is no part of its suffixes. */
function suffixesOf(noun: InflectedWord): string {
  return noun.form.slice(lemmaOf(noun).length).replace(/^['’]/, '');
}

/** In an izafet, "dosya sistemi", the modifier is bare and the head possessed. The endings tell more surely than tags. */
export function nounClass(noun: InflectedWord): 'N' | 'c' | 'i' | 'j' {
  const suffixes = suffixesOf(noun);
  if (suffixes === '') return 'N';
  if (POSSESSIVE.test(suffixes)) return 'i';
  return POSSESSIVE_AND_CASE.test(suffixes) ? 'j' : 'c';
}

function possessed(noun: InflectedWord, isAttested: Attestation): string {
  const [form, lemma] = [noun.form, lemmaOf(noun)];
  const singular = /^['’]?s?[ıiuü]/.exec(form.slice(lemma.length));
  if (singular) return form.slice(0, lemma.length) + singular[0];
  const vowel = HARMONY[[...lemma].findLast((letter) => letter in HARMONY) ?? 'e'];
  const last = lemma.slice(-1);
  if (last in HARMONY) return `${lemma}s${vowel}`;
  const [hard, soft] = [lemma + vowel, lemma.slice(0, -1) + (SOFTENED[last] ?? last) + vowel];
  // Loans may keep a hard consonant, or take a front vowel: "paketi", "kontrolü".
  const likely = last === 't' || lemma.length <= 3 ? [hard, soft] : [soft, hard];
  return [...likely, `${lemma}i`, `${lemma}ü`].find(isAttested) ?? likely[0];
}

export const dictionaryForm: Partial<DictionaryFormRules> = {
  head: (noun, isModifiedByNoun, isAttested) =>
    isModifiedByNoun && 'ij'.includes(nounClass(noun)) ? possessed(noun, isAttested) : lemmaOf(noun),
};
