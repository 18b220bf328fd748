import type { WordClass } from './endings.ts';
import { gapBetween, LONGEST_GAP } from './gaps.ts';
import type { Morphology } from './morphology.ts';
import { type LookUp, Passage, type Step, type TaggedToken } from './passage.ts';
import { type TermWord, Vocabulary } from './vocabulary.ts';
import { punctuationOf, splitWords } from './words.ts';

export interface SoughtTerm {
  text: string;
  /** Where it is known, a term of one word inflects only as this class does. */
  wordClass?: WordClass;
}

/** UTF-16 offsets. The end is exclusive. */
export interface Extent {
  start: number;
  end: number;
}

export interface Occurrence extends Extent {
  /** An index into the matcher's terms. */
  term: number;
  /** The term's own words, without what stands between them. */
  pieces: Extent[];
  isInflected: boolean;
  /** Whether other words stand between its own, and whether it shares a word with a conjunct. */
  isInterrupted: boolean;
  isCoordinated: boolean;
  isInCompound: boolean;
  /** Good enough to pass a translation, but not to say that a text has the term. */
  isDoubtful: boolean;
}

interface Node {
  next?: Map<TermWord, Node>;
  terms?: number[];
}

const OPENING_SIGNS = /^[^\p{L}\p{N}]+/u;
const CLOSING_SIGNS = /[^\p{L}\p{N}\p{M}]{1,8}$/u;
const ACRONYM = /^(?=(?:.*?\p{Lu}){2})[\p{Lu}\p{N}]{2,6}$/u;

export function isAcronym(term: string): boolean {
  return ACRONYM.test(term);
}

/** Whether the letters that a term shares with its occurrence differ in case. A compound decides that of its parts. */
export function differsInCase(
  term: string,
  { pieces, isInCompound }: Omit<Occurrence, 'term'>,
  text: string,
  isFirstFree = false,
): boolean {
  const words = splitWords(term).map((word) => word.text);
  const written = pieces.map(({ start, end }) => text.slice(start, end));
  const pairs =
    words.length === written.length
      ? words.map((word, i) => [word, written[i]])
      : [[words.join(''), written.join('')]];
  return pairs.some(([word, found], position) => {
    const isLaterPart = isInCompound && /\p{L}/u.test(text[pieces[position].start - 1] ?? '');
    let i = isLaterPart || (isFirstFree && position === 0) ? 1 : 0;
    while (i < word.length && word[i] === found[i]) i++;
    return i < word.length && word[i].toLowerCase() === found[i]?.toLowerCase();
  });
}

/**
 * Finds terms in any inflected form, inside compounds, in elided coordinations and around a modifier. Words are
 * compared by the lemmas that they may have, so a text is tagged only where a match is in doubt.
 */
export class TermMatcher {
  readonly morphology: Morphology;
  readonly #terms: readonly SoughtTerm[];
  readonly #vocabulary: Vocabulary;
  readonly #root: Node = {};

  /** `respell` overlooks more differences between words than their case. */
  constructor(terms: readonly SoughtTerm[], morphology: Morphology, respell?: (word: string) => string) {
    this.morphology = morphology;
    this.#terms = terms;
    this.#vocabulary = new Vocabulary(morphology, respell);
    const { citationEnding } = morphology.language.inflection;
    for (const [index, { text }] of terms.entries()) {
      this.#add(text, index);
      if (citationEnding?.test(text)) this.#add(text.replace(citationEnding, ''), index);
      if (/\p{L}-\p{L}/u.test(text)) this.#add(text.replace(/(?<=\p{L})-(?=\p{L})/gu, ''), index);
    }
  }

  #add(text: string, index: number): void {
    const words = splitWords(text).map((word) => this.#vocabulary.add(word.text));
    const { articles, prepositions } = this.morphology.language.grammar;
    const isIn = (list: typeof articles, word?: TermWord): boolean =>
      word !== undefined && (list.has(word.text) || list.has(`${word.text}'`));
    // An article may come and go after a preposition, or fuse with it.
    const bare = words.filter((word, i) => !(isIn(articles, word) && isIn(prepositions, words[i - 1])));
    for (const path of bare.length < words.length ? [words, bare] : [words]) {
      let node = this.#root;
      for (const word of path) {
        node.next ??= new Map();
        const child = node.next.get(word) ?? {};
        node.next.set(word, child);
        node = child;
      }
      if (path.length > 0) node.terms = [...(node.terms ?? []), index];
    }
  }

  /** `tokens` are the text's, if it has been tagged already. */
  passage(text: string, tokens?: readonly TaggedToken[]): Passage {
    return new Passage(text, this.morphology, tokens);
  }

