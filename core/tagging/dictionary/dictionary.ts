import { capitalise } from '../casing.ts';

/** One way in which a dictionary accounts for a form. */
export interface Reading {
  /** The headword, which is most often the lemma. */
  stem: string;
  /** What stands before the headword: a prefix, or a compound's first part. */
  prefix: string;
  /** The name of the rule that made the form, or empty for the headword itself. */
  rule: string;
  /** The names of the headword's paradigms. They mean nothing to us: the models learn what each is worth. */
  flags: readonly string[];
}

/** A dictionary of word forms. Letter case counts. */
export interface Dictionary {
  readingsOf(form: string): Reading[];
  /** Undefined for what is not a headword. */
  flagsOf(headword: string): readonly string[] | undefined;
  /** The headword and all that its paradigms make of it, or nothing for what is not a headword. */
  formsOf(headword: string): string[];
}

/** What a dictionary says of a word, however it is capitalised. */
export interface Entry {
  readings: Reading[];
  /** Whether the readings are those of a common word, of a name, or of a compound's last part. */
  source: 'word' | 'name' | 'compound' | 'none';
  isAlsoName: boolean;
}

const NO_ENTRY: Entry = { readings: [], source: 'none', isAlsoName: false };

const SHORTEST_MODIFIER = 3;
const SHORTEST_HEAD = 4;
const LONGEST_HEAD = 20;

export function entryOf(lower: string, dictionary: Dictionary | undefined): Entry {
  if (!dictionary || !/\p{L}$/u.test(lower)) return NO_ENTRY;
  const readings = dictionary.readingsOf(lower);
  const names = dictionary.readingsOf(capitalise(lower));
  if (readings.length > 0) return { readings, source: 'word', isAlsoName: names.length > 0 };
  if (names.length > 0) {
    const lowered = names.map((reading) => ({ ...reading, stem: reading.stem.toLowerCase() }));
    return { readings: lowered, source: 'name', isAlsoName: true };
  }
  for (const start of headStarts(lower)) {
    const heads = dictionary.readingsOf(lower.slice(start));
    if (heads.length === 0) continue;
    const joined = heads.map((head) => ({ ...head, prefix: lower.slice(0, start) + head.prefix }));
    return { readings: joined, source: 'compound', isAlsoName: false };
  }
  return NO_ENTRY;
}

/** Where the last part of a compound may begin, the longest part first. */
function* headStarts(word: string): Generator<number> {
  const afterHyphen = word.lastIndexOf('-') + 1;
  if (afterHyphen > 0 && word.length - afterHyphen >= 3) yield afterHyphen;
  const first = Math.max(afterHyphen + SHORTEST_MODIFIER, word.length - LONGEST_HEAD);
  for (let start = first; start <= word.length - SHORTEST_HEAD; start++) yield start;
}
