import { stopWords } from '../text/stop-words.ts';
import type { WordType } from '../text/token.ts';
import { isQuantifier, isStrayFunctionWord } from './function-words.ts';

/**
 * Term patterns are regular expressions over one letter a word:
 * N noun, name or foreign word; A adjective; G participle or gerund; V other verb;  L lone letter;
 * 9 short number; p linking preposition; d article; s possessive; - hyphen; o anything else.
 */
export const WORD_CLASSES = 'oNAGVL9pds-';

export const MAX_TERM_TOKENS = 7;

export interface Grammar {
  language: string;
  pattern: RegExp;
  /** The prepositions that join the nouns of a term. */
  prepositions: ReadonlySet<string>;
  articles: ReadonlySet<string>;
  /** Whether modifiers follow their noun, as in French. */
  headFirst: boolean;
  /** Whether compounds are written as one word, as in Dutch. */
  closedCompounds: boolean;
  /** Whether all nouns take a capital, as in German. */
  capitalNouns: boolean;
}

interface Definition extends Partial<Pick<Grammar, 'headFirst' | 'closedCompounds' | 'capitalNouns'>> {
  phrase: string;
  prepositions?: string;
  articles?: string;
}

const ROMANCE_GROUP = 'A?N[ANG]*(?:[L9][AG]?)?';
const ROMANCE = { phrase: `${ROMANCE_GROUP}(?:pd?${ROMANCE_GROUP}){0,2}`, headFirst: true };
const GERMANIC = { phrase: '[AG]*N+[L9]?|[AG]?Npd?[AG]?N', closedCompounds: true };
/** Adjectives precede, and a genitive follows without a preposition. */
const SLAVIC = { phrase: '[AG]*N+A?|[AG]{0,2}Np?[AG]{0,2}N{1,2}' };

/** After Justeson and Katz (1995) for English, and Daille (1994) for the Romance languages. */
const DEFINITIONS = new Map<string, Definition>(
  Object.entries({
    en: {
      phrase: '(?:[ANGL]|N9)*N[L9]?|[ANG]+G|[AN]{1,2}pA?N{1,2}|Ns[AN]?N|[AG]A',
      prepositions: 'of',
    },
    fr: { ...ROMANCE, prepositions: "de d' du des à au aux en par", articles: "le la l' les" },
    es: { ...ROMANCE, prepositions: 'de del a al en por', articles: 'el la los las' },
    pt: { ...ROMANCE, prepositions: 'de do da dos das a à ao em por', articles: 'o os as' },
    it: { ...ROMANCE, prepositions: "di d' del dello della dell' dei degli delle a al alla da in per" },
    ca: { ...ROMANCE, prepositions: "de d' del dels a al en per", articles: "el la l' els les" },
    gl: { ...ROMANCE, prepositions: 'de do da dos das en' },
    ro: { ...ROMANCE, prepositions: 'de cu din în' },
    nl: { ...GERMANIC, prepositions: 'van', articles: 'de het' },
    de: {
      phrase: '[AG]*N+[L9]?|[AG]?N[pd][AG]?N',
      closedCompounds: true,
      capitalNouns: true,
      prepositions: 'von',
      articles: 'der des',
    },
    da: { ...GERMANIC, prepositions: 'af for' },
    no: { ...GERMANIC, prepositions: 'av for' },
    sv: { ...GERMANIC, prepositions: 'av för' },
    cs: { ...SLAVIC, prepositions: 'z ze na pro' },
    sk: { ...SLAVIC, prepositions: 'z zo na pre' },
    pl: { ...SLAVIC, prepositions: 'z ze na do' },
    ja: { phrase: '[AN]*N' },
  }),
);

/** Adjectives on either side, and a following noun phrase, cover most other languages. */
const ANY_LANGUAGE: Definition = { phrase: '[AG]*N+A{0,2}|[AG]{0,2}N[AG]{1,2}N' };

const grammars = new Map<string, Grammar>();

/** `language` is a primary code, such as `en`. */
export function grammarOf(language: string): Grammar {
  let grammar = grammars.get(language);
  if (!grammar) {
    const { phrase, prepositions, articles, ...habits } = DEFINITIONS.get(language) ?? ANY_LANGUAGE;
    grammar = {
      language,
      pattern: new RegExp(`^(?:${phrase}|[AGV])$`),
      prepositions: new Set(prepositions?.split(' ')),
      articles: new Set(articles?.split(' ')),
      headFirst: false,
      closedCompounds: false,
      capitalNouns: false,
      ...habits,
    };
    grammars.set(language, grammar);
  }
  return grammar;
}

export function plainLowerCase(form: string): string {
  return form.toLowerCase().replaceAll('’', "'");
}

/** Whether a lower-cased word only joins the content words of a term. */
export function isLinkWord(word: string, grammar: Grammar): boolean {
  const plain = word.length <= 5 && word.includes('’') ? word.replace('’', "'") : word;
  return grammar.prepositions.has(plain) || grammar.articles.has(plain) || plain === "'s" || plain === '-';
}

/** Starts and ends as a word does, and holds nothing that marks an address, a path or a formula. */
const WORD_SHAPE =
  /^[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}'’‐‑·&()+/.,\p{Join_Control}-]{0,58}[\p{L}\p{M}\p{N}+#.])?$/u;
const LONE_LETTER = /^[\p{Lu}\p{sc=Greek}]$/u;
const ALPHABETIC_LETTER = /^[\p{Ll}\p{Lu}]$/u;

export function wordClassOf({ form, upos, feats }: WordType, grammar: Grammar): string {
  const word = plainLowerCase(form);
  if (word === '-') return '-';
  if (word === "'s") return upos === 'PART' ? 's' : 'o';
  if (grammar.prepositions.has(word) && upos !== 'NOUN' && upos !== 'PROPN' && upos !== 'PRON') return 'p';
  if (grammar.articles.has(word) && upos !== 'PRON') return 'd';
  if (/^\d{1,2}$/.test(word)) return '9';
  if (!WORD_SHAPE.test(form) || !/\p{L}/u.test(form)) return 'o';
  if (ALPHABETIC_LETTER.test(form))
    return LONE_LETTER.test(form) && upos !== 'DET' && upos !== 'PRON' && upos !== 'ADP' ? 'L' : 'o';
  if (form === word && isStrayFunctionWord(word, upos, grammar.language)) return 'o';
  if (upos === 'NOUN' || upos === 'PROPN') return 'N';
  // Stop lists also hold adjectives such as "high" and "right", which terms need.
  if (upos === 'ADJ') return isQuantifier(word) ? 'o' : 'A';
  if (stopWords(grammar.language).has(word)) return 'o';
  if (upos === 'X') return 'N';

  if (upos === 'VERB') return /VerbForm=(?:Part|Ger)/.test(feats) ? 'G' : 'V';
  return 'o';
}

/** Whether a run of word classes is a candidate. Words joined by hyphen tokens count as the last of them. */
export function matchesGrammar(classes: string, grammar: Grammar): boolean {
  return grammar.pattern.test(classes.replace(/[^-o]-(?=[^-])/g, ''));
}
