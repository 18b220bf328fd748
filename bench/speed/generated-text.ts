// English-like text of any length: the Hansards' sentences, with other noun phrases in place of their own. Phrases and
// words are drawn from endless Zipf–Mandelbrot distributions, so that their numbers grow by Heaps's law.

import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { hashPair, hashText } from '../../core/hash.ts';
import type { Sentence, Token } from '../../core/text/token.ts';
import { taggedHansards } from './hansards.ts';

export const WORDS_PER_FILE = 20_000;
const MODEL_LINES = 100_000;
const SENTENCES_PER_PARAGRAPH = 8;

/** Heaps's exponent, and how many of the commonest share the head of the distribution. Fitted to the Hansards. */
const WORDS = { exponent: 0.51, head: 80 };
const PHRASES = { exponent: 0.78, head: 60 };

const SYLLABLES = [...'bcdfglmnprstv'].flatMap((consonant) => [...'aeiou'].map((vowel) => consonant + vowel));
const ENDINGS: Record<string, string[]> = {
  JJ: ['nal', 'tic', 'rous', 'tive'],
  NNS: ['tions', 'ments', 'ters', 'sities'],
  NN: ['tion', 'ment', 'ter', 'sity'],
};

/** A noun phrase's tags, and its other words as they are: `JJ NN of the NNS`. */
type Slot = { pattern: string[]; seed: number };

interface Model {
  sentences: { pieces: (string | Slot)[]; words: number }[];
  /** By tag, the commonest first. */
  vocabulary: Map<string, string[]>;
}

const isContent = (token: Token | undefined): boolean =>
  token !== undefined && /^(ADJ|NOUN|PROPN)$/.test(token.upos) && /^\p{L}+$/u.test(token.form);

/** A sentence's words, with each run of adjectives and nouns, and of such runs joined by "of", in a list of its own. */
export function chunked(sentence: Sentence): (Token | Token[])[] {
  const chunks: (Token | Token[])[] = [];
  for (let from = 0; from < sentence.length; ) {
    let to = from;
    while (isContent(sentence[to])) {
      to++;
      const link = sentence[to + 1]?.form === 'the' ? 2 : 1;
      if (sentence[to]?.form === 'of' && isContent(sentence[to + link])) to += link;
    }
    chunks.push(to > from ? sentence.slice(from, to) : sentence[from]);
    from = Math.max(to, from + 1);
  }
  return chunks;
}

const classOf = ({ upos, tag }: Token): string => (upos === 'ADJ' ? 'JJ' : tag.endsWith('S') ? 'NNS' : 'NN');

async function learnModel(): Promise<Model> {
  const counts = new Map(Object.keys(ENDINGS).map((tag) => [tag, new Map<string, number>()]));
  const sentences: Model['sentences'] = [];
  for await (const sentence of taggedHansards(MODEL_LINES)) {
    for (const token of sentence.filter(isContent)) {
      const own = counts.get(classOf(token));
      own?.set(token.form, (own.get(token.form) ?? 0) + 1);
    }
    if (!/^[.?!]$/.test(sentence.at(-1)?.form ?? '')) continue;
    const pieces = chunked(sentence).map((chunk) => {
      if (!Array.isArray(chunk)) return /^([.,;:?!]|'s)$/.test(chunk.form) ? chunk.form : ` ${chunk.form}`;
      const pattern = chunk.map((token) => (isContent(token) ? classOf(token) : token.form));
      return { pattern, seed: hashText(pattern.join()) };
    });
    sentences.push({ pieces, words: sentence.filter(({ form }) => /^[\p{L}\d]/u.test(form)).length });
  }
  const commonestFirst = (own: Map<string, number>): string[] =>
    [...own].sort((a, b) => b[1] - a[1]).map(([word]) => word);
  return { sentences, vocabulary: new Map([...counts].map(([tag, own]) => [tag, commonestFirst(own)])) };
}

/** A rank from 0, for a random 32-bit number. */
function rankAt(random: number, { exponent, head }: typeof WORDS): number {
  return Math.floor(head * (((random + 1) / 2 ** 32) ** (exponent / (exponent - 1)) - 1));
}

/** Beyond the real words come made-up ones. */
function wordAt(rank: number, real: string[], endings: string[]): string {
  if (rank < real.length) return real[rank];
  let word = endings[rank % endings.length];
  for (let rest = Math.floor(rank / endings.length); rest > 0; rest = Math.floor(rest / SYLLABLES.length))
    word = SYLLABLES[rest % SYLLABLES.length] + word;
  return word;
}

function phraseFor({ pattern, seed }: Slot, random: number, { vocabulary }: Model): string {
  const phrase = pattern.length === 1 ? random : hashPair(seed, rankAt(random, PHRASES) % 2 ** 32);
  let text = '';
  for (const [i, tag] of pattern.entries()) {
    const real = vocabulary.get(tag);
    text += ` ${real ? wordAt(rankAt(hashPair(phrase, i), WORDS), real, ENDINGS[tag]) : tag}`;
  }
  return text;
}

function textOf(seed: number, model: Model): string {
  let draws = 0;
  const random = (): number => hashPair(hashPair(seed, 1), draws++);
  let text = '';
  for (let words = 0, count = 1; words < WORDS_PER_FILE; count++) {
    const template = model.sentences[random() % model.sentences.length];
    let sentence = '';
    for (const piece of template.pieces)
      sentence += typeof piece === 'string' ? piece : phraseFor(piece, random(), model);
    sentence = sentence.trimStart();
    text += sentence[0].toUpperCase() + sentence.slice(1) + (count % SENTENCES_PER_PARAGRAPH ? ' ' : '\n\n');
    words += template.words;
  }
  return `${text.trimEnd()}\n`;
}

/** The paths of the first so many words of the text. What LARGE_CORPUS lacks of them is written first. */
export async function generatedFiles(words: number): Promise<string[]> {
  const folder = resolve(process.env.LARGE_CORPUS ?? join(tmpdir(), 'termloom-generated-text'));
  mkdirSync(folder, { recursive: true });
  const paths = Array.from({ length: Math.ceil(words / WORDS_PER_FILE) }, (_, i) =>
    join(folder, `${String(i).padStart(6, '0')}.txt`),
  );
  let model: Model | undefined;
  for (const [seed, path] of paths.entries()) {
    if (existsSync(path)) continue;
    model ??= await learnModel();
    writeFileSync(`${path}.part`, textOf(seed, model));
    renameSync(`${path}.part`, path);
  }
  return paths;
}
