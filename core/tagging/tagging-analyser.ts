import { languageOf } from '../languages/registry.ts';
import type { Analyser } from '../text/analyser.ts';
import { numberedSentences, splitSentences } from '../text/sentences.ts';
import { sentencesOf, type TaggedColumns } from '../text/tagged-columns.ts';
import type { Sentence } from '../text/token.ts';
import { Tokeniser } from '../text/tokenise.ts';
import type { TaggedWord, Tagger, WordTagger } from './tagger/tagger.ts';
import { emptyVocabulary, type Vocabulary } from './vocabulary.ts';

/** An analyser that can also tag words that are already split. */
export interface TaggingAnalyser extends Analyser, WordTagger {
  language: string;
  vocabulary: Vocabulary;
  /** The same with the treebanks' lemmas, where those are roots and so unfit for terms. */
  withRoots?: TaggingAnalyser;
}

/** Puts our tokeniser and sentence splitter in front of a tagger. */
export function analyserOf(language: string, tagger: WordTagger, notice?: string): TaggingAnalyser {
  const { conventions, lowerCase } = languageOf(language);
  return {
    language,
    notice,
    vocabulary: tagger.vocabulary ?? emptyVocabulary(lowerCase),
    tag: (forms) => tagger.tag(forms),
    analyse(text, offset = 0) {
      const sentences: Sentence[] = [];
      for (const spans of splitSentences(text, conventions)) {
        const words = tagger.tag(spans.map((span) => span.form));
        sentences.push(words.map((word, i) => tokenOf(word, spans[i].start + offset)));
      }
      return sentences;
    },
  };
}

/** The same for a model's tagger, with which the tokeniser shares its numbers for forms. */
export function numberingAnalyserOf(language: string, tagger: Tagger): TaggingAnalyser {
  const { conventions } = languageOf(language);
  let tokeniser: Tokeniser | undefined;

  function numbered(text: string): TaggedColumns {
    const { forms, types } = tagger.nextLexicon();
    if (tokeniser?.forms !== forms) tokeniser = new Tokeniser(conventions, forms);
    const { ids, starts, sentenceStarts } = numberedSentences(text, tokeniser);
    return { types, tokens: tagger.typesOf(ids, sentenceStarts), starts, sentenceStarts };
  }

  return {
    ...analyserOf(language, tagger),
    numbered,
    analyse: (text, offset = 0) => sentencesOf(numbered(text), offset),
  };
}

function tokenOf({ form, lemma, upos, feats }: TaggedWord, start: number): Sentence[number] {
  return { form, lemma, upos, tag: '', feats, relation: '', start, head: 0 };
}
