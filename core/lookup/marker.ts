import type { Analyser } from '../text/analyser.ts';
import type { Token } from '../text/token.ts';
import { type Matching, type MatchingOptions, matchingOf } from './matching.ts';
import { type PackedStringsData, packStrings, stringAt } from './packed-strings.ts';
import { NONE, PatriciaTree, ROOT, type TreeData } from './patricia-tree.ts';
import { PlainSpelling, type PlainText, SPACE } from './spelling.ts';
import { isWordBoundary } from './word-boundary.ts';

export interface MarkerData {
  matching: Matching;
  terms: PackedStringsData;
  /** The number of each key is a posting: its term × 8 + flags. */
  tree: TreeData;
  /** For keys that several terms share: their postings, each run ending with one that is not `SHARED`. */
  shared: Int32Array;
}

export interface Mark {
  /** An index into the marker's terms. */
  term: number;
  /** UTF-16 offsets in the text, or positions of tokens. The end is exclusive. */
  start: number;
  end: number;
}

export type MarkedToken = Pick<Token, 'form' | 'lemma' | 'start'>;

/** The key is the term's lemmas, not the term as written. */
const LEMMATISED = 1;
const ACRONYM = 2;
/** In the tree: the rest of the number is a place in `shared`. There: another posting follows. */
const SHARED = 4;
const FLAG_BITS = 3;
const PIECE_CHARACTERS = 2000;
const ACRONYM_SHAPE = /^(?=(?:.*?\p{Lu}){2})[\p{Lu}\p{N}]{2,6}$/u;

/** Forms or lemmas with the tokens' own spacing, and the offset at which each token begins and ends. */
function spelledOut(
  tokens: readonly MarkedToken[],
  field: 'form' | 'lemma',
): { text: string; starts: number[]; ends: number[] } {
  const spelling = { text: '', starts: [] as number[], ends: [] as number[] };
  for (const [i, token] of tokens.entries()) {
    const previous = tokens[i - 1];
    const isJoined = i === 0 || token.start === previous.start + previous.form.length;
    // The lemma of an elided word, as in "d'eau", is a whole word.
    if (!isJoined || (i > 0 && field === 'lemma' && previous.form.endsWith("'"))) spelling.text += ' ';
    spelling.starts.push(spelling.text.length);
    spelling.text += token[field];
    spelling.ends.push(spelling.text.length);
  }
  return spelling;
}

/** With an analyser, the terms are also kept by their lemmas, so that "valeur nette" finds "valeurs nettes". */
export function buildMarker(
  listed: Iterable<string>,
  { analyser, ...options }: MatchingOptions & { analyser?: Analyser } = {},
): MarkerData {
  const matching = matchingOf(options);
  const terms = [...new Set(listed)];
  const spelling = new PlainSpelling(matching.case !== 'exact', matching.equivalences);
  // In a list that is all in capitals, they say nothing.
  const isShouted =
    !terms.some((term) => /\p{Ll}/u.test(term)) && !terms.every((term) => ACRONYM_SHAPE.test(term));
  const hasAcronyms = matching.case === 'auto' && !isShouted;
  const tree = new PatriciaTree();
  const postings: number[] = [];
  const others = new Map<number, number[]>();
  const add = (key: string, posting: number): void => {
    if (key === '') return;
    const entry = tree.insert(key);
    if (entry === postings.length) postings.push(posting);
    else if (others.has(entry)) others.get(entry)?.push(posting);
    else others.set(entry, [postings[entry], posting]);
  };
  for (const [index, term] of terms.entries()) {
    const key = spelling.key(term);
    const isAcronym = hasAcronyms && ACRONYM_SHAPE.test(term);
    add(key, (index << FLAG_BITS) | (isAcronym ? ACRONYM : 0));
    if (!analyser || isAcronym) continue;
    const lemmas = spelling.key(spelledOut(analyser.analyse(term).flat(), 'lemma').text);
    if (lemmas !== key) add(lemmas, (index << FLAG_BITS) | LEMMATISED);
  }

  const shared: number[] = [];
  for (const [entry, run] of others) {
    postings[entry] = (shared.length << FLAG_BITS) | SHARED;
    for (const [i, posting] of run.entries()) shared.push(i < run.length - 1 ? posting | SHARED : posting);
  }
  const data = { matching, terms: packStrings(terms), shared: Int32Array.from(shared) };
  return { ...data, tree: tree.toData((entry) => postings[entry]) };
}

function compareMarks(a: Mark, b: Mark): number {
  return a.start - b.start || b.end - a.end || a.term - b.term;
}

