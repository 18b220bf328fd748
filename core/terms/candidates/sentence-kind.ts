import type { Language } from '../../languages/language.ts';
import type { WordType } from '../../text/token.ts';
import { languageVote } from '../function-words.ts';
import { plainLowerCase } from '../grammar.ts';
import type { Shard } from './shard.ts';

export interface SentenceKind {
  start: number;
  end: number;
  /** The first token that is a word: its capital says nothing. */
  firstWord: number;
  /** False in a sentence set in capitals. */
  showsCase: boolean;
  /** A heading, a label or a table cell. */
  isFragment: boolean;
  /** Code, a formula, a row of figures or an entry of a bibliography. */
  isNotation: boolean;
  isForeign: boolean;
  /** None of those three. */
  isProse: boolean;
}

const CLUES = ['word', 'smallLetter', 'verb', 'sign', 'figure', 'citation', 'native', 'foreign'] as const;
type Clue = (typeof CLUES)[number];

const SIGN = /[=<>{}|\\_*^$#@~`∑∫∂√≈×]|:\/\/|^--?\p{L}|^[[\]/]$/u;
const CITATION_MARK =
  /^(?:(?:\p{Lu}\.-?){1,3}|(?:[Pp]p|[Vv]ol|[Ee]ds?|[Ii]bid)\.|ISBN|ISSN|DOI|doi|Proc\.?|Proceedings|Journal)$/u;

function cluesOf({ form, upos }: WordType, isWord: boolean, language: Language): Record<Clue, boolean> {
  const vote = form === form.toLowerCase() ? languageVote(plainLowerCase(form), language) : 0;
  return {
    word: isWord,
    smallLetter: form !== form.toUpperCase(),
    verb: upos === 'VERB' || upos === 'AUX',
    sign: SIGN.test(form),
    figure: isWord && !/\p{L}/u.test(form),
    citation: CITATION_MARK.test(form),
    native: vote > 0,
    foreign: vote < 0,
  };
}

/** Tells running prose from what else a document holds, by counting clues in each sentence. */
export function sentenceKinds({ stream, isWord, language }: Shard): (sentence: number) => SentenceKind {
  const clueBits = stream.types.map((type, i) => {
    const clues = cluesOf(type, isWord[i], language);
    return CLUES.reduce((bits, clue, bit) => (clues[clue] ? bits | (1 << bit) : bits), 0);
  });
  return (sentence) => {
    const start = stream.sentenceStarts[sentence];
    const end = stream.sentenceStarts[sentence + 1];
    const counts = CLUES.map(() => 0);
    let firstWord = end;
    for (let i = end - 1; i >= start; i--) {
      if (isWord[stream.tokens[i]]) firstWord = i;
      for (let bits = clueBits[stream.tokens[i]]; bits !== 0; bits &= bits - 1)
        counts[31 - Math.clz32(bits & -bits)]++;
    }
    const [words, smallLetters, verbs, signs, figures, citations, native, foreign] = counts;
    const readsAsProse = native * 5 >= words && verbs > 0;
    // Without a tagger there are no verbs, and a sentence is known by its end.
    const isFragment =
      verbs === 0 && !(words >= 5 && /^[.!?。]$/.test(stream.types[stream.tokens[end - 1]].form));
    const isNotation =
      signs * 2 > words ||
      (!readsAsProse && (signs * 6 > words || figures * 2 > words || citations * 8 > words));
    const isForeign = foreign > 2 * native && (foreign > 1 || words <= 8);
    const isProse = !isFragment && !isNotation && native >= foreign && (native > 0 || words >= 6);
    return { start, end, firstWord, showsCase: smallLetters > 0, isFragment, isNotation, isForeign, isProse };
  };
}
