import { NumberList } from '../../collections/number-list.ts';
import { hashText } from '../../hash.ts';
import { type AnalysedWord, spellingOf, wordOfLine } from '../analysis.ts';
import { type Candidate, TRAITS, type Trait, traitsAt, type WordTable } from '../candidate.ts';

/** Variant groups as numbers, so that only those that are asked for become objects. It is stored as it is. */
export interface CandidateTable {
  /** The lines of the candidates' analyses, with a line break between each two. */
  lines: string;
  acronyms: string[];
  /** The groups' variant keys, end to end. */
  keys: string;
  /** The candidates' lists of texts, end to end. */
  texts: string;
  /** Per group, a row of `GROUP`. */
  groups: Uint32Array;
  /** Per candidate: its words, acronym, counts, traits, the length of its texts, and its examples. A list follows its length. */
  numbers: Uint32Array;
}

/** The candidates that hash alike, and the words that do. */
export interface CandidatePartition {
  language: string;
  /** The latest first. A table replaces all that earlier ones have of its routes. */
  tables: CandidateTable[];
  vocabulary: WordTable;
}

/** Pairs of a frequency and the number of variant groups, or of words, that have it, the rarest first. */
export type Histogram = [number, number][];

const GROUP = {
  route: 0,
  frequency: 1,
  documents: 2,
  acronym: 3,
  keyHash: 4,
  keyEnd: 5,
  numbersEnd: 6,
  textsEnd: 7,
} as const;
const GROUP_FIELDS = 8;

export class TableBuilder {
  readonly #lines = new Map<AnalysedWord, number>();
  readonly #acronyms = [''];
  readonly #keys: string[] = [];
  readonly #groups = new NumberList();
  readonly #numbers = new NumberList();
  readonly #texts: string[] = [];
  #keyEnd = 0;
  #textsEnd = 0;

