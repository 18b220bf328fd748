import { EMPTY_WORD, type Ptd, rankedTranslations } from '../dictionaries/ptd.ts';
import { hashText } from '../hash.ts';
import { type Bitext, pairCount, type Side, wordFrequencies } from './bitext.ts';
import { CountSum, type CountTable, CountTableBuilder } from './count-table.ts';
import { groupPositions } from './grouping.ts';
import type { Links } from './links.ts';

/** As in NATools. */
const MOST_TRANSLATIONS = 8;

/** How a shard translates some of its words. */
export interface TranslationCounts {
  headwords: string[];
  frequencies: Uint32Array;
  translations: string[];
  /** Rows are headwords, and columns translations. */
  counts: CountTable;
}

/** Numbers strings in the order they come. */
class Numbering extends Map<string, number> {
  numberOf(text: string): number {
    if (!this.has(text)) this.set(text, this.size);
    return this.get(text) as number;
  }
}

/** Each token shares one count among its links, or gives it to the empty word, which follows each side's words. */
function countTranslations(bitext: Bitext, links: Links, side: Side): CountTable {
  const [own, other] = side === 0 ? bitext : [bitext[1], bitext[0]];
  const [ownPositions, otherPositions] =
    side === 0 ? [links.sources, links.targets] : [links.targets, links.sources];
  const strengths = new Float64Array(own.tokens.length);
  const isTranslation = new Uint8Array(other.tokens.length);
  const counts = new CountTableBuilder();
  for (let pair = 0; pair < pairCount(bitext); pair++) {
    for (let link = links.starts[pair]; link < links.starts[pair + 1]; link++)
      strengths[own.starts[pair] + ownPositions[link]] += links.strengths[link];
    for (let link = links.starts[pair]; link < links.starts[pair + 1]; link++) {
      const token = own.starts[pair] + ownPositions[link];
      const translation = other.starts[pair] + otherPositions[link];
      isTranslation[translation] = 1;
      counts.add(own.tokens[token], other.tokens[translation], links.strengths[link] / strengths[token]);
    }
  }
  for (let token = 0; token < strengths.length; token++)
    if (strengths[token] === 0) counts.add(own.tokens[token], other.words.length, 1);
  for (let token = 0; token < isTranslation.length; token++)
    if (!isTranslation[token]) counts.add(own.words.length, other.tokens[token], 1);
  const sum = new CountSum();
  sum.add(counts.build());
  return sum.total();
}

/** A shard's part of the dictionary from one side to the other, in partitions by headword. */
export function translationCounts(
  bitext: Bitext,
  links: Links,
  side: Side,
  partitions: number,
): TranslationCounts[] {
  const { rows, columns, values } = countTranslations(bitext, links, side);
  const headwords = [...bitext[side].words, EMPTY_WORD];
  const translations = [...bitext[1 - side].words, EMPTY_WORD];
  const frequencies = wordFrequencies(bitext[side]);
  const parts = Array.from({ length: partitions }, () => ({
    words: [] as number[],
    translations: new Numbering(),
    counts: new CountTableBuilder(),
  }));
  const partOf = headwords.map((word) => parts[(hashText(word) >>> 0) % partitions]);
  const rowOf = partOf.map((part, word) => part.words.push(word) - 1);
  for (let i = 0; i < rows.length; i++) {
    const part = partOf[rows[i]];
    part.counts.add(rowOf[rows[i]], part.translations.numberOf(translations[columns[i]]), values[i]);
  }
  return parts.map((part) => ({
    headwords: part.words.map((word) => headwords[word]),
    frequencies: Uint32Array.from(part.words, (word) => frequencies[word] ?? 0),
    translations: [...part.translations.keys()],
    counts: part.counts.build(),
  }));
}

/** Makes one partition of a dictionary from every shard's part of it. */
export class DictionaryBuilder {
  readonly #headwords = new Numbering();
  readonly #translations = new Numbering();
  readonly #frequencies: number[] = [];
  readonly #sum = new CountSum();

  add({ headwords, frequencies, translations, counts }: TranslationCounts): void {
    const rows = headwords.map((word) => this.#headwords.numberOf(word));
    const columns = translations.map((word) => this.#translations.numberOf(word));
    for (const [i, row] of rows.entries())
      this.#frequencies[row] = (this.#frequencies[row] ?? 0) + frequencies[i];
    this.#sum.add({
      rows: counts.rows.map((row) => rows[row]),
      columns: counts.columns.map((column) => columns[column]),
      values: counts.values,
    });
  }

  build(): Ptd {
    const { rows, columns, values } = this.#sum.total();
    const { starts, members } = groupPositions(rows, this.#headwords.size);
    const words = [...this.#translations.keys()];
    return new Map(
      Array.from(this.#headwords, ([headword, row]) => {
        const entries = Array.from(members.subarray(starts[row], starts[row + 1]));
        const total = entries.reduce((sum, entry) => sum + values[entry], 0);
        const translations = new Map(entries.map((entry) => [words[columns[entry]], values[entry] / total]));
        const count = this.#frequencies[row];
        const best = rankedTranslations({ count, translations }).slice(0, MOST_TRANSLATIONS);
        return [headword, { count, translations: new Map(best) }];
      }),
    );
  }
}
