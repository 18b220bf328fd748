import { emptyIndex, numberIn, type StringIndex } from '../../collections/string-index.ts';
import { WORD_COUNTS } from '../../terms/candidate.ts';
import { countsAt } from './counts.ts';
import type { Generality } from './general-words.ts';
import type { Stem, Word } from './word.ts';

/** Words or stems as numbers, so that a task makes objects only of those that it meets. */
export interface StoredEntries {
  index: StringIndex;
  /** End to end. */
  texts: string;
  /** Where each one's text begins, followed by the length of all. */
  starts: Uint32Array;
  /** A row for each. */
  numbers: Float64Array;
}

export interface StoredWords {
  stems: StoredEntries;
  words: StoredEntries;
  /** The numbers of all words' parts, end to end. */
  parts: Uint32Array;
}

const STEM_FIELDS = WORD_COUNTS.length + 6;
const WORD_FIELDS = 9;
const GENERALITIES: Generality[] = [undefined, 'noun', 'modifier', 'relative'];

function entriesOf(items: readonly { text: string }[], fields: number): StoredEntries {
  const index = emptyIndex();
  const starts = new Uint32Array(items.length + 1);
  for (const { text } of items) starts[numberIn(index, text) + 1] = starts[index.size - 1] + text.length;
  const texts = items.map(({ text }) => text).join('');
  return { index, texts, starts, numbers: new Float64Array(fields * items.length) };
}

export function storeWords(allWords: readonly Word[], allStems: readonly Stem[]): StoredWords {
  const stems = entriesOf(allStems, STEM_FIELDS);
  let at = 0;
  for (const { counts, uses, probability, asModifier, asHead } of allStems) {
    for (const name in counts) stems.numbers[at++] = counts[name as keyof typeof counts];
    stems.numbers[at++] = uses;
    stems.numbers[at++] = probability;
    stems.numbers[at++] = asModifier.types;
    stems.numbers[at++] = asModifier.tokens;
    stems.numbers[at++] = asHead.types;
    stems.numbers[at++] = asHead.tokens;
  }
  const words = entriesOf(allWords, WORD_FIELDS);
  const parts: number[] = [];
  at = 0;
  for (const word of allWords) {
    words.numbers[at++] = parts.length;
    for (const { text } of word.parts) parts.push(numberIn(words.index, text));
    words.numbers[at++] = parts.length;
    words.numbers[at++] = word.probability;
    words.numbers[at++] = numberIn(stems.index, word.stem.text);
    words.numbers[at++] = GENERALITIES.indexOf(word.generality);
    words.numbers[at++] = word.ownSpecificity;
    words.numbers[at++] = word.specificity;
    words.numbers[at++] = word.topicality;
    words.numbers[at++] = Number(word.hasVector);
  }
  return { stems, words, parts: new Uint32Array(parts) };
}

function textAt({ texts, starts }: StoredEntries, row: number): string {
  return texts.slice(starts[row], starts[row + 1]);
}

export function stemAt({ stems }: StoredWords, row: number, text: string): Stem {
  const { numbers } = stems;
  let at = row * STEM_FIELDS + WORD_COUNTS.length;
  return {
    text,
    counts: countsAt(numbers, row * STEM_FIELDS),
    uses: numbers[at++],
    probability: numbers[at++],
    asModifier: { types: numbers[at++], tokens: numbers[at++] },
    asHead: { types: numbers[at++], tokens: numbers[at++] },
  };
}

/** Its stem and its parts come from `shared`, since those of other words may be the same. */
export function wordAt(
  { stems, words, parts }: StoredWords,
  row: number,
  { text, counts }: Pick<Word, 'text' | 'counts'>,
  shared: { word(text: string): Word; stem(text: string): Stem },
): Word {
  const { numbers } = words;
  let at = row * WORD_FIELDS + 2;
  const own: Word[] = [];
  for (let part = numbers[at - 2]; part < numbers[at - 1]; part++)
    own.push(shared.word(textAt(words, parts[part])));
  return {
    text,
    counts,
    probability: numbers[at++],
    stem: shared.stem(textAt(stems, numbers[at++])),
    parts: own,
    generality: GENERALITIES[numbers[at++]],
    ownSpecificity: numbers[at++],
    specificity: numbers[at++],
    topicality: numbers[at++],
    hasVector: numbers[at++] === 1,
  };
}