  add(group: readonly Candidate[]): void {
    const acronyms = this.#acronyms.length;
    for (const candidate of group) this.#addCandidate(candidate);
    const { route, groupFrequency, groupDocuments, variantKey } = group[0];
    this.#keys.push(variantKey);
    this.#keyEnd += variantKey.length;
    const groups = this.#groups;
    groups.push(route);
    groups.push(groupFrequency);
    groups.push(groupDocuments);
    groups.push(Number(this.#acronyms.length > acronyms));
    groups.push(hashText(variantKey));
    groups.push(this.#keyEnd);
    groups.push(this.#numbers.length);
    groups.push(this.#textsEnd);
  }

  build(): CandidateTable {
    return {
      lines: Array.from(this.#lines.keys(), ({ line }) => line).join('\n'),
      acronyms: this.#acronyms,
      keys: this.#keys.join(''),
      texts: this.#texts.join(''),
      groups: this.#groups.values(),
      numbers: this.#numbers.values(),
    };
  }

  #addCandidate(candidate: Candidate): void {
    const numbers = this.#numbers;
    numbers.push(candidate.words.length);
    for (const word of candidate.words)
      numbers.push(this.#lines.get(word) ?? this.#lines.set(word, this.#lines.size).size - 1);
    numbers.push(candidate.acronym === '' ? 0 : this.#acronyms.push(candidate.acronym) - 1);
    numbers.push(candidate.frequency);
    numbers.push(candidate.documents);
    numbers.push(candidate.leftNeighbours);
    numbers.push(candidate.rightNeighbours);

    // A bit for each trait that it has, and their counts unless it occurs only once.
    const bitsAt = numbers.length;
    numbers.push(0);
    const { traits } = candidate;
    let bits = 0;
    let bit = 1;
    for (const trait in traits) {
      const count = traits[trait as Trait];
      if (count > 0) bits |= bit;
      if (count > 0 && candidate.frequency > 1) numbers.push(count);
      bit <<= 1;
    }
    numbers.set(bitsAt, bits);
    const { texts, examples } = candidate;
    numbers.push(texts.length);
    this.#texts.push(texts);
    this.#textsEnd += texts.length;
    numbers.push(examples.length);
    for (let i = 0; i < examples.length; i++) numbers.push(examples[i]);
  }
}

type WordOfLine = typeof wordOfLine;

/** Gives the candidates of the group whose row begins at a place in `table.groups`. */
function groupReader(
  { lines: text, acronyms, keys, texts, groups, numbers }: CandidateTable,
  wordOf: WordOfLine,
): (row: number) => Candidate[] {
  const lines = text.split('\n');
  const known = new Array<AnalysedWord | undefined>(lines.length).fill(undefined);
  const counts = new Uint32Array(TRAITS.length);
  let at = 0;
  let textsAt = 0;

  function readWords(): AnalysedWord[] {
    const words = new Array<AnalysedWord>(numbers[at++]);
    for (let i = 0; i < words.length; i++) {
      const line = numbers[at++];
      known[line] ??= wordOf(lines[line]);
      words[i] = known[line];
    }
    return words;
  }
  function readTraits(frequency: number): Candidate['traits'] {
    const bits = numbers[at++];
    for (let i = 0; i < counts.length; i++) {
      const has = (bits >>> i) & 1;
      counts[i] = has && frequency > 1 ? numbers[at++] : has;
    }
    return traitsAt(counts, 0);
  }
  function readList(): number[] {
    const values = new Array<number>(numbers[at++]);
    for (let i = 0; i < values.length; i++) values[i] = numbers[at++];
    return values;
  }
  function readTexts(): string {
    const start = textsAt;
    textsAt += numbers[at++];
    return texts.slice(start, textsAt);
  }
  function readCandidate(row: number, variantKey: string): Candidate {
    const { form, text, analysis, words } = spellingOf(readWords());
    const acronym = acronyms[numbers[at++]];
    const frequency = numbers[at++];
    return {
      form,
      text,
      analysis,
      words,
      route: groups[row + GROUP.route],
      variantKey,
      acronym,
      frequency,
      documents: numbers[at++],
      groupFrequency: groups[row + GROUP.frequency],
      groupDocuments: groups[row + GROUP.documents],
      leftNeighbours: numbers[at++],
      rightNeighbours: numbers[at++],
      traits: readTraits(frequency),
      texts: readTexts(),
      examples: readList(),
    };
  }

  return (row) => {
    const before = row - GROUP_FIELDS;
    const key = keys.slice(row === 0 ? 0 : groups[before + GROUP.keyEnd], groups[row + GROUP.keyEnd]);
    at = row === 0 ? 0 : groups[before + GROUP.numbersEnd];
    textsAt = row === 0 ? 0 : groups[before + GROUP.textsEnd];
    const group = [readCandidate(row, key)];
    while (at < groups[row + GROUP.numbersEnd]) group.push(readCandidate(row, key));
    return group;
  };
}

/** What is known of a group before it is read. Its hashes are signed, since sets hold those faster. */
export interface GroupSummary {
  frequency: number;
  route: number;
  /** Of its variant key. */
  keyHash: number;
  hasAcronym: boolean;
}

export type GroupTest = (group: GroupSummary) => boolean;

/** Per table, the rows of the wanted groups that no later table replaces. */
function standingRows(tables: readonly CandidateTable[], isWanted: GroupTest): number[][] {
  const replaced = new Set<number>();
  return tables.map(({ groups }, place) => {
    const rows: number[] = [];
    for (let row = 0; row < groups.length; row += GROUP_FIELDS) {
      const route = groups[row + GROUP.route] | 0;
      if (place > 0 && replaced.has(route)) continue;
      const frequency = groups[row + GROUP.frequency];
      const keyHash = groups[row + GROUP.keyHash] | 0;
      if (isWanted({ frequency, route, keyHash, hasAcronym: groups[row + GROUP.acronym] === 1 }))
        rows.push(row);
    }
    if (place + 1 < tables.length)
      for (let row = 0; row < groups.length; row += GROUP_FIELDS) replaced.add(groups[row + GROUP.route] | 0);
    return rows;
  });
}

export function* groupsIn(
  tables: readonly CandidateTable[],
  isWanted: GroupTest = () => true,
  wordOf: WordOfLine = wordOfLine,
): Generator<Candidate[]> {
  for (const [place, rows] of standingRows(tables, isWanted).entries()) {
    if (rows.length === 0) continue;
    const read = groupReader(tables[place], wordOf);
    for (const row of rows) yield read(row);
  }
}

export function candidatesIn(tables: readonly CandidateTable[]): Candidate[] {
  const candidates: Candidate[] = [];
  for (const group of groupsIn(tables)) for (const candidate of group) candidates.push(candidate);
  return candidates;
}

/** Those of several partitions, which have most of their words in common, and so share them. */
export function candidatesOfAll(tables: readonly CandidateTable[]): Candidate[] {
  const words = new Map<string, AnalysedWord>();
  function sharedWord(line: string): AnalysedWord {
    const word = words.get(line) ?? wordOfLine(line);
    words.set(line, word);
    return word;
  }
  return tables.flatMap((table) =>
    [...groupsIn([table], undefined, tables.length > 1 ? sharedWord : wordOfLine)].flat(),
  );
}

export function tableOf(groups: Iterable<readonly Candidate[]>): CandidateTable {
  const builder = new TableBuilder();
  for (const group of groups) builder.add(group);
  return builder.build();
}

export function forEachGroup(tables: readonly CandidateTable[], visit: (group: GroupSummary) => void): void {
  standingRows(tables, (group) => {
    visit(group);
    return false;
  });
}

export function histogramOf(frequencies: readonly number[]): Histogram {
  const counts = new Map<number, number>();
  for (const frequency of frequencies) counts.set(frequency, (counts.get(frequency) ?? 0) + 1);
  return [...counts].sort((a, b) => a[0] - b[0]);
}

export function frequencyHistogram(tables: readonly CandidateTable[]): Histogram {
  const frequencies: number[] = [];
  forEachGroup(tables, ({ frequency }) => frequencies.push(frequency));
  return histogramOf(frequencies);
}
