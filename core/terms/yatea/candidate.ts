/** Term candidates as YaTeA has them (Aubin and Hamon 2006). Singular and plural are two candidates. */
export interface TermCandidate {
  id: string;
  form: string;
  lemma: string;
  /** The tags, with prepositions shown by their lemma: `NN of NN`. */
  category: string;
  words: CandidateWord[];
  /** The id of the one word at the bottom of the chain of heads. A single word names itself. */
  head: string;
  /** How a candidate of several words divides. */
  analysis?: SyntacticAnalysis;
  /** Nested occurrences count too. */
  frequency: number;
  occurrences: Occurrence[];
  /** False for a candidate that was dismissed, or that is present only as a part of another. */
  isTerm: boolean;
  /** How sure its bracketing is, from 0 to 1. */
  reliability: number;
  weights: Map<string, number>;
  /** The shorter terms that settled its bracketing. */
  anchors: Anchor[];
}

export interface CandidateWord {
  form: string;
  tag: string;
  lemma: string;
}

export interface SyntacticAnalysis {
  /** The id of the immediate head, which may have several words. */
  head: string;
  modifier: string;
  /** Where the modifier stands. */
  position: 'before' | 'after';
  preposition?: string;
  determiner?: string;
}

export interface Occurrence {
  /** From 0, as is the sentence within it. */
  document: number;
  sentence: number;
  /** In characters, in the sentence written with one space between all its tokens. The end is exclusive. */
  start: number;
  end: number;
  /** Whether it is a whole noun phrase, not a part of a longer one. */
  isMaximal: boolean;
}

export interface Anchor {
  id: string;
  form: string;
  /** `endogenous` for a term of the corpus; for a known term, where it came from. */
  origin: string;
}

export function joinWords(words: readonly CandidateWord[], field: keyof CandidateWord): string {
  return words.map((word) => word[field]).join(' ');
}

/** `form~tags~lemma`. */
export function candidateKey({ form, words, lemma }: TermCandidate): string {
  return `${form}~${joinWords(words, 'tag')}~${lemma}`;
}

export function isMaximalNounPhrase({ occurrences }: TermCandidate): boolean {
  return occurrences.some((occurrence) => occurrence.isMaximal);
}

/** YaTeA's DDW: a TF-IDF whose term frequency is relative to the mean of all candidates. */
export function discriminatingWeight(
  term: { frequency: number; documents: number },
  corpus: { meanFrequency: number; documents: number },
): number {
  return (term.frequency / corpus.meanFrequency) * Math.log10(corpus.documents / term.documents);
}
