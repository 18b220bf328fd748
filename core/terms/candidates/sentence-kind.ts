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
  hasBracket: boolean;
}

/** The bits of what a word type shows. */
const [WORD, SMALL_LETTER, VERB, SIGN_CLUE, FIGURE, CITATION, NATIVE, FOREIGN, BRACKET] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8,
];

const SIGN = /[=<>{}|\\_*^$#@~`∑∫∂√≈×]|:\/\/|^--?\p{L}|^[[\]/]$/u;
const CITATION_MARK =
  /^(?:(?:\p{Lu}\.-?){1,3}|(?:[Pp]p|[Vv]ol|[Ee]ds?|[Ii]bid)\.|ISBN|ISSN|DOI|doi|Proc\.?|Proceedings|Journal)$/u;

function cluesOf({ form, upos }: WordType, lowerCase: string, isWord: boolean, language: Language): number {
  const vote = form === lowerCase ? languageVote(plainLowerCase(form), language) : 0;
  return (
    (Number(isWord) << WORD) |
    (Number(form !== form.toUpperCase()) << SMALL_LETTER) |
    (Number(upos === 'VERB' || upos === 'AUX') << VERB) |
    (Number(SIGN.test(form)) << SIGN_CLUE) |
    (Number(isWord && !/\p{L}/u.test(form)) << FIGURE) |
    (Number(CITATION_MARK.test(form)) << CITATION) |
    (Number(vote > 0) << NATIVE) |
    (Number(vote < 0) << FOREIGN) |
    (Number(form === '(') << BRACKET)
  );
}

/** Tells running prose from what else a document holds, by counting clues in each sentence. */
export function sentenceKinds({
  stream,
  lowerCase,
  isWord,
  language,
}: Shard): (sentence: number) => SentenceKind {
  const { types, tokens, sentenceStarts } = stream;
  const clueBits = new Uint16Array(types.map((type, i) => cluesOf(type, lowerCase[i], isWord[i], language)));
  const counts = new Uint32Array(BRACKET + 1);
  return (sentence) => {
    const start = sentenceStarts[sentence];
    const end = sentenceStarts[sentence + 1];
    let firstWord = end;
    counts.fill(0);
    for (let i = end - 1; i >= start; i--) {
      if (isWord[tokens[i]]) firstWord = i;
      for (let bits = clueBits[tokens[i]]; bits !== 0; bits &= bits - 1)
        counts[31 - Math.clz32(bits & -bits)]++;
    }
    const words = counts[WORD];
    const verbs = counts[VERB];
    const signs = counts[SIGN_CLUE];
    const native = counts[NATIVE];
    const foreign = counts[FOREIGN];
    const readsAsProse = native * 5 >= words && verbs > 0;
    // Without a tagger there are no verbs, and a sentence is known by its end.
    const isFragment = verbs === 0 && !(words >= 5 && /^[.!?。]$/.test(types[tokens[end - 1]].form));
    const isNotation =
      signs * 2 > words ||
      (!readsAsProse && (signs * 6 > words || counts[FIGURE] * 2 > words || counts[CITATION] * 8 > words));
    const isForeign = foreign > 2 * native && (foreign > 1 || words <= 8);
    const isProse = !isFragment && !isNotation && native >= foreign && (native > 0 || words >= 6);
    const showsCase = counts[SMALL_LETTER] > 0;
    const hasBracket = counts[BRACKET] > 0;
    return { start, end, firstWord, showsCase, isFragment, isNotation, isForeign, isProse, hasBracket };
  };
}
