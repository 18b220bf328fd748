import { InputError } from '../../core/errors.ts';
import { TagMapper } from '../../core/tagsets/universal-tags.ts';
import type { TreeDocument } from '../../core/treebanks/document.ts';
import { sentenceOf, withNegatedLemma } from '../../core/treebanks/surface/sentence.ts';
import { textOfWords, wordsOf } from '../../core/treebanks/surface/words.ts';
import { CONTENT, Fields, Sequence, type Value } from '../../core/treebanks/values.ts';
import type { InputFile } from '../io/input-file.ts';
import { readTextHead } from '../io/text/decode.ts';
import { offsetAfter, UNKNOWN_TAGSET } from '../tagging/lines.ts';
import { readTreeDocument } from '../treebanks/backends.ts';
import { layerAbove, referencesOf } from '../treebanks/layers.ts';
import { looksLikePml, looksLikePmlInstance } from '../treebanks/pml/recognise.ts';
import { findRelated } from '../treebanks/related-files.ts';
import type { DocumentReader, Passage, ReadOptions } from './passage.ts';
import { textPassages } from './passages.ts';

/**
 * PML and FS files as corpus input. Of the layers of one Prague document, only the richest with words yields
 * anything: the analytical, else the morphological, else the tokens. Schemas and lexicons yield nothing.
 */
export const readTreebankDocument: DocumentReader = async function* (file, options) {
  const head = await readTextHead(file, options);
  if (looksLikePml(head) && !looksLikePmlInstance(head)) return;
  if (await isCovered(file, options)) return;

  const document = await readTreeDocument(file, options);
  const sentences = document.trees.map((root) => wordsOf(document, root)).filter((words) => words.length > 0);
  const sample = sentences.flatMap((words) => words.map(({ tag }) => tag));
  const tags = new TagMapper(sample, options);
  if (sentences.length === 0) {
    yield* untreedText(document);
  } else if (!tags.tagset) {
    if (sample.some(Boolean)) options.warn(UNKNOWN_TAGSET);
    yield* textPassages(sentences.map(textOfWords));
  } else {
    if (tags.tagset.languages.length === 1) options.declareLanguage?.(tags.tagset.languages[0]);
    let offset = 0;
    const tagged = sentences.map((words) => {
      const sentence = sentenceOf(words, { tags, offset }).map(withNegatedLemma);
      offset = offsetAfter(sentence);
      return sentence;
    });
    yield { kind: 'sentences', sentences: tagged };
    const unknownTags = tags.report();
    if (unknownTags) options.warn(unknownTags);
  }
};

async function isCovered(file: InputFile, options: ReadOptions): Promise<boolean> {
  const references = await referencesOf(file);
  const analytical = references.find(({ name }) => name === 'adata');
  if (analytical) {
    if (await findRelated(analytical.href, '.', options)) return true;
    throw new InputError(`has no words of its own, and ${analytical.href} is missing`, { file: file.name });
  }
  const isAnalytical = references.some(({ name }) => name === 'mdata');
  return !isAnalytical && (await layerAbove(file, options)) !== undefined;
}

/** The paragraphs of a layer of tokens, which has no trees. */
function untreedText(document: TreeDocument): AsyncIterable<Passage> | Iterable<Passage> {
  const paragraphs = document.pml && document.trees.length === 0 ? [...paragraphsIn(document.pml.root)] : [];
  if (paragraphs.length > 0) return textPassages(paragraphs);
  throw new InputError('has no words: its nodes have no form, or a lower layer is missing', {
    file: document.name,
  });
}

function* paragraphsIn(value: Value): Iterable<string> {
  if (value instanceof Sequence) {
    const tokens = value.elements.flatMap(({ name, value: token }) =>
      name === 'w' && token instanceof Fields ? [token] : [],
    );
    const words = tokens.map((token) => ({
      form: token.text('token') || token.text(CONTENT),
      hasSpaceAfter: !token.flag('no_space_after'),
    }));
    if (words.length > 0) yield textOfWords(words);
    else for (const element of value.elements) yield* paragraphsIn(element.value);
  } else if (value instanceof Fields || Array.isArray(value)) {
    for (const inner of value.values()) yield* paragraphsIn(inner);
  }
}
