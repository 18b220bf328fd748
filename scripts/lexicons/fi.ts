import { stemsOf } from './fi-stems.ts';
import { harmonised, StemList, wordListLines } from './stem-list.ts';

// After Karlsson (1999).
const CLITIC = '(?:kin|kAAn|kO|hAn|pA){0,2}';
const POSSESSIVE = '(?:ni|si|nsA|mme|nne)';
/** What may follow a case ending. */
const AFTER = `(?:${POSSESSIVE}|An|en)?${CLITIC}`;
const LOCAL = 'nA|ssA|stA|llA|ltA|lle|ttA|ks[ie]';
const SINGULAR = `(?:(?:${LOCAL}|t?A)${AFTER}|(?:h?V|see)(?:n|${POSSESSIVE})${CLITIC}|(?:n|t|${POSSESSIVE})${CLITIC})`;
const PLURAL = `(?:(?:i(?:${LOCAL}|ne|t?A)|jA)${AFTER}|(?:i(?:e|de|tte|h?i|sii)?|je)(?:n|${POSSESSIVE})${CLITIC})`;
const CONSONANT = `(?:tA${AFTER}|te(?:n|${POSSESSIVE})${CLITIC})`;
const declined = (consonants: string) => `${consonants}(?:A${CLITIC}|A${SINGULAR}|${PLURAL})`;
const PERSON = `(?:n|t|mme|tte|vAt)?${CLITIC}`;
const INFINITIVE = `(?:A|Akse${AFTER}|en|essA${AFTER})${CLITIC}`;
const PAST_PARTICIPLE = `(?:Ut${CLITIC}|Utta|ee${SINGULAR}|e${PLURAL})`;
const IMPERATIVE = 'k(?:AA(?:mme)?|OO[nt]|O)';
const ENDINGS = {
  h: CLITIC,
  s: SINGULAR,
  p: PLURAL,
  c: CONSONANT,
  // The comparative, the adverb and the superlative.
  a: `mpi${CLITIC}|${declined('m[mp]')}|sti${CLITIC}`,
  b: `in${CLITIC}|intA|${declined('im[mp]')}`,
  f: `(?:V|isi|ne)?${PERSON}|${INFINITIVE}|${IMPERATIVE}`,
  g: `${declined('[vm]')}|n${PAST_PARTICIPLE}`,
  i: `i(?:si)?${PERSON}`,
  k: `t?[tdlnr](?:${INFINITIVE}|A${CLITIC}|AAn${CLITIC}|iin${CLITIC}|Aisi(?:in)?)|t?${IMPERATIVE}`,
  q: `n?[nlrs]${PAST_PARTICIPLE}|t?tU(?:${CLITIC}|${SINGULAR}|${PLURAL})|${declined('t?tAv')}`,
};
const HARMONY = { A: 'aä', O: 'oö', U: 'uy', V: 'aeiouyäö' };

/** Kotus's word list of contemporary Finnish. It gives a compound no class, and we read those by their last part. */
export function buildStems(): StemList {
  const list = new StemList(
    Object.fromEntries(
      Object.entries(ENDINGS).map(([kind, pattern]) => [kind, harmonised(pattern, HARMONY)]),
    ),
  );
  for (const line of wordListLines('nykysuomensanalista2024.txt').slice(1)) {
    const [word] = line.split(/[,\t]/);
    if (!/^\p{L}[\p{L}-]*\p{L}$/u.test(word)) continue;
    const partsOfSpeech = line.slice(word.length).match(/[a-z]{5,}/g) ?? [];
    const classes = Array.from(line.replace(/^[^,\t]*[,\t]\d*/, '').matchAll(/(\d+)(?:\*([A-M]))?/g));
    for (const name of partsOfSpeech.map((each) => each.slice(0, 4))) {
      if (classes.length > 0 || name !== 'subs') list.add(word, 'h', word, name);
      for (const [, number, gradation] of classes) addStems(list, word, name, Number(number), gradation);
    }
  }
  return list;
}

function addStems(
  list: StemList,
  word: string,
  name: string,
  number: number,
  gradation: string | undefined,
): void {
  const isVerb = number >= 52;
  // A noun that has only a plural is listed in it.
  const isPlural = !isVerb && word.endsWith('t') && ![5, 6, 22, 43, 44, 46, 47].includes(number);
  if (isPlural) {
    list.add(word.slice(0, -1), 'sp', word, name);
    list.add(word.slice(0, -2), 'pc', word, name);
    return;
  }
  const stems = stemsOf(word, number, gradation);
  if (!stems) return;
  const [vowel, beforeI, consonant] = isVerb
    ? ['fg', 'i', 'kq']
    : name === 'adje'
      ? ['sa', 'pb', 'c']
      : ['s', 'p', 'c'];
  for (const stem of stems.vowel) list.add(stem, vowel, word, name);
  for (const stem of stems.beforeI) list.add(stem, beforeI, word, name);
  for (const stem of stems.consonant) list.add(stem, consonant, word, name);
  if (!isVerb) return;
  // Every verb has a noun in -minen, of its strong stem.
  const action = `${stems.vowel.reduce((a, b) => (b.length > a.length || /^(6[67]|7[2-5])$/.test(`${number}`) ? b : a))}mi`;
  list.add(`${action}nen`, 'h', `${action}nen`, 'subs');
  list.add(`${action}se`, 's', `${action}nen`, 'subs');
  list.add(`${action}s`, 'pc', `${action}nen`, 'subs');
}
