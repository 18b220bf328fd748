import { rankedTranslations, type SortedEntries } from '../../core/dictionaries/ptd.ts';
import { compareText } from '../../core/text/compare.ts';
import type { Chunks } from '../exports/formats.ts';
import { gather } from '../exports/gather.ts';
import { escapeXml } from '../io/xml/escape.ts';
import { fixedDecimals } from './decimals.ts';

export interface StarDictOptions {
  name: string;
  date: Date;
  /** Inclusive. Default 0.4. */
  minProbability?: number;
  warn?(message: string): void;
}

interface Article {
  word: string;
  sortKey: string;
  offset: number;
  bytes: number;
}

const MAX_HEADWORD_BYTES = 255;

function indexRecord({ word, offset, bytes }: Article): Buffer {
  const record = Buffer.from(`${word}${'\0'.repeat(9)}`);
  record.writeUInt32BE(offset, record.length - 8);
  record.writeUInt32BE(bytes, record.length - 4);
  return record;
}

/** The three files of a StarDict dictionary. Read them in order: each describes the one before. */
export function starDictFiles(
  entries: SortedEntries,
  { name, date, minProbability = 0.4, warn }: StarDictOptions,
): { name: string; content: Chunks }[] {
  const articles: Article[] = [];
  let indexBytes = 0;

  async function* dictionary(): AsyncGenerator<string> {
    let offset = 0;
    let unfit = 0;
    for await (const [word, entry] of entries) {
      const items = rankedTranslations(entry)
        .filter(([, probability]) => probability >= minProbability)
        .map(([text, share]) => `<kref>${escapeXml(text)}</kref> (${fixedDecimals(100 * share, 0)}%)`);
      if (items.length === 0) continue;
      if (word === '' || word.includes('\0') || Buffer.byteLength(word) > MAX_HEADWORD_BYTES) {
        unfit++;
        continue;
      }
      const article = `${escapeXml(word)}\n\t${items.join('; ')}\n\n\n`;
      const bytes = Buffer.byteLength(article);
      articles.push({ word, sortKey: word.replace(/[A-Z]+/g, (run) => run.toLowerCase()), offset, bytes });
      offset += bytes;
      yield article;
    }
    if (unfit > 0) warn?.(`StarDict takes headwords of 1 to ${MAX_HEADWORD_BYTES} bytes; ${unfit} left out`);
  }

  async function* index(): AsyncGenerator<Uint8Array> {
    // Readers search it by halves, ignoring the case of A to Z alone.
    articles.sort((a, b) => compareText(a.sortKey, b.sortKey) || compareText(a.word, b.word));
    for (let start = 0; start < articles.length; start += 4096) {
      const records = Buffer.concat(articles.slice(start, start + 4096).map(indexRecord));
      indexBytes += records.length;
      yield records;
    }
  }

  async function* information(): AsyncGenerator<string> {
    const lines = [
      "StarDict's dict ifo file",
      'version=2.4.2',
      `wordcount=${articles.length}`,
      `bookname=${name.replace(/\p{Cc}+/gu, ' ')}`,
      `idxfilesize=${indexBytes}`,
      `date=${date.getUTCFullYear()}-${date.getUTCMonth() + 1}-${date.getUTCDate()}`,
      'sametypesequence=x',
    ];
    yield `${lines.join('\n')}\n`;
  }

  return [
    { name: `${name}.dict`, content: gather(dictionary()) },
    { name: `${name}.idx`, content: index() },
    { name: `${name}.ifo`, content: information() },
  ];
}
