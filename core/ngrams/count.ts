import { StringNumbering } from '../collections/string-numbering.ts';
import { compareText } from '../text/compare.ts';
import { type Extensions, Refiner, type Windows } from './refiner.ts';
import { advanceOf, lengthOf, type NgramPart, opensText } from './shuffle.ts';
import { encodeLines, type NgramTable } from './table.ts';

/** A partition's words, numbered in code point order. */
interface Vocabulary extends Pick<NgramTable, 'lines' | 'starts'> {
  size: number;
  /** For each part, the number here of each of its words. */
  renumberings: Uint32Array[];
}

const SPACE = 32;

/**
 * Counts one partition: every unigram, and the longer n-grams seen at least `minCount` times.
 * The parts must come in shard order.
 */
export function countNgrams(parts: NgramPart[], maxN: number, minCount: number): NgramTable[] {
  const vocabulary = vocabularyOf(parts);
  const tables = [countUnigrams(parts, vocabulary)];
  const refiner = new Refiner(gatherWindows(parts, vocabulary), vocabulary.size, minCount);
  let shorter: NgramTable | undefined;
  for (let n = 1; n <= maxN; n++) {
    shorter = spell(n, refiner.refine(), shorter, vocabulary);
    if (n > 1) tables.push(shorter);
  }
  return tables;
}

function vocabularyOf(parts: NgramPart[]): Vocabulary {
  const numbering = new StringNumbering();
  const renumberings = parts.map(({ words }) => {
    const numbers: number[] = [];
    for (let from = 0, to = words.indexOf('\n'); to >= 0; from = to + 1, to = words.indexOf('\n', from))
      numbers.push(numbering.numberOf(words, from, to));
    return new Uint32Array(numbers);
  });
  // The built-in order is quicker, and differs only from surrogates on.
  const isPlain = !parts.some(({ words }) => /[\ud800-\udfff]/.test(words));
  const sorted = numbering.strings.toSorted(isPlain ? undefined : compareText);
  const ranks = new Uint32Array(sorted.length);
  for (let rank = 0; rank < sorted.length; rank++) ranks[numbering.find(sorted[rank])] = rank;
  for (const numbers of renumberings) for (let i = 0; i < numbers.length; i++) numbers[i] = ranks[numbers[i]];
  return { ...encodeLines(sorted), size: sorted.length, renumberings };
}

function countUnigrams(parts: NgramPart[], vocabulary: Vocabulary): NgramTable {
  const frequencies = new Uint32Array(vocabulary.size);
  const documents = new Uint32Array(vocabulary.size);
  const lastSplitText = new Array<string | null>(vocabulary.size).fill(null);
  parts.forEach(({ unigrams, splitText }, index) => {
    for (let i = 0; i < unigrams.length; i += 3) {
      const word = vocabulary.renumberings[index][unigrams[i]];
      frequencies[word] += unigrams[i + 1];
      if (splitText === null || lastSplitText[word] !== splitText) documents[word] += unigrams[i + 2];
      lastSplitText[word] = splitText;
    }
  });
  const words = [...frequencies.keys()].filter((word) => frequencies[word] > 0);
  const [ownFrequencies, ownDocuments] = [frequencies, documents].map((all) =>
    words.map((word) => all[word]),
  );
  return spell(
    1,
    { stems: [], words, frequencies: ownFrequencies, documents: ownDocuments },
    undefined,
    vocabulary,
  );
}

function gatherWindows(parts: NgramPart[], { renumberings, size }: Vocabulary): Windows {
  const count = parts.reduce((sum, part) => sum + part.windows.length, 0);
  const words = new (size <= 0x10000 ? Uint16Array : Uint32Array)(
    parts.reduce((sum, { tokens }) => sum + tokens.length, 0),
  );
  const windows = new Uint32Array(count);
  const texts = new Uint32Array(count);
  let [text, window, first] = [0, 0, 0];
  let lastSplitText: string | null = null;
  for (const [index, part] of parts.entries()) {
    if (part.windows.length === 0) continue;
    if (part.splitText !== null && part.splitText === lastSplitText) text--;
    lastSplitText = part.splitText;
    for (let i = 0, start = first; i < part.windows.length; i++, window++) {
      if (opensText(part.windows[i])) text++;
      start += advanceOf(part.windows[i]);
      windows[window] = 8 * start + lengthOf(part.windows[i]) - 1;
      texts[window] = text;
    }
    renumber(part.tokens, renumberings[index], words.subarray(first));
    first += part.tokens.length;
  }
  return { words, windows, texts, ends: [count] };
}

function renumber(tokens: NgramPart['tokens'], numbers: Uint32Array, into: Windows['words']): void {
  for (let i = 0; i < tokens.length; i++) into[i] = numbers[tokens[i]];
}

function spell(
  n: number,
  { stems, words, frequencies, documents }: Extensions,
  shorter: NgramTable | undefined,
  vocabulary: Vocabulary,
): NgramTable {
  const starts = new Uint32Array(words.length + 1);
  for (let i = 0; i < words.length; i++)
    starts[i + 1] =
      starts[i] + (shorter ? lineLength(shorter, stems[i]) : 0) + lineLength(vocabulary, words[i]);
  const lines = new Uint8Array(starts[words.length]);
  for (let i = 0; i < words.length; i++) {
    let at = starts[i];
    if (shorter) {
      at = copyLine(shorter.lines, shorter.starts, stems[i], lines, at);
      lines[at - 1] = SPACE;
    }
    copyLine(vocabulary.lines, vocabulary.starts, words[i], lines, at);
  }
  return {
    n,
    lines,
    starts,
    frequencies: new Uint32Array(frequencies),
    documents: new Uint32Array(documents),
  };
}

function lineLength({ starts }: Pick<NgramTable, 'starts'>, line: number): number {
  return starts[line + 1] - starts[line];
}

/** Returns where the copy ends. */
function copyLine(
  lines: Uint8Array,
  starts: Uint32Array,
  line: number,
  target: Uint8Array,
  at: number,
): number {
  let end = at;
  for (let from = starts[line], to = starts[line + 1]; from < to; from++) target[end++] = lines[from];
  return end;
}
