import { hashText } from '../../hash.ts';
import type { Language, VariantRules } from '../../languages/language.ts';
import type { TermWord } from '../../text/token.ts';
import { isLinkWord } from '../grammar.ts';

const SEPARATORS = /[\s‐‑・-]+/;

function respell(word: string, { spellings, script }: VariantRules): string {
  return script(word)
    .split(SEPARATORS)
    .map((piece) =>
      spellings.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), piece),
    )
    .join('')
    .replaceAll('’', "'");
}

function baseForm(words: readonly TermWord[], at: number, word: string, language: Language): string {
  const { form, lemma, upos } = words[at];
  const rules = language.variants;
  if (word.endsWith('s') && /^\p{Lu}{2,}['’]?s$/u.test(form)) return word.replace(/['’]?s$/, '');
  if (rules.modifierEnding && words.length > 1 && (upos === 'ADJ' || upos === 'VERB'))
    return word.replace(rules.modifierEnding, '');
  const isLast = at === words.length - 1;
  if (words.length === 1 && language.dictionaryForm.plurals.has(word)) return word;
  return rules.baseForm(
    { form: word, lemma: lemma === form ? word : language.lowerCase(lemma), upos },
    !isLast,
  );
}

/** Respelling is slow, and partitions share most of their words. */
const respelt = new WeakMap<VariantRules, Map<string, string>>();
const MOST_RESPELT = 100_000;

export type VariantKey = (words: readonly TermWord[]) => string;

/**
 * What the variants of a term share. It ignores inflection, case, hyphens, spaces, national spellings and
 * articles, and reads English "speed of rotation" as "rotation speed".
 */
export function variantKeyOf(language: Language): VariantKey {
  const rules = language.variants;
  const spellings = respelt.get(rules) ?? new Map<string, string>();
  respelt.set(rules, spellings);
  function spelling(word: string): string {
    let usual = spellings.get(word);
    if (usual === undefined) {
      if (spellings.size === MOST_RESPELT) spellings.clear();
      usual = respell(word, rules);
      spellings.set(word, usual);
    }
    return usual;
  }
  return (words) => {
    let key = '';
    let head = '';
    for (let i = 0; i < words.length; i++) {
      const lower = language.lowerCase(words[i].form);
      if (i === 0 || i === words.length - 1 || !isLinkWord(lower, language)) {
        key += spelling(baseForm(words, i, lower, language));
      } else if (rules.invertingPrepositions.has(lower)) {
        head = key + head;
        key = '';
      } else if (language.grammar.prepositions.has(lower) && !rules.emptyPrepositions.has(lower)) {
        key += ` ${rules.contractions.get(lower) ?? lower} `;
      }
    }
    return key + head || words[0].form;
  };
}

/**
 * Sends a form to its partition. Unlike the variant key it depends on no tag or lemma, so a form has one home; it
 * reads only how each content word begins, so nearly all variants share theirs.
 */
export function routingHash(form: string, language: Language): number {
  let hash = 0;
  for (let start = 0, end = 0; end <= form.length; end++) {
    const code = end < form.length ? form.charCodeAt(end) : 0;
    const isInWord = code > 0x2019 || (code > 0x2d && code < 0x2010);
    if (isInWord) continue;
    const word = language.variants.script(form.slice(start, end));
    start = end + 1;
    if (word.length < 2 || isLinkWord(word, language)) continue;
    let length = Math.min(word.length, 5);
    while (length > 0 && 'aeiosx'.includes(word[length - 1])) length--;
    // Case endings begin sooner, and with any letter.
    hash += hashText(word.slice(0, Math.min(length, language.grammar.nounClass ? 3 : 4)));
  }
  return hash >>> 0;
}
