import { InputError } from '../../core/errors.ts';
import type { InputFile } from '../io/input-file.ts';
import { type DecodeOptions, readLineBatches, readTextHead } from '../io/text/decode.ts';
import type { BilingualOptions, Unit } from './unit.ts';

/** `source ||| target`, as fast_align reads it, with or without the spaces. Further fields are ignored. */
export async function* readBarredLines(file: InputFile, options: BilingualOptions): AsyncGenerator<Unit> {
  let number = 0;
  for await (const lines of readLineBatches(file, options)) {
    for (const line of lines) {
      const [source, target = ''] = line.split(line.includes(' ||| ') ? ' ||| ' : '|||', 2);
      yield { line: ++number, variants: [{ text: source }, { text: target }] };
    }
  }
}

/** A file with the sentences of one language. */
export interface HalfBitext {
  file: InputFile;
  language?: string;
  decoding: DecodeOptions;
}

const isSeparator = (line: string): boolean => line.trim() === '$';

async function hasSeparators({ file, decoding }: HalfBitext): Promise<boolean> {
  const lines = (await readTextHead(file, decoding)).split('\n').filter((line) => line.trim() !== '');
  return lines.filter(isSeparator).length >= Math.max(1, lines.length / 25);
}

/** NATools puts a line with only `$` between sentences, which may take several lines each. */
async function* separatedSentences(batches: AsyncIterable<string[]>): AsyncGenerator<string[]> {
  let sentence = '';
  for await (const lines of batches) {
    const sentences: string[] = [];
    for (const line of lines) {
      if (isSeparator(line)) sentences.push(sentence);
      sentence = isSeparator(line) ? '' : `${sentence} ${line}`;
    }
    yield sentences;
  }
  if (sentence.trim() !== '') yield [sentence];
}

/** How many sentences there are, and how many without the empty ones at the end. */
async function countSentences(batches: AsyncIterable<string[]>): Promise<{ all: number; filled: number }> {
  let all = 0;
  let filled = 0;
  for await (const sentences of batches) {
    const last = sentences.findLastIndex((sentence) => sentence.trim() !== '');
    if (last >= 0) filled = all + last + 1;
    all += sentences.length;
  }
  return { all, filled };
}

function sentencesOf(
  file: InputFile,
  decoding: DecodeOptions,
  isSeparated: boolean,
): AsyncGenerator<string[]> {
  const lines = readLineBatches(file, decoding);
  return isSeparated ? separatedSentences(lines) : lines;
}

export interface LineLayout {
  /** Whether NATools' separators divide the sentences. */
  isSeparated: boolean;
}

/** Refuses two files of unequal length, which takes a pass over both. */
export async function checkLengths(source: HalfBitext, target: HalfBitext): Promise<LineLayout> {
  const isSeparated = (await hasSeparators(source)) && (await hasSeparators(target));
  const count = ({ file, decoding: { encoding } }: HalfBitext) =>
    countSentences(sentencesOf(file, { encoding }, isSeparated));
  const [first, second] = [await count(source), await count(target)];
  if (first.all !== second.all && first.filled !== second.filled) {
    const noun = isSeparated ? 'sentence' : 'line';
    const reason = `has ${first.all} ${noun}${first.all === 1 ? '' : 's'}, but ${target.file.name} has ${second.all}; they must have the same number`;
    throw new InputError(reason, { file: source.file.name });
  }
  return { isSeparated };
}

/** Two files in step, by lines or by NATools' separators. Unequal files are refused before any unit is yielded. */
export async function* readAlignedFiles(
  source: HalfBitext,
  target: HalfBitext,
  check: () => Promise<LineLayout>,
): AsyncGenerator<Unit> {
  const { isSeparated } = await check();
  const targets = sentencesOf(target.file, target.decoding, isSeparated);
  let waiting: string[] = [];
  let position = 0;
  let line = 0;
  try {
    for await (const sentences of sentencesOf(source.file, source.decoding, isSeparated)) {
      for (const text of sentences) {
        while (position === waiting.length) {
          const next = await targets.next();
          if (next.done) return;
          [waiting, position] = [next.value, 0];
        }
        const variants = [
          { language: source.language, text },
          { language: target.language, text: waiting[position++] },
        ];
        yield { line: isSeparated ? undefined : ++line, variants };
      }
    }
  } finally {
    await targets.return(undefined);
  }
}
