import { differsInCase, isAcronym, type Occurrence, TermMatcher } from '../matching/matcher.ts';
import type { Morphology } from '../matching/morphology.ts';
import type { TaggedToken } from '../matching/passage.ts';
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

/** Lists that an earlier release stored have keys made of lemmas, which are passed over. */
const LEMMATISED = 1;
const ACRONYM = 2;
/** In the tree: the rest of the number is a place in `shared`. There: another posting follows. */
const SHARED = 4;
const FLAG_BITS = 3;
const PIECE_CHARACTERS = 2000;

/** The tokens' text, with single spaces where they had any, and their places in it. */
function spelledOut(tokens: readonly TaggedToken[]): { text: string; placed: TaggedToken[] } {
  let text = '';
  const placed = tokens.map((token, i) => {
    if (i > 0 && token.start !== tokens[i - 1].start + tokens[i - 1].form.length) text += ' ';
    const start = text.length;
    text += token.form;
    return { ...token, start };
  });
  return { text, placed };
}

/** In a list that is all in capitals, they say nothing. */
function hasAcronyms(terms: readonly string[], matching: Matching): boolean {
  return matching.case === 'auto' && (terms.some((term) => /\p{Ll}/u.test(term)) || terms.every(isAcronym));
}

export function buildMarker(listed: Iterable<string>, options: MatchingOptions = {}): MarkerData {
  const matching = matchingOf(options);
  const terms = [...new Set(listed)];
  const spelling = new PlainSpelling(matching.case !== 'exact', matching.equivalences);
  const keepsAcronyms = hasAcronyms(terms, matching);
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
  for (const [index, term] of terms.entries())
    add(spelling.key(term), (index << FLAG_BITS) | (keepsAcronyms && isAcronym(term) ? ACRONYM : 0));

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
  #inflected?: { matcher: TermMatcher; keepsAcronyms: boolean };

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

  /** As the terms are written, from word boundary to word boundary; and with a morphology, in any form. */
  markText(text: string, morphology?: Morphology): Mark[] {
    const written = this.#scan(text);
    return morphology ? distinct([...written, ...this.#otherForms(text, morphology)]) : written;
  }

  /** The tokens of one sentence, by position. A term inside a compound marks the compound. */
  markTokens(tokens: readonly TaggedToken[], morphology?: Morphology): Mark[] {
    const { text, placed } = spelledOut(tokens);
    const starts = placed.map(({ start }) => start);
    const ends = placed.map(({ start, form }) => start + form.length);
    const written = this.#scan(text).filter(({ start, end }) => starts.includes(start) && ends.includes(end));
    const marks = [...written, ...(morphology ? this.#otherForms(text, morphology, placed) : [])];
    return distinct(
      marks.map(({ term, start, end }) => ({
        term,
        start: ends.findIndex((at) => at > start),
        end: ends.findIndex((at) => at >= end) + 1,
      })),
    );
  }

  /** Whether a phrase is one of the terms, and holds nothing else. */
  lists(phrase: string, morphology?: Morphology): boolean {
    const forms = morphology
      ? this.#otherForms(phrase, morphology).filter((mark) => !mark.isInterrupted)
      : [];
    return [...this.#scan(phrase), ...forms].some(({ start, end }) => end - start === phrase.length);
  }

  #otherForms(text: string, morphology: Morphology, tokens?: TaggedToken[]): Occurrence[] {
    const { matching } = this.#data;
    if (this.#inflected?.matcher.morphology !== morphology) {
      const terms = Array.from({ length: this.size }, (_, index) => this.term(index));
      const spelling = new PlainSpelling(true, matching.equivalences);
      const respell = matching.equivalences.length > 0 ? (word: string) => spelling.key(word) : undefined;
      const matcher = new TermMatcher(
        terms.map((term) => ({ text: term })),
        morphology,
        respell,
      );
      this.#inflected = { matcher, keepsAcronyms: hasAcronyms(terms, matching) };
    }
    const { matcher, keepsAcronyms } = this.#inflected;
    return matcher.find(matcher.passage(text, tokens)).filter((found) => {
      const term = this.term(found.term);
      const caseMatters = matching.case === 'exact' || (keepsAcronyms && isAcronym(term));
      return !found.isDoubtful && !(caseMatters && differsInCase(term, found, text));
    });
  }

  /** A few lines at a time, so that their plain spelling stays in the cache. */
  #scan(text: string): Mark[] {
    const marks: Mark[] = [];
    for (let from = 0; from < text.length; ) {
      const to = text.indexOf('\n', from + PIECE_CHARACTERS) + 1 || text.length;
      this.#scanPiece(text, this.#spelling.spell(text, from, to), marks);
      from = to;
    }
    return marks;
  }

  /** The search that trish2 calls TAG, from each word boundary. */
  #scanPiece(text: string, { units, starts, ends, length }: PlainText, marks: Mark[]): void {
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
      for (; count > 0; count -= 2) this.#addMarks(marks, found[count - 2], text, start, found[count - 1]);
    }
  }

  #addMarks(marks: Mark[], entry: number, text: string, start: number, end: number): void {
    let place = entry >> FLAG_BITS;
    let posting = entry;
    do {
      if (entry & SHARED) posting = this.#data.shared[place++];
      if (posting & LEMMATISED) continue;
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