  /** By start, the longest first, nested and overlapping ones included. */
  find(passage: Passage, lookUp?: LookUp): Occurrence[] {
    const steps = passage.steps(this.#vocabulary, lookUp);
    const found: Occurrence[] = [];
    const walk = (node: Node, path: Step[], gaps: number): void => {
      for (const term of node.terms ?? []) {
        const occurrence = this.#confirm(passage, term, path);
        if (occurrence) found.push(occurrence);
      }
      if (!node.next) return;
      const { last, first: previous, sense } = path[path.length - 1];
      // The next word may be the next part of the same compound.
      const isOpen = sense.part !== undefined && !sense.part.isLast;
      const furthest = isOpen
        ? previous
        : Math.min(last + 1 + (gaps < 2 ? LONGEST_GAP : 0), steps.length - 1);
      for (let first = isOpen ? previous : last + 1; first <= furthest; first++) {
        for (const step of steps[first]) {
          const child = node.next.get(step.sense.word);
          const skipped = (step.sense.part?.from ?? 0) - (isOpen ? (sense.part?.to ?? 0) : 0);
          if (child && skipped >= 0 && (!isOpen || skipped <= 2))
            walk(child, [...path, step], gaps + (first > last + 1 ? 1 : 0));
        }
      }
    };
    for (let first = 0; first < steps.length; first++) {
      for (const step of steps[first]) {
        const node = this.#root.next?.get(step.sense.word);
        if (node) walk(node, [step], 0);
      }
    }
    if (found.length < 2) return found;
    // Of the ways to read one term from one place, the surest and closest together, and then the longest.
    const best = (a: Occurrence, b: Occurrence): number =>
      Number(a.isDoubtful) - Number(b.isDoubtful) ||
      Number(a.isInterrupted) - Number(b.isInterrupted) ||
      b.end - a.end ||
      Number(a.isInflected) - Number(b.isInflected);
    return found
      .sort((a, b) => a.start - b.start || a.term - b.term || best(a, b))
      .filter(({ term, start }, i) => found[i - 1]?.term !== term || found[i - 1].start !== start)
      .sort((a, b) => a.start - b.start || b.end - a.end);
  }

  #confirm(passage: Passage, term: number, path: Step[]): Occurrence | undefined {
    const { text, wordClass } = this.#terms[term];
    if (path.length === 1 && !this.#inflectsAs(passage, path[0], wordClass)) return undefined;
    const occurrence: Occurrence = {
      term,
      start: 0,
      end: 0,
      pieces: path.map((step) => extentOf(passage, step)),
      isInflected: path.some(({ sense }) => sense.classes.length > 0),
      isInterrupted: false,
      isCoordinated: path.some(({ isElided }) => isElided),
      isInCompound: path.some(({ sense }) => sense.part),
      isDoubtful: path.some(({ sense }) => sense.part?.isAttested === false),
    };
    for (const [i, { first }] of path.entries()) {
      const from = i === 0 ? first + 1 : path[i - 1].last + 1;
      if (first === from) {
        const marks = punctuationOf(passage.before(first));
        if (marks !== '' && !text.includes(marks)) return undefined;
      } else if (first > from) {
        const gap = gapBetween(passage, from, first, this.morphology);
        if (!gap) return undefined;
        occurrence.isInterrupted ||= gap !== 'article';
        occurrence.isCoordinated ||= gap === 'coordination';
        occurrence.isDoubtful ||= gap === 'doubtful';
      }
    }
    // The signs of "C++" and ".NET" belong to them.
    const opening = OPENING_SIGNS.exec(text)?.[0] ?? '';
    const closing = CLOSING_SIGNS.exec(text)?.[0] ?? '';
    const [{ start }, { end }] = [occurrence.pieces[0], occurrence.pieces[path.length - 1]];
    const hasOpening = opening !== '' && passage.text.endsWith(opening, start);
    const hasClosing = closing !== '' && passage.text.startsWith(closing, end);
    if ((/[.#@]/.test(opening) && !hasOpening) || (/[+#%]/.test(closing) && !hasClosing)) return undefined;
    for (const edge of [start, end]) {
      const cut = passage.cutAt(edge);
      if (cut === 'loanword') return undefined;
      occurrence.isDoubtful ||= cut === 'word';
    }
    occurrence.start = start - (hasOpening ? opening.length : 0);
    occurrence.end = end + (hasClosing ? closing.length : 0);
    return occurrence;
  }

  /** Spanish "casa" could be the feminine of "caso", if either were an adjective. */
  #inflectsAs(passage: Passage, { sense, first }: Step, stated?: WordClass): boolean {
    const { classes, word } = sense;
    if (classes.length === 0) return true;
    if (this.#vocabulary.isFaint(sense)) return false;
    if (classes.includes(stated ?? 'NOUN')) return true;
    // Nouns such as "Vorsitzender" decline as adjectives, and participles are listed as either.
    const possible = classes.filter((one) => stated === undefined || one === 'ADJ' || stated === 'ADJ');
    if (possible.length === 0) return false;
    if (
      !this.morphology.hasTagger ||
      possible.some((one) => one === this.#vocabulary.likeliest(word)?.wordClass)
    )
      return true;
    const { upos, feats = '' } = passage.tokenAt(passage.words[first].start) ?? {};
    return (
      possible.some((one) => one === upos) ||
      (stated !== 'NOUN' && feats.includes('VerbForm=Part') && possible.includes('VERB'))
    );
  }
}

function extentOf({ words }: Passage, { first, last, sense: { part } }: Step): Extent {
  const [{ start }, { end }] = [words[first], words[last]];
  if (!part) return { start, end };
  return { start: start + part.from, end: part.isLast ? end : Math.min(end, start + part.to) };
}
