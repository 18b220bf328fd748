// Reads the word lists of wordfreq 3.1.1 (Speer 2022), from the `data` folder that WORDFREQ_DATA names.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { unpack } from 'msgpackr';

export function wordfreqPath(name: string): string {
  const folder = process.env.WORDFREQ_DATA;
  if (!folder) throw new Error('set WORDFREQ_DATA to the data folder of the Python package wordfreq');
  return join(folder, name);
}

/** Words of letters with their share of running words, the commonest first. */
export function wordFrequencies(code: string): [word: string, probability: number][] {
  const list = { hr: 'sh', no: 'nb', tl: 'fil' }[code] ?? code;
  const large = wordfreqPath(`large_${list}.msgpack.gz`);
  const path = existsSync(large) ? large : wordfreqPath(`small_${list}.msgpack.gz`);
  // After a header, each bin's words are a centibel rarer than the last bin's.
  const [, ...bins]: string[][] = unpack(gunzipSync(readFileSync(path)));
  return bins.flatMap((words, centibels) =>
    words
      .filter((word) => /^\p{L}[\p{L}\p{M}']*$/u.test(word))
      .map((word): [string, number] => [word, 10 ** (-centibels / 100)]),
  );
}
