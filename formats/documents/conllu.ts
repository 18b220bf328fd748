import type { InputError } from '../../core/errors.ts';
import { TagMapper } from '../../core/tagsets/universal-tags.ts';
import { uposNamed } from '../../core/text/token.ts';
import { readConlluBatches } from '../tagging/conllu/read.ts';
import { type ConlluSentence, startsDocument } from '../tagging/conllu/sentence.ts';
import { nativeTag, sentenceText, tokensOf } from '../tagging/conllu/tokens.ts';
import { offsetAfter, UNKNOWN_TAGSET } from '../tagging/lines.ts';
import type { DocumentReader, Passage } from './passage.ts';

/** CoNLL-U as corpus input. Malformed sentences are left out and reported, unless there are no others. */
export const readConlluDocument: DocumentReader = async function* (file, options) {
  let firstFault: InputError | undefined;
  let faults = 0;
  const onBadSentence = (error: InputError) => {
    firstFault ??= error;
    faults++;
  };
  let tags: TagMapper | undefined;
  let isTagged = true;
  let offset = 0;
  const passageOf = (batch: ConlluSentence[]): Passage => {
    // A file that is only split into words, or whose tags mean nothing to us, goes to the tagger like any text.
    if (!isTagged) return { kind: 'text', text: batch.map(sentenceText).join('\n') };
    const sentences = batch.map((sentence) => {
      const tokens = tokensOf(sentence, offset, tags);
      offset = offsetAfter(tokens);
      return tokens;
    });
    return { kind: 'sentences', sentences };
  };

  for await (const batch of readConlluBatches(file, { ...options, normalise: true, onBadSentence })) {
    if (batch.length === 0) continue;
    const isFirstBatch = !tags;
    if (!tags) {
      const sample = batch.flatMap(({ words }) => words.map(nativeTag));
      tags = new TagMapper(sample, options);
      isTagged = !!tags.tagset || batch.some(({ words }) => words.some(({ upos }) => uposNamed(upos)));
      if (!isTagged && sample.some(Boolean)) options.warn(UNKNOWN_TAGSET);
    }
    let from = 0;
    for (let i = isFirstBatch ? 1 : 0; i < batch.length; i++) {
      if (!startsDocument(batch[i])) continue;
      if (i > from) yield passageOf(batch.slice(from, i));
      yield { kind: 'boundary' };
      from = i;
    }
    yield passageOf(batch.slice(from));
  }

  const unknownTags = tags?.report();
  if (unknownTags) options.warn(unknownTags);
  if (!firstFault) return;
  if (!tags) throw firstFault;
  const count = faults === 1 ? 'a malformed sentence' : `${faults} malformed sentences, the first`;
  options.warn(`left out ${count} at line ${firstFault.location.line}: ${firstFault.reason}`);
};
