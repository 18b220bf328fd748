import type { BothSides } from './bitext.ts';

/** Only labels and short messages have access keys. */
const LONGEST_LABEL = 120;

/** A word with a marker before one of its letters: "_Open", "E&xit", "dri~ve", "l'_image". */
const MARKED_WORD =
  /(?<=^|[\s"'’«“„(>/-])(\p{L}*)([&_~])(\p{L}[\p{L}\p{M}]*)(?=$|[\s"'’»”“)<…:,?!-]|\.(?!\w))/gu;
/** Scripts that have no letter to underline add one: "開く(&O)". */
const ADDED_KEY = / ?[(（][&_~][A-Za-z\d][)）]/g;

/** A marker at the start of a word is a key in any text. */
const LEADING_MARKER = /(?<=^|\s)[&_~](?=\p{L}+(?:[\s.:,?!]|$))/gu;

/** Without the access keys that can be told with no translation to compare: "&Open", "開く(&O)". */
export function withoutObviousAccessKeys(text: string): string {
  return text.replace(ADDED_KEY, '').replace(LEADING_MARKER, '');
}

function markedWord(text: string): RegExpMatchArray | undefined {
  if (text.length > LONGEST_LABEL) return undefined;
  const [word, another] = text.matchAll(MARKED_WORD);
  return another ? undefined : word;
}

/** "R&D" and `file_name` have the same shape as access keys. A translation copies them, and moves a key. */
function isAccessKey([word, before, marker, after]: RegExpMatchArray, other: string): boolean {
  if (before === '') return marker !== '_' || !other.includes(word) || /^\p{Lu}\p{Ll}/u.test(after);
  if (/^\p{Lu}/u.test(after))
    return !other.includes(word) && /[&_~]\p{L}/u.test(other) && !markedAcronym(other);
  if (/^\p{Lu}\p{Ll}*$/u.test(before)) return true;
  const isTranslatedName =
    marker === '_' && before.length > 2 && after.length > 3 && /\p{L}{3}_\p{L}{3}/u.test(other);
  if (isTranslatedName) return false;
  return other === '' ? marker !== '_' || before.length === 1 : !other.includes(word);
}

function markedAcronym(text: string): boolean {
  return /\p{Lu}[&_]\p{Lu}/u.test(text);
}

/** A label without the marker of its access key. `other` is its translation, or its source, if there is one. */
export function withoutAccessKey(text: string, other = ''): string {
  if (!/[&_~]/.test(text)) return text;
  const plain = text.replace(ADDED_KEY, '');
  const word = plain === text ? markedWord(text) : undefined;
  const unmarked =
    word && isAccessKey(word, other) ? text.replace(MARKED_WORD, `${word[1]}${word[3]}`) : plain;
  return unmarked === text ? text : unmarked.replace(' && ', ' & ');
}

export function withoutAccessKeys([source, target]: BothSides<string>): BothSides<string> {
  return [withoutAccessKey(source, target), withoutAccessKey(target, source)];
}
