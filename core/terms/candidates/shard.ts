import { hashText } from '../../hash.ts';
import type { Language } from '../../languages/language.ts';
import { isWord } from '../../text/token.ts';
import type { TokenStream } from '../../text/token-stream.ts';
import { grammarClassOf, WORD_CLASSES, wordClassOf } from '../grammar.ts';

/** A token stream, with what candidate collection asks of each word type worked out once. */
export interface Shard {
  stream: TokenStream;
  language: Language;
  /** Per token, 1 if white space stands before it. */
  spaces: Uint8Array;
  /** Per type. */
  lowerCase: string[];
  hashes: Uint32Array;
  /** Per type, a letter of `WORD_CLASSES`. */
  classes: string[];
  /** The same, with nouns told apart as the grammar needs. */
  grammarClasses: string[];
  /** Per type, the place of that letter in `WORD_CLASSES`. */
  classNumbers: Uint8Array;
  isWord: boolean[];
  hasCapital: boolean[];
}

function spacesOf({ types, tokens, starts }: TokenStream): Uint8Array {
  const lengths = new Uint32Array(types.map(({ form }) => form.length));
  const spaces = new Uint8Array(tokens.length);
  for (let i = 1; i < tokens.length; i++)
    if (starts[i] !== starts[i - 1] + lengths[tokens[i - 1]]) spaces[i] = 1;
  return spaces;
}

export function describeShard(stream: TokenStream, language: Language): Shard {
  const lowerCase = stream.types.map(({ form }) => form.toLowerCase());
  const classes = stream.types.map((type) => wordClassOf(type, language));
  const grammarClasses = stream.types.map((type, i) => grammarClassOf(type, classes[i], language));
  return {
    stream,
    language,
    spaces: spacesOf(stream),
    lowerCase,
    hashes: new Uint32Array(lowerCase.map(hashText)),
    classes,
    grammarClasses,
    classNumbers: new Uint8Array(grammarClasses.map((letter) => WORD_CLASSES.indexOf(letter))),
    isWord: stream.types.map(({ form }) => isWord(form)),
    hasCapital: stream.types.map(({ form }, type) => form[0] !== lowerCase[type][0]),
  };
}
