import type { Language } from '../languages/language.ts';
import type { InflectedWord, WordType } from '../text/token.ts';
import { isQuantifier, isStrayFunctionWord } from './function-words.ts';

/** The letters of `TermGrammar.phrase`, with - for a hyphen and o for anything else. */
export const WORD_CLASSES = 'oNAGVL9pds-gcij';

export const MAX_TERM_TOKENS = 7;

export function plainLowerCase(form: string): string {
  return form.toLowerCase().replaceAll('’', "'");
}

/** Whether a lower-cased word only joins the content words of a term. */
export function isLinkWord(word: string, { grammar }: Language): boolean {
  const plain = word.length <= 5 && word.includes('’') ? word.replace('’', "'") : word;
  return grammar.prepositions.has(plain) || grammar.articles.has(plain) || plain === "'s" || plain === '-';
}

/** Starts and ends as a word does, and holds nothing that marks an address, a path or a formula. */
const WORD_SHAPE =
  /^[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}'’‐‑·&()+/.,\p{Join_Control}-]{0,58}[\p{L}\p{M}\p{N}+#.])?$/u;
const LONE_LETTER = /^[\p{Lu}\p{sc=Greek}]$/u;
const ALPHABETIC_LETTER = /^[\p{Ll}\p{Lu}]$/u;

export function wordClassOf({ form, upos, feats }: WordType, language: Language): string {
  const { grammar } = language;
  const word = plainLowerCase(form);
  if (word === '-') return '-';
  if (grammar.excludes?.(word, upos)) return 'o';
  if (word === "'s") return upos === 'PART' ? 's' : 'o';
  if (grammar.prepositions.has(word) && upos !== 'NOUN' && upos !== 'PROPN' && upos !== 'PRON') return 'p';
  if (grammar.articles.has(word) && upos !== 'PRON') return 'd';
  if (/^\d{1,2}$/.test(word)) return '9';
  if (!WORD_SHAPE.test(form) || !/\p{L}/u.test(form)) return 'o';
  if (ALPHABETIC_LETTER.test(form))
    return LONE_LETTER.test(form) && upos !== 'DET' && upos !== 'PRON' && upos !== 'ADP' ? 'L' : 'o';
  if (form === word && isStrayFunctionWord(word, upos, language)) return 'o';
  if (grammar.quotesLatin && /^(?:[a-z][a-z\d.-]+|[A-Z][a-z]+)$/.test(form)) return 'L';
  // Turkish treebanks tag the verb of a relative clause as a noun or an adjective.
  if (upos !== 'VERB' && language.wordOrder === 'postpositional' && feats.includes('VerbForm=Part'))
    return 'V';
  if (upos === 'NOUN' || upos === 'PROPN') return 'N';
  // Stop lists also hold adjectives such as "high" and "right", which terms need.
  if (upos === 'ADJ') return isQuantifier(word, language) ? 'o' : 'A';
  if (language.stopWords.has(word)) return 'o';
  if (upos === 'X') return 'N';

  if (upos === 'VERB') return /VerbForm=(?:Part|Ger)/.test(feats) ? 'G' : 'V';
  return 'o';
}

/** A word's letter in its language's grammar, which may tell nouns apart by case. */
export function grammarClassOf(word: WordType, wordClass: string, language: Language): string {
  const { nounClass } = language.grammar;
  return wordClass === 'N' && nounClass ? nounClass(inLowerCase(word, language)) : wordClass;
}

export function inLowerCase(word: InflectedWord, { lowerCase }: Language): InflectedWord {
  const { form, lemma, upos, tag, feats } = word;
  return { form: lowerCase(form), lemma: lowerCase(lemma), upos, tag, feats };
}

const patterns = new WeakMap<Language, RegExp>();

/** Whether a run of word classes is a candidate. Words joined by hyphen tokens count as the last of them. */
export function matchesGrammar(classes: string, language: Language): boolean {
  let pattern = patterns.get(language);
  if (!pattern) {
    pattern = new RegExp(`^(?:${language.grammar.phrase.source}|[AGV])$`);
    patterns.set(language, pattern);
  }
  return pattern.test(classes.replace(/[^-o]-(?=[^-])/g, ''));
}
