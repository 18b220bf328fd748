/** The columns of a CoNLL-U line after its id. An unspecified one, written `_`, is empty. */
export interface ConlluWord {
  form: string;
  lemma: string;
  upos: string;
  xpos: string;
  feats: string;
  /** The position of the head, from 1; 0 for the root; null where the file gives none. */
  head: number | null;
  deprel: string;
  deps: string;
  misc: string;
}

/** One written token that stands for the words `first` to `last`, counted from 1. */
export interface MultiwordToken extends ConlluWord {
  first: number;
  last: number;
}

/** A node of the enhanced graph that follows word `after`, or starts the sentence when that is 0. */
export interface EmptyNode extends ConlluWord {
  after: number;
}

/** https://universaldependencies.org/format.html */
export interface ConlluSentence {
  /** Comment lines without their `#` and the space after it. */
  comments: string[];
  /** A word's id is its index plus one. */
  words: ConlluWord[];
  multiwordTokens: MultiwordToken[];
  emptyNodes: EmptyNode[];
}

export function conlluWord(columns: Partial<ConlluWord>): ConlluWord {
  const blank = { form: '', lemma: '', upos: '', xpos: '', feats: '', head: null, deprel: '', deps: '' };
  return { ...blank, misc: '', ...columns };
}

/** The value of a `# key = value` comment. */
export function commentValue(sentence: ConlluSentence, key: string): string | undefined {
  for (const comment of sentence.comments) {
    const equals = comment.indexOf('=');
    if (equals > 0 && comment.slice(0, equals).trim() === key) return comment.slice(equals + 1).trim();
  }
  return undefined;
}

export function startsDocument(sentence: ConlluSentence): boolean {
  return sentence.comments.some((comment) => /^newdoc\b/.test(comment));
}

export function hasSpaceAfter(word: ConlluWord): boolean {
  return !word.misc.includes('SpaceAfter=No');
}
