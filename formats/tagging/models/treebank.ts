import { InputError } from '../../../core/errors.ts';
import type { TreebankSentence, TreebankWord } from '../../../core/tagging/training/examples.ts';
import { uposNamed } from '../../../core/text/token.ts';
import type { InputFile } from '../../io/input-file.ts';
import { readConllu } from '../conllu/read.ts';
import { type ConlluSentence, hasSpaceAfter } from '../conllu/sentence.ts';

export interface TreebankOptions {
  encoding?: string;
  warn?(message: string): void;
}

/** The sentences of a CoNLL-U file that a tagger can learn from, or be scored on. */
export async function readTreebank(
  file: InputFile,
  options: TreebankOptions = {},
): Promise<TreebankSentence[]> {
  const sentences: TreebankSentence[] = [];
  let untagged = 0;
  for await (const sentence of readConllu(file, options)) {
    const tokens = treebankSentence(sentence);
    if (tokens) sentences.push(tokens);
    else untagged++;
  }
  if (sentences.length === 0) {
    throw new InputError('has no sentence with universal parts of speech in column 4', { file: file.name });
  }
  if (untagged > 0) options.warn?.(`sentences left out for lack of universal parts of speech: ${untagged}`);
  return sentences;
}

function treebankSentence(sentence: ConlluSentence): TreebankSentence | undefined {
  const words: TreebankWord[] = [];
  for (const { form, lemma, upos: tag, xpos, feats, head, deprel } of sentence.words) {
    const upos = uposNamed(tag);
    if (!upos) return undefined;
    words.push({ form: form || '_', lemma, upos, xpos, feats, head: head ?? 0, relation: deprel });
  }
  const ranges = new Map(sentence.multiwordTokens.map((token) => [token.first, token]));
  const tokens: TreebankSentence = [];
  for (let id = 1; id <= words.length; ) {
    const range = ranges.get(id);
    const written = range ?? sentence.words[id - 1];
    const last = Math.max(range?.last ?? id, id);
    tokens.push({
      form: written.form || '_',
      spaceAfter: hasSpaceAfter(written),
      words: words.slice(id - 1, last),
    });
    id = last + 1;
  }
  return tokens;
}
