import { splitWords } from '../../core/matching/words.ts';
import type { BilingualInput } from '../bilingual/sources.ts';
import { decompressed } from '../io/archives/decompress.ts';
import { isZip } from '../io/archives/zip.ts';
import { readHead } from '../io/input-file.ts';
import { isPdf, unreadableReason } from '../io/signatures.ts';
import { readText } from '../io/text/decode.ts';

/** How far ahead a segment is looked for, and how much markup may stand between its words. */
const REACH = 20_000;
const MOST_MARKUP = 200;
const TELLING_WORDS = 4;

/** Where words stand in a text, in order and close together: the start of the first, and the end of the last. */
function placeOf(words: string[], text: string): [number, number] | undefined {
  for (let start = text.indexOf(words[0]); start >= 0; start = text.indexOf(words[0], start + 1)) {
    let end = start;
    const follows = (word: string): boolean => {
      const gap = text.slice(end, end + MOST_MARKUP).indexOf(word);
      const between = text.slice(end, end + gap).replace(/<[^<>]*>|\]\([^)]*\)|&\w+;/g, '');
      end += gap + word.length;
      return gap >= 0 && !/\p{L}/u.test(between);
    };
    if (words.every(follows)) return [start, end];
  }
  return undefined;
}

/** Gives the line on which each segment of a document begins, if they are asked for in order and it has lines. */
export async function lineFinderOf({
  file,
  options,
}: BilingualInput): Promise<(segment: string) => number | undefined> {
  const head = await readHead(decompressed(file), 1 << 12);
  if (isZip(head) || isPdf(head) || unreadableReason(head)) return () => undefined;
  const text = (await readText(file, { encoding: options.encoding })).normalize('NFC');
  let [at, line] = [0, 1];
  const moveOn = (length: number): void => {
    for (const end = at + length; at < end; at++) if (text[at] === '\n') line++;
  };
  return (segment) => {
    const words = splitWords(segment).map((word) => word.text);
    const start =
      words.length > 0 ? placeOf(words.slice(0, TELLING_WORDS), text.slice(at, at + REACH)) : undefined;
    if (!start) return undefined;
    moveOn(start[0]);
    const first = line;
    // Markup only makes a segment longer.
    moveOn(Math.max(start[1] - start[0], Math.min(Math.floor(0.8 * segment.length), text.length - at)));
    return first;
  };
}
