import { normaliseLine } from '../text/normalise.ts';

/** 0 for the source language and 1 for the target. */
export type Side = 0 | 1;
export type BothSides<Value> = [source: Value, target: Value];

export function onBothSides<Value>(make: (side: Side) => Value): BothSides<Value> {
  return [make(0), make(1)];
}

/** The sentences of one language, as numbers. */
export interface NumberedText {
  /** The distinct words, in lower case. */
  words: string[];
  /** Per token, an index into `words`. */
  tokens: Uint32Array;
  /** The first token of each sentence, followed by the number of tokens. */
  starts: Uint32Array;
}

/** Sentences and their translations, in step. A skipped pair is empty on both sides. */
export type Bitext = BothSides<NumberedText>;

class TextBuilder {
  readonly #ids = new Map<string, number>();
  readonly #idsByForm = new Map<string, number>();
  readonly #tokens: number[] = [];
  readonly #starts = [0];

  add(forms: readonly string[]): void {
    for (const form of forms) this.#tokens.push(this.#idsByForm.get(form) ?? this.#addForm(form));
    this.#starts.push(this.#tokens.length);
  }

  build(): NumberedText {
    return {
      words: [...this.#ids.keys()],
      tokens: new Uint32Array(this.#tokens),
      starts: new Uint32Array(this.#starts),
    };
  }

  #addForm(form: string): number {
    const word = wordOf(form);
    const id = this.#ids.get(word) ?? this.#ids.size;
    this.#ids.set(word, id);
    this.#idsByForm.set(form, id);
    return id;
  }
}

/** Forms that differ only in case or typography are one word. */
function wordOf(form: string): string {
  return (normaliseLine(form) || form).replaceAll('İ', 'i').toLowerCase();
}

export function numberedText(sentences: Iterable<readonly string[]>): NumberedText {
  const builder = new TextBuilder();
  for (const forms of sentences) builder.add(forms);
  return builder.build();
}

export function bitextOf(pairs: Iterable<BothSides<readonly string[]>>): Bitext {
  const builders = onBothSides(() => new TextBuilder());
  for (const [source, target] of pairs) {
    builders[0].add(source);
    builders[1].add(target);
  }
  return onBothSides((side) => builders[side].build());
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
