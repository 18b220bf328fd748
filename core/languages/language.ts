import type { Conventions } from '../text/conventions.ts';
import type { Segmentation } from '../text/segmentation.ts';
import type { InflectedWord, TermWord, Upos } from '../text/token.ts';
import type { WordList } from '../text/word-list.ts';

/** All that termloom knows of a language. Shared code asks this, and never compares codes. Word lists are lower-case. */
export interface Language {
  /** As `primaryLanguage` gives it. */
  code: string;
  /** Users often bring it and other languages' texts quote it, so detection favours it and its words are known abroad. */
  isWidespread: boolean;
  /** Where it has a script of its own: what its prose has, and a heading or a formula in that script may lack. */
  signOfProse: RegExp | null;
  /** Where it has no list of common words: a few that tell it from the neighbours that have one. */
  shibboleths: { neighbours: readonly string[]; words: WordList } | null;

  conventions: Conventions;
  /** Null where spaces show the words. It works with the frequencies of `reference`. */
  segmentation: Segmentation | null;
  /** Whether all nouns take a capital, as in German. */
  capitalNouns: boolean;
  /** For lemmas and terms as they are shown. Keys are lower-cased alike in all languages. */
  lowerCase(text: string): string;
  tagger: ShippedTagger | null;
  /** What stands in for a tagger, beside the stop words. */
  tagGuesses: { adpositions?: WordList; particle?: RegExp; verb?: RegExp };

  /** By default the list of stopwords-iso. Some of those hold common nouns too, and some languages have none. */
  stopWords: WordList;
  /** The few dozen commonest words, which tell its sentences from others. Without them the stop words do. */
  functionWords: WordList | null;
  /** Those of them that no language has as a noun. */
  neverNouns: WordList;
  /** Tagged as adjectives, but they count or point, as determiners do. */
  quantifiers: WordList;
  /** Words that negate what follows them, and so belong to a translation: "non valido". */
  negators: WordList;

  grammar: TermGrammar;
  wordOrder: WordOrder;
  termStyle: TermStyle;
  /** Where compounds are one word, as in Dutch: the letters that may join their parts. Empty where they are not. */
  compoundLinks: readonly string[];
  inflection: InflectionRules;
  variants: VariantRules;
  dictionaryForm: DictionaryFormRules;
  definitionCues: DefinitionCues;

  /** The name of its Snowball algorithm, or the endings to take off. The reference is built with it. */
  stemmer: string | RegExp | null;
  /** The frequencies of general language, in `models/references/CODE.tsv.gz`. */
  reference: ShippedReference | null;
  generalWords: GeneralWords | null;
}

export type ShippedTagger = ShippedModel | { kind: 'kuromoji' };

/** `models/taggers/CODE.tagger`. */
export interface ShippedModel {
  kind: 'model';
  /** The Universal Dependencies splits that it learns from, and those that it is scored on. */
  training: readonly string[];
  test: readonly string[];
  /** There is so little to learn from that it takes the test splits too, but for their last sentences. */
  isScarce?: boolean;
  /** Its lexicon's licence conflicts with its treebanks', so that goes in `CODE.supplement`, with what these splits teach. */
  supplement?: readonly string[];
  /** The universal features that it gives nouns and their modifiers. Without them, only a noun's number. */
  features?: readonly string[];
  dictionary?: ShippedDictionary;
  /** For a spelling dictionary that is a bare list of forms. */
  paradigms?: Paradigms;
  /** Where the treebanks' lemmas are roots: what a term has in place of one, given the lower-case word. */
  derivedWord?(word: string, root: string): string;
}

/** What a model consults as it runs: the npm package of a Hunspell dictionary, or `models/taggers/CODE.stems.gz`. */
export type ShippedDictionary = `dictionary-${string}` | 'stems';

export interface Paradigms {
  /** Each is the lemma's ending and those that must be listed too, then ` | ` and the rest, all without accents. */
  endings: readonly string[];
  /** Two letters that are one sound, so that no ending begins between them. */
  digraphs: readonly string[];
  unaccented(word: string): string;
  /** The ways to accent a word, the most like `model` first. */
  accented(word: string, model: string): string[];
}

export interface ShippedReference {
  /** What it is built from: `wordfreq`, or the name of a `@zxcvbn-ts` package. */
  source: string;
  /** The probability of its rarest words, where that is not one in a million. */
  rarest?: number;
  /** Whether it lists WordNet's noun phrases too. */
  hasPhrases?: boolean;
  /** Whether the word vectors are this language's. Others reach them through cognates. */
  hasVectors?: boolean;
}

export interface TermGrammar {
  /**
   * A regular expression over one letter a word:
   * N noun, name or foreign word; A adjective; G participle or gerund; V other verb; L lone letter;
   * 9 short number; p linking preposition; d article; s possessive. `nounClass` may tell more nouns apart:
   * g in the genitive; c in another oblique case; i possessed, as in an izafet; j possessed and in an oblique case.
   */
  phrase: RegExp;
  /** Sees the form and the lemma in lower case. */
  nounClass: ((noun: InflectedWord) => 'N' | 'g' | 'c' | 'i' | 'j') | null;
  /** Words that are in no term, whatever their tags would allow, such as classifiers and bound nouns. */
  excludes?(word: string, upos: Upos): boolean;
  /** Whether Latin words, other than acronyms, are quoted commands, names or English. They are then of class L. */
  quotesLatin?: boolean;
  /** The prepositions that join the nouns of a term, and the articles that may come with them. */
  prepositions: WordList;
  articles: WordList;
}

