// The many spellings of a term's status, type, part of speech and gender in real termbases.
import type { Upos } from '../text/token.ts';
import type { TermStatus } from './entry.ts';

/** "Part_of-Speech", "partOfSpeech" and "part of speech" have one key. */
export function nameKey(name: string): string {
  return name
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '');
}

/** Looks a value up by any of its spellings, which are given as keys between spaces. */
export function vocabulary<Value extends string>(
  spellings: Record<Value, string>,
): (text: string) => Value | undefined {
  const values = new Map<string, Value>();
  for (const value of Object.keys(spellings) as Value[])
    for (const key of [nameKey(value), ...spellings[value].split(/\s+/)]) if (key) values.set(key, value);
  return (text) => (text.length > 60 ? undefined : values.get(nameKey(text)));
}

const plainStatus = vocabulary<TermStatus>({
  preferred: 'bevorzugt vorzugsbenennung privilegie prefere preferido preferente preferito voorkeur',
  admitted:
    'allowed permitted erlaubt zugelassen zulassig admis autorise admitido permitido ammesso toegestaan',
  forbidden: `deprecated nonterm donotuse dontuse prohibited banned blacklisted verboten interdit proscrit prohibido
    proibido vietato verboden`,
});

/** These say more than the status that they come to. */
const finerStatus = vocabulary<TermStatus>({
  preferred: 'standardized standardised recommended legal regulated normalise recommande',
  admitted: 'acceptable tolerated',
  forbidden: `superseded notrecommended obsolete outdated rejected avoid notallowed notapproved abgelehnt veraltet
    nichtverwenden deconseille aeviter desuet rejete obsoleto desaconsejado verouderd`,
});

const withoutSuffix = (text: string): string =>
  text.replace(/(?<!^non[- ]?) ?term(-admn-sts)?$|-admn-sts$/i, '');

export function statusNamed(text: string): TermStatus | undefined {
  return plainStatus(withoutSuffix(text)) ?? finerStatus(withoutSuffix(text));
}

/** Whether a spelling, such as "superseded", is worth keeping beside its status. */
export function isFinerStatus(text: string): boolean {
  return !plainStatus(withoutSuffix(text)) && finerStatus(withoutSuffix(text)) !== undefined;
}

export const typeNamed = vocabulary({
  fullForm: 'full vollform langform',
  acronym: 'akronym acronyme sigle',
  abbreviation: 'abbrev abbr abkurzung',
  shortForm: 'short kurzform',
  variant: 'variante',
  phrase: '',
});

export const partOfSpeechNamed = vocabulary({
  noun: 'n nom substantiv substantive sustantivo',
  properNoun: 'propn propername',
  verb: 'v verbe verbo',
  adjective: 'adj adjectif adjektiv adjetivo',
  adverb: 'adv adverbe adverbio',
  other: '',
});

export function partOfSpeechOf(upos: Upos | null | undefined): string | undefined {
  return upos ? (partOfSpeechNamed(upos) ?? 'other') : undefined;
}

export const genderNamed = vocabulary({
  masculine: 'm masc masculin maskulin maskulinum masculino',
  feminine: 'f fem feminin femininum femenino',
  neuter: 'n nt neut neutre neutrum neutral',
});

const answer = vocabulary({
  yes: 'y true 1 x oui ja si sim vrai wahr',
  no: 'n false 0 non nein nee nao faux falsch',
});

export function booleanNamed(text: string): boolean | undefined {
  const value = answer(text);
  return value && value === 'yes';
}
