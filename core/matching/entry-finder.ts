import type { Term } from '../termbases/entry.ts';
import type { Upos } from '../text/token.ts';
import type { WordClass } from './endings.ts';
import { differsInCase, type Extent, isAcronym, type Occurrence, TermMatcher } from './matcher.ts';
import type { Morphology } from './morphology.ts';
import type { LookUp, Passage } from './passage.ts';
import { splitWords } from './words.ts';

/** A term of an entry, where it stands in a text. */
export interface TermUse extends Omit<Occurrence, 'term'> {
  /** An index into the finder's entries. */
  entry: number;
  term: Term;
  /** As the text has it. */
  text: string;
}

const STATED_CLASSES: Record<string, WordClass | undefined> = {
  noun: 'NOUN',
  properNoun: 'NOUN',
  verb: 'VERB',
  adjective: 'ADJ',
};

/** Taggers confuse nouns with these too often for the tag to count against a noun. */
const NOMINAL_TAGS: readonly Upos[] = ['NOUN', 'PROPN', 'X', 'NUM', 'SYM'];
/** "Rad" is in too many German words by chance. */
const SHORTEST_TELLING_PART = 4;

const lengthOf = ({ pieces }: TermUse): number =>
  pieces.reduce((sum, { start, end }) => sum + end - start, 0);
const overlap = (a: Extent, b: Extent): boolean => a.start < b.end && b.start < a.end;
export const sameExtent = (a: Extent, b: Extent): boolean => a.start === b.start && a.end === b.end;

/** How far the text is from the term: 0 the same, 1 in another case, 2 inflected, 3 hyphenated or spaced otherwise. */
export function distanceOf({ term, text }: TermUse): number {
  if (text === term.text) return 0;
  if (text.toLowerCase() === term.text.toLowerCase()) return 1;
  const separators = (written: string): string => written.replace(/[^ -]/g, '');
  return separators(text) === separators(term.text) ? 2 : 3;
}

/** Drops each use that shares a word with a longer one. Conjuncts share theirs, and homonyms all stay. */
export function longestUses(uses: readonly TermUse[]): TermUse[] {
  const kept: TermUse[] = [];
  for (let from = 0, to = 0; from < uses.length; from = to) {
    for (let reach = uses[to++].end; to < uses.length && uses[to].start < reach; to++)
      reach = Math.max(reach, uses[to].end);
    const winners: TermUse[] = [];
    for (const use of uses.slice(from, to).sort((a, b) => lengthOf(b) - lengthOf(a))) {
      const yieldsTo = (longer: TermUse): boolean => {
        if (sameExtent(use, longer) && use.isInterrupted === longer.isInterrupted) return false;
        const isShared = (piece: Extent): boolean => longer.pieces.some((other) => overlap(piece, other));
        return use.isCoordinated || longer.isCoordinated
          ? use.pieces.every(isShared)
          : use.pieces.some(isShared);
      };
      if (!winners.some(yieldsTo)) winners.push(use);
    }
    kept.push(...winners.sort((a, b) => a.start - b.start));
  }
  return kept;
}

/** Taggers often take the last word of "the allocation run." for a verb. */
function endsNounPhrase({ start, end }: Extent, passage: Passage): boolean {
  const [before, after] = [start - 2, end + 1].map((offset) => passage.tokenAt(offset));
  const isLast = /^\s*(?:[.,;:!?)]|$)/.test(passage.text.slice(end, end + 3)) || after?.upos === 'AUX';
  const modifiers: (Upos | undefined)[] = ['DET', 'ADJ', 'NOUN'];
  return isLast && start > 1 && modifiers.includes(before?.upos);
}

/** Finds the entries of a termbase in texts of one language. */
export class EntryFinder {
  readonly morphology: Morphology;
  readonly #listed: { entry: number; term: Term }[];
  readonly #matcher: TermMatcher;