/** How terms are usually built, which the default score weighs. */
export type TermStyle =
  | 'plain'
  /** Of a noun and its adjectives, whose uses are spread over many cases. */
  | 'declined'
  /** Of common nouns, joined by prepositions and participles: "centro di raccolta differenziata". */
  | 'prepositional';

export type WordOrder =
  /** Of two nouns the second is the head, as in "stem cell", and a preposition follows the head. */
  | 'head-final'
  /** The first is the head, as in "cellule souche". */
  | 'head-initial'
  /** Adjectives precede and genitives follow, so only tags can tell which word is the head. */
  | 'genitive-follows'
  /** The head is last, and the word before an adposition is the modifier, as with Japanese の. */
  | 'postpositional';

type Rewrite = readonly [pattern: RegExp, replacement: string];

/** What finding a term in a text needs to know, beside the endings in `models/endings`. */
export interface InflectionRules {
  /** Letters that are written either way, or whose accent moves as a word inflects. */
  sameLetters: readonly Rewrite[];
  /** Where suffixes stack: all that may follow a stem. It is sticky, and ends with the word. */
  suffixes: RegExp | null;
  /** Changes within a stem, each undone in a word that has lost its ending. */
  alternations: readonly Rewrite[];
  /** Those that need no ending, as in "Väter". */
  bareAlternations: readonly Rewrite[];
  /** What a lemma's end becomes before the next part of a compound, undone: "Schul" of "Schule". */
  combiningForms: readonly Rewrite[];
  /** Affixes that look like words, but make no compound. */
  derivations: RegExp | null;
  /** What a verb or an adjective is listed with, in a language whose endings are words of their own to us. */
  citationEnding: RegExp | null;
}

/** Which forms are one term. */
export interface VariantRules {
  /** Spellings that differ between countries or reforms, each rewritten to one of them. */
  spellings: readonly (readonly [RegExp, string])[];
  /** Where a language has two scripts: a text in the one that its models know. */
  script(text: string): string;
  /** What a word shares with its inflections, given its lower-cased form and lemma. */
  baseForm(word: Pick<TermWord, 'form' | 'lemma' | 'upos'>, isModifier: boolean): string;
  /** What an adjective or participle takes on to agree. Within a phrase its stem stands for it, not its lemma. */
  modifierEnding: RegExp | null;
  /** Inflections that a lemmatiser leaves on the nouns that it does not know. */
  missedEndings: readonly string[];
  /** Prepositions that may come and go. Any other tells terms apart: "verre à vin" is not "verre de vin". */
  emptyPrepositions: WordList;
  /** Those that turn a compound round: "speed of rotation" is "rotation speed". */
  invertingPrepositions: WordList;
  /** From a preposition fused with an article to the bare one. */
  contractions: ReadonlyMap<string, string>;
}

/** How a sentence says what a term is. Each cue is the source of a regular expression, which ignores case. */
export interface DefinitionCues {
  /** What may stand before the term, or before its genus. */
  articles?: WordList;
  /** After the term, where a noun phrase follows: "is". */
  copula?: string;
  /** After the term, whatever follows: "means". */
  meaning?: string;
  /** Before or after a term that the sentence leads up to: "is called", "genannt". */
  beforeName?: string;
  afterName?: string;
}

/** What a modifier agrees with. A plural that is a term of its own counts as a gender. */
export type Gender = 'Masc' | 'Fem' | 'Neut' | 'Plur';

/** Whether the corpus or general language has a lower-cased word. */
export type Attestation = (word: string) => boolean;

/** How a term is listed. The functions see forms and lemmas in lower case, and give nothing where they are unsure. */
export interface DictionaryFormRules {
  /** The head of a phrase as a dictionary lists it. By default that is its lemma. */
  head(noun: InflectedWord, isModifiedByNoun: boolean, isAttested: Attestation): string | undefined;
  /** The gender that a noun's lemma or ending shows, or its modifiers do. Failing that, the tagger's counts. */
  genderOf(noun: InflectedWord, modifiers: readonly InflectedWord[]): Gender | undefined;
  /** An adjective or participle in the nominative. Null where modifiers do not agree. */
  modifier:
    | ((word: InflectedWord, gender: Gender | undefined, isAttested: Attestation) => string | undefined)
    | null;
  /** Plurals that are terms of their own, whatever the corpus: "graphics", "données". */
  plurals: WordList;
}

/**
 * The words that reports and papers use whatever their subject: "result", "chapter", "significant". Frequency
 * lists take them for specialised, since people seldom say them. Drouin (2007) calls them the transdisciplinary
 * lexicon.
 */
export interface GeneralWords {
  nouns: WordList;
  modifiers: WordList;
  /** Words with one stem that differ by no more than this are taken for inflections of each other. */
  ending: RegExp;
}

/** What a folder's `examples.ts` exports as `EXAMPLES`, for the checks that every language goes through. */
export interface Examples {
  /** Enough prose to tell the language by. `|` marks where a token ends without a space. */
  sentences: readonly string[];
  /** Some of the terms in them, as they are listed. */
  terms: readonly string[];
}
