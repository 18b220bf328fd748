import type { TaggingAnalyser } from '../../../core/tagging/tagging-analyser.ts';
import type { Sentence } from '../../../core/text/token.ts';
import type { ReadOptions } from '../../../formats/documents/passage.ts';
import { readPassages } from '../../../formats/documents/read.ts';
import type { InputFile } from '../../../formats/io/input-file.ts';
import { readTextHead } from '../../../formats/io/text/decode.ts';
import { looksLikeConllu, readConlluBatches } from '../../../formats/tagging/conllu/read.ts';
import type { ConlluSentence } from '../../../formats/tagging/conllu/sentence.ts';
import { conlluOf } from '../../../formats/tagging/conllu/tokens.ts';

const KEPT_TAGS = 'is tagged already, and its tags are kept; add --retag to replace them';

/** Turns documents into CoNLL-U sentences, numbered through one output. */
export class DocumentTagger {
  readonly #retag: boolean;
  #sentenceCount = 0;

  constructor(retag: boolean) {
    this.#retag = retag;
  }

  async *read(
    file: InputFile,
    analyser: TaggingAnalyser,
    options: ReadOptions,
  ): AsyncGenerator<ConlluSentence[]> {
    // Read as a document, CoNLL-U would lose its comments and the words within its contractions.
    const isConllu = looksLikeConllu(await readTextHead(file, options).catch(() => ''));
    let hasWarned = false;
    const keepsTags = (sentence: ConlluSentence) => {
      if (this.#retag || sentence.words.every(({ upos, xpos }) => !upos && !xpos)) return false;
      if (!hasWarned) options.warn(KEPT_TAGS);
      hasWarned = true;
      return true;
    };
    const reconsidered = (sentence: ConlluSentence) =>
      keepsTags(sentence) ? sentence : retagged(sentence, analyser);

    if (isConllu) {
      for await (const batch of readConlluBatches(file, options)) yield batch.map(reconsidered);
      return;
    }
    let part = 1;
    let opening = [`newdoc id = ${file.name}`];
    const numbered = (tokens: Sentence) =>
      conlluOf(tokens, [...opening.splice(0), `sent_id = ${++this.#sentenceCount}`]);
    for await (const passage of readPassages(file, options)) {
      if (passage.kind === 'text') yield analyser.analyse(passage.text).map(numbered);
      else if (passage.kind === 'sentences') yield passage.sentences.map(numbered).map(reconsidered);
      else if (opening.length === 0) opening = [`newdoc id = ${file.name}#${++part}`];
    }
  }
}

function retagged(sentence: ConlluSentence, analyser: TaggingAnalyser): ConlluSentence {
  const tagged = analyser.tag(sentence.words.map(({ form }) => form || '_'));
  const words = sentence.words.map((word, i) => {
    const { lemma, upos, feats } = tagged[i];
    return { ...word, lemma, upos, xpos: '', feats };
  });
  return { ...sentence, words };
}
