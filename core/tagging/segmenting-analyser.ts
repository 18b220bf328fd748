import { languageOf } from '../languages/registry.ts';
import type { Conventions } from '../text/conventions.ts';
import type { WordCost } from '../text/segmentation.ts';
import { splitSentences } from '../text/sentences.ts';
import type { Sentence } from '../text/token.ts';
import type { TaggingAnalyser } from './tagging-analyser.ts';

/** A language's conventions, with its own way to divide unspaced text if it has one. */
export function segmentingConventions(language: string, cost: WordCost): Conventions {
  const { conventions, segmentation } = languageOf(language);
  const words = segmentation?.words;
  return words ? { ...conventions, segment: (run) => words(run, cost) } : conventions;
}

/** Adds a language's `segmentation` to its analyser, and lets one model serve all its scripts. */
export function segmentingAnalyser(analyser: TaggingAnalyser, cost: WordCost): TaggingAnalyser {
  const { segmentation, variants } = languageOf(analyser.language);
  const conventions = segmentingConventions(analyser.language, cost);

  const tag: TaggingAnalyser['tag'] = (forms) =>
    analyser
      .tag(forms.map(variants.script))
      .map((word, i) => (word.form === forms[i] ? word : { ...word, form: forms[i], lemma: forms[i] }));

  return {
    ...analyser,
    numbered: undefined,
    tag: (forms) =>
      tag(forms).map((word) => ({
        ...word,
        lemma: segmentation?.lemma?.({ ...word, tag: '' }, cost) ?? word.lemma,
      })),
    analyse: (text, offset = 0) =>
      Array.from(splitSentences(text, conventions), (spans) => {
        const sentence: Sentence = [];
        for (const [i, { form, lemma, upos }] of tag(spans.map((span) => span.form)).entries()) {
          const word = { form, lemma, upos, tag: '' };
          let start = spans[i].start + offset;
          for (const morpheme of segmentation?.morphemes?.(word, cost) ?? [word]) {
            sentence.push({ ...morpheme, feats: '', relation: '', start, head: 0 });
            start += morpheme.form.length;
          }
        }
        return sentence;
      }),
  };
}
