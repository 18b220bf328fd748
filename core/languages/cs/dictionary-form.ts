import type { WordType } from '../../text/token.ts';

type Word = Pick<WordType, 'form' | 'lemma' | 'tag'>;

/** What becomes of a masculine adjective's ending in the feminine and the neuter. Soft ones, in -í, stay. */
const ENDINGS: [masculine: string, feminine: string, neuter: string][] = [
  ['ý', 'á', 'é'],
  ['í', 'í', 'í'],
  ['ův', 'ova', 'ovo'],
  ['in', 'ina', 'ino'],
];

/**
 * A Czech term as a dictionary lists it: its first noun, and the adjectives before it, in the nominative singular.
 * "pražskou burzu" gives "pražská burza". It needs Prague tags, and returns any other words as they are.
 */
export function czechCitationForm<Term extends Word>(words: readonly Term[]): readonly Term[] {
  const head = words.findIndex(({ tag }) => !/^A[AGMU].{13}$/.test(tag));
  if (head < 0) return words.map((word) => reworded(word, agreeing(word, 'M') ?? word.form));
  const [, gender, number] = /^NN([MIFN])([SP])[1-7].{9}[^8]$/.exec(words[head]?.tag ?? '') ?? [];
  // A noun such as "noviny" has no singular, and a name such as "Čelákovice" may have none.
  const mayLackSingular = number === 'P' && head > 0 && /y$|^\p{Lu}/u.test(words[head]?.lemma ?? '');
  if (!gender || mayLackSingular || isFollowedByAgreement(words.slice(head))) return words;

  const forms = [...words.slice(0, head).map((word) => agreeing(word, gender)), words[head].lemma];
  if (forms.includes(undefined)) return words;
  return words.map((word, i) => reworded(word, forms[i] ?? word.form));
}

/** Whether a name or an adjective after the noun agrees with it, and so would have to change too. */
function isFollowedByAgreement([noun, ...rest]: Word[]): boolean {
  if (rest.length === 0 || !/^[NA]/.test(rest[0].tag)) return false;
  if (rest.every(({ tag }) => tag.startsWith('A'))) return true;
  return rest[0].tag[4] === noun.tag[4] && /^\p{Lu}/u.test(rest[0].form);
}

function agreeing({ lemma, tag }: Word, gender: string): string | undefined {
  const endings = ENDINGS.find(([masculine]) => lemma.endsWith(masculine));
  // The lemma of a comparative or superlative is another word.
  if (!endings || /^.{9}[23]/.test(tag)) return undefined;
  const [masculine, feminine, neuter] = endings;
  return lemma.slice(0, -masculine.length) + ({ F: feminine, N: neuter }[gender] ?? masculine);
}

/** A form that keeps the capital of the one it replaces. */
function reworded<Term extends Word>(word: Term, form: string): Term {
  if (form.toLowerCase() === word.form.toLowerCase()) return word;
  const isCapital = /^\p{Lu}/u.test(word.form);
  return { ...word, form: isCapital ? form[0].toUpperCase() + form.slice(1) : form };
}
