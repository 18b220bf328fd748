import { type BothSides, bitextOf, onBothSides, type Side, wordFrequencies } from '../alignment/bitext.ts';
import { alignWhole } from '../alignment/training.ts';
import type { StemPair } from './cognates.ts';
import { hasBothSides, type SentenceLink } from './link.ts';
import type { Text } from './text.ts';

/** The stems that a sentence leads one to expect in its translation, and how many of each. */
export interface Expectation {
  stems: Uint32Array;
  counts: Float32Array;
  total: number;
}

/** What the word aligner made of some sentence links. */
export interface WordLinks {
  examples: SentenceLink[];
  /** By side and token, the stem that it is linked with, or -1. */
  partners: BothSides<Int32Array>;
}

const LEAST_CONFIDENCE = 0.1;
/** Source tokens times target tokens: what training costs in time and memory. */
const MOST_CELLS = { example: 10_000, all: 3_000_000 };
/** How many occurrences of a word outweigh what its spelling suggests. */
const PRIOR_COUNT = 1;
/** Absolute discounting: a link that was seen once is often chance. */
const DISCOUNT = 0.5;
const MOST_TRANSLATIONS = 16;

const tokenRange = ({ stems }: Text, link: SentenceLink, side: number): [number, number] => [
  stems.starts[link.from[side]],
  stems.starts[link.to[side]],
];

/** The sure links, or an even sample of them. What was left untranslated teaches nothing. */
function examplesAmong(texts: BothSides<Text>, links: SentenceLink[]): SentenceLink[] {
  const cellsOf = (link: SentenceLink): number =>
    onBothSides((side) => tokenRange(texts[side], link, side)).reduce((n, [from, to]) => n * (to - from), 1);
  const sure = links.filter(
    (link) =>
      hasBothSides(link) &&
      link.confidence >= LEAST_CONFIDENCE &&
      cellsOf(link) > 0 &&
      cellsOf(link) <= MOST_CELLS.example,
  );
  const share = Math.min(1, MOST_CELLS.all / sure.reduce((sum, link) => sum + cellsOf(link), 1));
  return sure.filter((_, i) => Math.floor((i + 1) * share) > Math.floor(i * share));
}

export function linkWords(texts: BothSides<Text>, sentenceLinks: SentenceLink[]): WordLinks {
  const examples = examplesAmong(texts, sentenceLinks);
  const partners = onBothSides((side) => new Int32Array(texts[side].stems.tokens.length).fill(-1));
  if (examples.length === 0) return { examples, partners };
  const wordsOf = (link: SentenceLink, side: Side): string[] => {
    const { words, tokens } = texts[side].words;
    return Array.from(tokens.subarray(...tokenRange(texts[side], link, side)), (id) => words[id]);
  };
  const bitext = bitextOf(examples.map((link) => onBothSides((side) => wordsOf(link, side))));
  const { starts, sources, targets } = alignWhole(bitext, { isSample: true });
  for (const [pair, example] of examples.entries()) {
    const [source, target] = onBothSides((side) => tokenRange(texts[side], example, side)[0]);
    for (let link = starts[pair]; link < starts[pair + 1]; link++) {
      partners[0][source + sources[link]] = texts[1].stems.tokens[target + targets[link]];
      partners[1][target + targets[link]] = texts[0].stems.tokens[source + sources[link]];
    }
  }
  return { examples, partners };
}

type Table = Map<number, Map<number, number>>;

function add(table: Table, row: number, column: number, count: number): void {
  const cells = table.get(row) ?? new Map<number, number>();
  table.set(row, cells.set(column, (cells.get(column) ?? 0) + count));
}

/** The column under which a stem's own occurrences are counted. */
const OCCURRENCES = -1;

function countLinks(
  texts: BothSides<Text>,
  side: Side,
  examples: SentenceLink[],
  partners: Int32Array,
): Table {
  const table: Table = new Map();
  const [own, other] = [texts[side], texts[1 - side]];
  for (const link of examples) {
    for (const stem of own.stems.tokens.subarray(...tokenRange(own, link, side)))
      add(table, stem, OCCURRENCES, 1);
    const [from, to] = tokenRange(other, link, 1 - side);
    for (let at = from; at < to; at++)
      if (partners[at] >= 0) add(table, partners[at], other.stems.tokens[at], 1);
  }
  return table;
}

function keepCommonest(table: Table): Table {
  for (const [row, cells] of table)
    if (cells.size > MOST_TRANSLATIONS)
      table.set(row, new Map([...cells].sort((a, b) => b[1] - a[1]).slice(0, MOST_TRANSLATIONS)));
  return table;
}

/** A frequent word cannot mostly be translated by a rare one, however alike they look. */
function priorTable(texts: BothSides<Text>, side: Side, pairs: StemPair[]): Table {
  const [own, other] = [texts[side], texts[1 - side]].map(({ stems }) => wordFrequencies(stems));
  const table: Table = new Map();
  for (const pair of pairs) {
    const [stem, translation] = [pair[side], pair[1 - side]];
    const chance = pair[2] * Math.min(1, other[translation] / own[stem]);
    add(table, stem, translation, Math.max(0, chance - (table.get(stem)?.get(translation) ?? 0)));
  }
  for (const cells of keepCommonest(table).values()) {
    const chances = [...cells.values()];
    const scale = Math.max(...chances) / chances.reduce((sum, chance) => sum + chance);
    for (const [translation, chance] of cells) cells.set(translation, chance * scale);
  }
  return table;
}

/**
 * Each sentence's expectation, from the known pairs and the word links. It leaves out the sentence's own link, or
 * a wrong link would teach the very words that then confirm it.
 */
export function expectationsOf(
  texts: BothSides<Text>,
  side: Side,
  known: StemPair[],
  { examples, partners }: WordLinks,
): Expectation[] {
  const prior = priorTable(texts, side, known);
  const learnt = keepCommonest(countLinks(texts, side, examples, partners[1 - side]));
  const exampleOf = new Array<SentenceLink | undefined>(texts[side].sentences.length);
  for (const link of examples) exampleOf.fill(link, link.from[side], link.to[side]);
  const { tokens, starts } = texts[side].stems;
  const sums = new Float32Array(texts[1 - side].stems.words.length);
  return Array.from(exampleOf, (example, sentence) => {
    const own = countLinks(texts, side, example ? [example] : [], partners[1 - side]);
    const stems: number[] = [];
    let total = 0;
    function expect(translation: number, count: number): void {
      if (count <= 0 || translation === OCCURRENCES) return;
      if (sums[translation] === 0) stems.push(translation);
      sums[translation] += count;
      total += count;
    }
    for (const stem of tokens.subarray(starts[sentence], starts[sentence + 1])) {
      const [all, left] = [learnt.get(stem), own.get(stem)];
      const seen = (all?.get(OCCURRENCES) ?? 0) - (left?.get(OCCURRENCES) ?? 0) + PRIOR_COUNT;
      for (const [translation, chance] of prior.get(stem) ?? [])
        expect(translation, (PRIOR_COUNT * chance) / seen);
      for (const [translation, count] of all ?? [])
        expect(translation, (count - (left?.get(translation) ?? 0) - DISCOUNT) / seen);
    }
    const counts = Float32Array.from(stems, (stem) => sums[stem]);
    for (const stem of stems) sums[stem] = 0;
    return { stems: Uint32Array.from(stems), counts, total };
  });
}
