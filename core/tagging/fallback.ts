import { languageOf } from '../languages/registry.ts';
import { languageName } from '../text/language-code.ts';
import { isWord, type Upos } from '../text/token.ts';
import type { TokenStream } from '../text/token-stream.ts';
import { Case, caseOf, Style, styleOf } from './casing.ts';
import type { TaggedWord } from './tagger/tagger.ts';
import { analyserOf, type TaggingAnalyser } from './tagging-analyser.ts';

/** Without a stop list, short words stand in for one: the commonest words are the shortest (Zipf 1935). */
const SHORT_WORD = /^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Armenian}]{1,3}$/u;

const GUESSED_TAGS = new Set(['NOUN', 'PROPN', 'VERB', 'PART', 'ADP', 'NUM', 'PUNCT', 'SYM']);

/** Whether a stream holds nothing that the fallback could not have given. */
export function looksGuessed({ types, heads }: TokenStream): boolean {
  const letters = (word: string) =>
    word
      .toLowerCase()
      .replace(/['’]|\u0307/g, '')
      .replaceAll('ı', 'i');
  return (
    heads === null &&
    types.every(
      ({ form, lemma, upos, tag, feats }) =>
        GUESSED_TAGS.has(upos) && !tag && !feats && letters(lemma) === letters(form),
    )
  );
}

const TRAIN_ONE = 'Train one on a treebank with "termloom tagger train".';

/**
 * For a language without a model. Stop words are particles and all other words nouns, so that candidates
 * are the runs between stop words, as in RAKE (Rose et al. 2010), and corpus statistics rank them.
 */
export function fallbackAnalyser(language: string, remedy = TRAIN_ONE): TaggingAnalyser {
  const { stopWords: stops, tagGuesses, lowerCase } = languageOf(language);

  function uposOf(form: string, lower: string, mayBeName: boolean): Upos {
    if (!isWord(form)) return /^\p{P}/u.test(form) ? 'PUNCT' : 'SYM';
    if (!/\p{L}/u.test(form)) return 'NUM';
    if (tagGuesses.adpositions?.has(lower)) return 'ADP';
    if (stops.size > 0 ? stops.has(lower) : SHORT_WORD.test(form) && caseOf(form) !== Case.upper)
      return 'PART';
    if (/['.]$/.test(lower) || tagGuesses.particle?.test(form)) return 'PART';
    if (tagGuesses.verb?.test(form)) return 'VERB';
    return mayBeName && caseOf(form) === Case.capitalised ? 'PROPN' : 'NOUN';
  }

  function tag(forms: readonly string[]): TaggedWord[] {
    const style = styleOf(forms.map((form) => ({ casing: caseOf(form), length: form.length })));
    const firstWord = forms.findIndex(isWord);
    return forms.map((form, i) => {
      const lower = lowerCase(form).replaceAll('’', "'");
      const upos = uposOf(form, lower, style === Style.running && i > firstWord);
      const isAcronym =
        upos === 'NOUN' && (style !== Style.upper || form.length <= 4) && caseOf(form) >= Case.upper;
      return { form, lemma: upos === 'PROPN' || isAcronym ? form : lower, upos, feats: '' };
    });
  }

  const name = languageName(language) ?? `the language "${language}"`;
  const method = stops.size > 0 ? 'stop words' : 'word length';
  const notice = `There is no tagger for ${name}, so tags are guessed from ${method} and inflected forms stay apart. ${remedy}`;
  return analyserOf(language, { tag }, notice);
}
