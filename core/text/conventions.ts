import { type WordList, words } from './word-list.ts';

/** How a language's spelling bears on where its tokens end. */
export interface Conventions {
  /** Lower-case words that keep their full stop. */
  abbreviations: WordList;
  /** Abbreviations that are also words: they keep the stop only before a number, as in "no. 5". */
  numberLabels: WordList;
  /** Capitalised words that show that a sentence has begun, even after an abbreviation. */
  sentenceOpeners: WordList;
  /** An elided word at the start of another, such as French "l'". */
  proclitic?: RegExp;
  /** A word at the end of another, such as English "n't" or a Korean particle. */
  enclitic?: RegExp;
  /** A word that begins with an apostrophe, such as Dutch "'t". */
  clipped?: RegExp;
  /** An inflection that punctuation joins to an acronym or a number, as in Finnish "EU:n". */
  attachedEnding?: RegExp;
  /** The words of a run of unspaced characters. Without it ICU finds them, and its versions may differ. */
  segment?(run: string): string[];
  /** Whether "3." is an ordinal, as in German. */
  ordinalStop?: boolean;
  /** Where it is not "?": Greek asks with a semicolon. */
  questionMark?: string;
}

type Lists = 'abbreviations' | 'numberLabels' | 'sentenceOpeners';

const SHARED_ABBREVIATIONS = 'al ca cf co corp dr etc fig figs ibid inc jr ltd mr mrs pp prof sp spp st vs';
const SHARED_NUMBER_LABELS = 'art cap eq no nos nr p par para ref sec tab tel vol';

/** A language's own conventions, added to those that technical text has in any language. */
export function conventions({
  abbreviations = '',
  numberLabels = '',
  sentenceOpeners = '',
  ...rest
}: Partial<Record<Lists, string>> & Omit<Conventions, Lists>): Conventions {
  return {
    abbreviations: words(`${SHARED_ABBREVIATIONS} ${abbreviations}`),
    numberLabels: words(`${SHARED_NUMBER_LABELS} ${numberLabels}`),
    sentenceOpeners: words(sentenceOpeners),
    ...rest,
  };
}