/** Finds a list's terms in texts. Marks come by start, the longest first, nested and overlapping ones included. */
export class TermMarker {
  readonly #data: MarkerData;
  readonly #tree: PatriciaTree;
  readonly #spelling: PlainSpelling;
  /** The posting and the end of each key that begins at one place. */
  readonly #found: number[] = [];

  constructor(data: MarkerData) {
    this.#data = data;
    this.#tree = new PatriciaTree(data.tree);
    this.#spelling = new PlainSpelling(data.matching.case !== 'exact', data.matching.equivalences);
  }

  /** The number of different terms. */
  get size(): number {
    return this.#data.terms.ends.length;
  }

  term(index: number): string {
    return stringAt(this.#data.terms, index);
  }

  /** By form, from word boundary to word boundary. */
  markText(text: string): Mark[] {
    return this.#scan(text, 'form');
  }

  /** Whole tokens of one sentence, by position. What matches by form also matches by lemma. */
  markTokens(tokens: readonly MarkedToken[], by: 'form' | 'lemma'): Mark[] {
    const marks: Mark[] = [];
    for (const field of by === 'form' ? [by] : (['form', by] as const)) {
      const { text, starts, ends } = spelledOut(tokens, field);
      for (const mark of this.#scan(text, field)) {
        const [start, last] = [starts.indexOf(mark.start), ends.indexOf(mark.end)];
        if (start >= 0 && last >= start) marks.push({ term: mark.term, start, end: last + 1 });
      }
    }
    return distinct(marks);
  }

  /** As `markText`, and also by lemma. `sentences` are the analysis of `text`. */
  markInflected(text: string, sentences: readonly (readonly MarkedToken[])[]): Mark[] {
    const marks = this.#scan(text, 'form');
    for (const tokens of sentences) {
      for (const { term, start, end } of this.markTokens(tokens, 'lemma')) {
        const last = tokens[end - 1];
        marks.push({ term, start: tokens[start].start, end: last.start + last.form.length });
      }
    }
    return distinct(marks);
  }

  /** A few lines at a time, so that their plain spelling stays in the cache. */
  #scan(text: string, field: 'form' | 'lemma'): Mark[] {
    const marks: Mark[] = [];
    for (let from = 0; from < text.length; ) {
      const to = text.indexOf('\n', from + PIECE_CHARACTERS) + 1 || text.length;
      this.#scanPiece(text, this.#spelling.spell(text, from, to), field, marks);
      from = to;
    }
    return marks;
  }

  /** The search that trish2 calls TAG, from each word boundary. */
  #scanPiece(text: string, { units, starts, ends, length }: PlainText, field: string, marks: Mark[]): void {
    const tree = this.#tree;
    const found = this.#found;
    for (let from = 0; from < length; from++) {
      const start = starts[from];
      if (units[from] === SPACE || !isWordBoundary(text, start) || (from > 0 && start === starts[from - 1]))
        continue;
      let count = 0;
      for (let at = from, node = ROOT; at < length; ) {
        node = tree.child(node, units[at]);
        if (node === NONE || !tree.labelStandsAt(node, units, at, length)) break;
        at += tree.labelLength(node);
        if (tree.entry(node) === NONE || (at < length && starts[at] === starts[at - 1])) continue;
        if (!isWordBoundary(text, ends[at - 1])) continue;
        found[count++] = tree.entry(node);
        found[count++] = ends[at - 1];
      }
      for (; count > 0; count -= 2)
        this.#addMarks(marks, found[count - 2], field, text, start, found[count - 1]);
    }
  }

  #addMarks(marks: Mark[], entry: number, field: string, text: string, start: number, end: number): void {
    let place = entry >> FLAG_BITS;
    let posting = entry;
    do {
      if (entry & SHARED) posting = this.#data.shared[place++];
      if (posting & LEMMATISED && field === 'form') continue;
      if (posting & ACRONYM && /\p{Ll}/u.test(text.slice(start, end))) continue;
      marks.push({ term: posting >> FLAG_BITS, start, end });
    } while (posting & SHARED);
  }
}

function distinct(marks: Mark[]): Mark[] {
  return marks.sort(compareMarks).filter((mark, i) => i === 0 || compareMarks(mark, marks[i - 1]) !== 0);
}

/** From the left, the longest mark that overlaps no earlier one: what a page can highlight. */
export function longestMarks(marks: readonly Mark[]): Mark[] {
  let reach = 0;
  return marks.filter(({ start, end }) => {
    if (start < reach) return false;
    reach = end;
    return true;
  });
}
