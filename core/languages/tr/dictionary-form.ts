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

/** The last letter of a stem may soften, and the apostrophe after a name is no part of its suffixes. */
function suffixesOf({ form, lemma }: InflectedWord): string {
  return form.slice(lemma.length).replace(/^['’]/, '');
}

/** In an izafet, "dosya sistemi", the modifier is bare and the head possessed. The endings tell more surely than tags. */
export function nounClass(noun: InflectedWord): 'N' | 'c' | 'i' | 'j' {
  const suffixes = suffixesOf(noun);
  if (suffixes === '') return 'N';
  if (POSSESSIVE.test(suffixes)) return 'i';
  return POSSESSIVE_AND_CASE.test(suffixes) ? 'j' : 'c';
}

function possessed(noun: InflectedWord, isAttested: Attestation): string {
  const { form, lemma } = noun;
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
    isModifiedByNoun && 'ij'.includes(nounClass(noun)) ? possessed(noun, isAttested) : noun.lemma,
};
