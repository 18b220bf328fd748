import { StringNumbering } from '../collections/string-numbering.ts';
import { normaliseLine } from '../text/normalise.ts';

/** 0 for the source language and 1 for the target. */
export type Side = 0 | 1;
export type BothSides<Value> = [source: Value, target: Value];

export function onBothSides<Value>(make: (side: Side) => Value): BothSides<Value> {
  return [make(0), make(1)];
}

/** The sentences of one language, as numbers. */
export interface NumberedText {
  /** In a bitext, the distinct words in lower case. Before that, the forms as they are written. */
  words: string[];
  /** Per token, an index into `words`. */
  tokens: Uint32Array;
  /** The first token of each sentence, followed by the number of tokens. */
  starts: Uint32Array;
}

/** Sentences and their translations, in step. A skipped pair is empty on both sides. */
export type Bitext = BothSides<NumberedText>;

/** Gathers sentences of other texts, and numbers their words anew in the order they come. */
class TextBuilder {
  readonly #words = new StringNumbering();
  readonly #tokens: Uint32Array;
  readonly #starts = [0];

  constructor(mostTokens: number) {
    this.#tokens = new Uint32Array(mostTokens);
  }

  /** Adds every `step`th sentence, or an empty one in the place of any that is left out. */
  add({ words, tokens, starts }: NumberedText, { step = 1, leftOut, spell }: Copying = {}): this {
    const ids = new Int32Array(words.length).fill(-1);
    let size = this.#starts[this.#starts.length - 1];
    for (let sentence = 0; sentence + 1 < starts.length; sentence += step) {
      const end = leftOut?.has(sentence) ? 0 : starts[sentence + 1];
      for (let token = starts[sentence]; token < end; token++) {
        const word = tokens[token];
        if (ids[word] < 0) ids[word] = this.#words.numberOf(spell ? spell(words[word]) : words[word]);
        this.#tokens[size++] = ids[word];
      }
      this.#starts.push(size);
    }
    return this;
  }

  build(): NumberedText {
    const starts = new Uint32Array(this.#starts);
    return { words: this.#words.strings, tokens: this.#tokens.slice(0, starts.at(-1)), starts };
  }
}

interface Copying {
  step?: number;
  leftOut?: ReadonlySet<number>;
  spell?(word: string): string;
}

const PLAIN = /^[!-~]*$/;

/** Forms that differ only in case or typography are one word. */
function wordOf(form: string): string {
  if (PLAIN.test(form)) return form.toLowerCase();
  return (normaliseLine(form) || form).replaceAll('İ', 'i').toLowerCase();
}

/** The forms of some texts, as `scan` finds and numbers them. */
export function numberedForms<Text>(
  texts: Iterable<Text>,
  forms: StringNumbering,
  scan: (text: Text, tokens: number[]) => void,
): NumberedText {
  const tokens: number[] = [];
  const starts = [0];
  for (const text of texts) {
    scan(text, tokens);
    starts.push(tokens.length);
  }
  return { words: forms.strings, tokens: new Uint32Array(tokens), starts: new Uint32Array(starts) };
}

/** The words of a text of forms. */
export function wordsOfForms(forms: NumberedText, leftOut?: ReadonlySet<number>): NumberedText {
  return new TextBuilder(forms.tokens.length).add(forms, { leftOut, spell: wordOf }).build();
}

export function numberedText(sentences: Iterable<readonly string[]>): NumberedText {
  const forms = new StringNumbering();
  return wordsOfForms(
    numberedForms(sentences, forms, (sentence, tokens) => {
      for (const form of sentence) tokens.push(forms.numberOf(form));
    }),
  );
}

export function bitextOf(pairs: readonly BothSides<readonly string[]>[]): Bitext {
  return onBothSides((side) => numberedText(pairs.map((pair) => pair[side])));
}

/** Every `step`th pair of some bitexts, as one. */
export function joinBitexts(bitexts: readonly Bitext[], step = 1): Bitext {
  return onBothSides((side) => {
    const builder = new TextBuilder(bitexts.reduce((sum, bitext) => sum + bitext[side].tokens.length, 0));
    for (const bitext of bitexts) builder.add(bitext[side], { step });
    return builder.build();
  });
}

export function pairCount([source]: Bitext): number {
  return source.starts.length - 1;
}

export function sentenceLength({ starts }: NumberedText, pair: number): number {
  return starts[pair + 1] - starts[pair];
}

export function wordsOfPair(bitext: Bitext, pair: number): BothSides<string[]> {
  return onBothSides((side) => {
    const { words, tokens, starts } = bitext[side];
    return Array.from(tokens.subarray(starts[pair], starts[pair + 1]), (id) => words[id]);
  });
}

export function wordFrequencies({ words, tokens }: NumberedText): Uint32Array {
  const frequencies = new Uint32Array(words.length);
  for (let token = 0; token < tokens.length; token++) frequencies[tokens[token]]++;
  return frequencies;
}
