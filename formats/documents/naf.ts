import { TagMapper } from '../../core/tagsets/universal-tags.ts';
import type { Sentence } from '../../core/text/token.ts';
import { type NafTerm, type NafWord, readNafLayers } from '../tagging/naf/layers.ts';
import { analysisOf, coarseTagOf, nativeTagOf } from '../tagging/naf/tags.ts';
import type { DocumentReader } from './passage.ts';
import { textPassages } from './passages.ts';

const MAX_SENTENCE_TOKENS = 1000;
const PASSAGE_SENTENCES = 500;
const NO_TERM: NafTerm = { lemma: '', pos: '', morphofeat: '' };

/** KAF and NAF of any version. A file that is mostly without tags goes to the tagger like any text. */
export const readNafDocument: DocumentReader = async function* (file, options) {
  const { language, raw, words, terms } = await readNafLayers(file, options);
  if (language) options.declareLanguage?.(language);
  if (words.length === 0) return yield* textPassages([raw]);

  const termOf = (word: NafWord): NafTerm => terms.get(word.id) ?? NO_TERM;
  const tagged = words.map(termOf).filter((term) => term.pos !== '' || term.morphofeat !== '');
  if (tagged.length * 2 < words.length) {
    if (terms.size > 0) options.warn('most of its tokens have no tag, so it is tagged afresh');
    return yield* textPassages(sentencesOf(words).map(textOf));
  }

  const tags = new TagMapper(tagged.map(nativeTagOf), {
    tagset: options.tagset,
    language: language ?? options.language,
  });
  const sentences = sentencesOf(words);
  let end = -1;
  const tokensOf = (sentence: NafWord[]): Sentence =>
    sentence.map((word, i) => {
      const { form } = word;
      const term = termOf(word);
      const start = i > 0 && word.isJoined ? end : end + 1;
      end = start + form.length;
      return {
        form,
        lemma: term.lemma || form,
        ...analysisOf(form, term, tags),
        relation: '',
        start,
        head: 0,
      };
    });
  for (let i = 0; i < sentences.length; i += PASSAGE_SENTENCES) {
    yield { kind: 'sentences', sentences: sentences.slice(i, i + PASSAGE_SENTENCES).map(tokensOf) };
  }

  // An unknown native tag is no loss where `pos` gives the word class.
  const unknownTags = tags.report();
  if (unknownTags && tagged.filter(coarseTagOf).length * 2 < tagged.length) options.warn(unknownTags);
};

function sentencesOf(words: NafWord[]): NafWord[][] {
  const sentences: NafWord[][] = [];
  words.forEach((word, i) => {
    const last = sentences.at(-1);
    const previous = words[i - 1];
    const continues =
      last && previous.sentence === word.sentence && (word.sentence !== '' || !/^[.!?]$/.test(previous.form));
    if (continues && last.length < MAX_SENTENCE_TOKENS) last.push(word);
    else sentences.push([word]);
  });
  return sentences;
}

function textOf(sentence: NafWord[]): string {
  return sentence.map(({ form, isJoined }) => (isJoined ? form : ` ${form}`)).join('');
}
