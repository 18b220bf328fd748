import type { Shard } from './shard.ts';

export interface SentenceKind {
  start: number;
  end: number;
  /** The first token that is a word: its capital says nothing. */
  firstWord: number;
  /** False in a sentence set in capitals. */
  showsCase: boolean;
  isFragment: boolean;
  isNotation: boolean;
  isForeign: boolean;
}

export function sentenceKinds(shard: Shard): (sentence: number) => SentenceKind {
  const { stream, isWord, lowerCase } = shard;
  const hasSmallLetter = stream.types.map(({ form }) => form !== form.toUpperCase());
  const isVerb = stream.types.map(({ upos }) => upos === 'VERB' || upos === 'AUX');
  const isSign = lowerCase.map((word) => /[=<>{}[\]|\\_*^$#@~]/.test(word));
  return (sentence) => {
    const [start, end] = [stream.sentenceStarts[sentence], stream.sentenceStarts[sentence + 1]];
    let [firstWord, words, small, verbs, signs] = [-1, 0, 0, 0, 0];
    for (let i = start; i < end; i++) {
      const type = stream.tokens[i];
      if (isSign[type]) signs++;
      if (!isWord[type]) continue;
      if (words++ === 0) firstWord = i;
      if (hasSmallLetter[type]) small++;
      if (isVerb[type]) verbs++;
    }
    return {
      start,
      end,
      firstWord,
      showsCase: small > 0,
      isFragment: verbs === 0,
      isNotation: signs * 5 > words,
      isForeign: false,
    };
  };
}