  /** `terms` are those of each entry. */
  constructor(terms: readonly (readonly Term[])[], morphology: Morphology) {
    this.morphology = morphology;
    this.#listed = terms.flatMap((ofEntry, entry) => ofEntry.map((term) => ({ entry, term })));
    const sought = this.#listed.map(({ term }) => ({
      text: term.text,
      wordClass: STATED_CLASSES[term.partOfSpeech ?? ''],
    }));
    this.#matcher = new TermMatcher(sought, morphology);
  }

  passage(text: string): Passage {
    return this.#matcher.passage(text);
  }

  /** All that may be a term, by start. */
  possibleUses(passage: Passage, lookUp?: LookUp): TermUse[] {
    return this.#matcher.find(passage, lookUp).map((occurrence) => {
      const { entry, term } = this.#listed[occurrence.term];
      const { start, end, pieces, isInflected, isInterrupted, isCoordinated } = occurrence;
      // Spelt out, since a spread here costs a tenth of a check's time.
      return {
        entry,
        term,
        text: passage.text.slice(start, end),
        start,
        end,
        pieces,
        isInflected,
        isInterrupted,
        isCoordinated,
        isInCompound: occurrence.isInCompound,
        isDoubtful: occurrence.isDoubtful,
      };
    });
  }

  /** A second look for terms that were not found: the dictionary is asked about the words that begin as theirs do. */
  irregularUses(passage: Passage, terms: readonly Term[]): TermUse[] {
    const { morphology } = this;
    const wanted = terms.flatMap(({ text }) => splitWords(text)).map(({ text }) => morphology.fold(text));
    const lookUp: LookUp = (written) => {
      const form = morphology.fold(written);
      const beginsAlike = (word: string): boolean =>
        word !== form && form.startsWith(word.slice(0, word.length > 5 ? 2 : 1));
      if (form.length < 3 || !wanted.some(beginsAlike)) return undefined;
      const lemma = morphology.listedLemma(form);
      return wanted.includes(lemma) ? { lemma, wordClass: 'NOUN' } : undefined;
    };
    if (!passage.words.some(({ text }) => lookUp(text))) return [];
    return this.possibleUses(passage, lookUp).filter(({ term }) => terms.includes(term));
  }

  /** Those of them that are beyond doubt, and lie in no longer one. Their part of speech is still to be asked. */
  firmUses(possible: readonly TermUse[]): TermUse[] {
    const uses = longestUses(
      possible.filter((use) => {
        if (use.isDoubtful || (use.isInCompound && lengthOf(use) < SHORTEST_TELLING_PART)) return false;
        return (
          !isAcronym(use.term.text) || use.text.startsWith(use.term.text) || !this.isOrdinaryWord(use.text)
        );
      }),
    );
    // "glasses" is that term, where there is one, and not the plural of "glass".
    const isOutdone = (use: TermUse): boolean =>
      distanceOf(use) > 1 && uses.some((other) => sameExtent(use, other) && distanceOf(other) <= 1);
    return uses.filter((use) => !isOutdone(use));
  }

  /** "who" is a word in its own right, and "usb" only a careless "USB". */
  isOrdinaryWord(written: string): boolean {
    const { morphology } = this;
    return splitWords(written).every(
      ({ text }) => !morphology.hasTagger || morphology.knows(morphology.fold(text)),
    );
  }

  /**
   * Whether a word stands in its term's part of speech, unlike "to file" for the noun. Where none is stated,
   * `isVerb` may know, from the term's translation, whether a verb is meant.
   */
  isInItsClass(use: TermUse, passage: Passage, isVerb?: () => boolean): boolean {
    const { morphology } = this;
    if (use.pieces.length > 1 || use.isInCompound || !morphology.hasTagger) return true;
    const { form, upos, lemma, feats = '' } = passage.tokenAt(use.start) ?? {};
    if (!upos || form !== use.text) return true;
    const { partOfSpeech, text } = use.term;
    const stated = STATED_CLASSES[partOfSpeech ?? ''];
    if (stated === 'VERB') return !NOMINAL_TAGS.includes(upos);
    if (NOMINAL_TAGS.includes(upos) || upos === 'ADJ') return true;
    const isParticiple = /VerbForm=(Part|Ger)/.test(feats);
    if (upos === 'VERB' && !use.isInflected && endsNounPhrase(use, passage)) return true;
    if (partOfSpeech) return stated !== 'NOUN';
    // The term is a participle itself, as "infected" is.
    if (isParticiple && !use.isInflected && lemma !== morphology.fold(form)) return true;
    if (upos === 'VERB' && isVerb) return isVerb();
    return morphology.likeliest(morphology.fold(text))?.wordClass !== 'NOUN';
  }

  /** The terms that a text uses: what a translator, or a translation model, must know to translate it. */
  find(text: string): TermUse[] {
    const passage = this.passage(text);
    return this.firmUses(this.possibleUses(passage)).filter(
      (use) => !isMiscased(use, text) && this.isInItsClass(use, passage),
    );
  }
}

/** Whether a term whose case matters is written otherwise. A sentence's first capital and a text in capitals are not. */
export function isMiscased(use: TermUse, text: string): boolean {
  const { caseSensitive, text: term } = use.term;
  if (!caseSensitive) return false;
  if (term !== term.toLowerCase()) return differsInCase(term, use, text);
  const isShouted = !/\p{Ll}/u.test(text) && /\p{Lu}\s+\p{Lu}/u.test(text);
  const opensSentence = /(?:^|[.!?:]\s)[^\p{L}\p{N}]*$/u.test(
    text.slice(Math.max(0, use.start - 8), use.start),
  );
  return !isShouted && differsInCase(term, use, text, opensSentence);
}
