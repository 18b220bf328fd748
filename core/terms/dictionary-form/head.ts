import { isHeadFirst } from '../../languages/define.ts';
import type { Language } from '../../languages/language.ts';
import { featureOf, type InflectedWord, type TermWord } from '../../text/token.ts';
import { isLinkWord } from '../grammar.ts';

export const isNoun = ({ upos }: TermWord) => upos === 'NOUN' || upos === 'PROPN' || upos === 'X';
const isModifier = ({ upos }: TermWord) => upos === 'ADJ' || upos === 'VERB';

/** Whether the nouns that depend on a term's head come after it. */
export function dependentsFollow(language: Language): boolean {
  return isHeadFirst(language) || language.wordOrder === 'genitive-follows';
}

/** The place of the noun on which a term's other words depend, or −1 if it has no noun. */
export function headOf(words: readonly TermWord[], language: Language): number {
  if (words.length === 1) return isNoun(words[0]) ? 0 : -1;
  const isPreposition = ({ form, upos }: TermWord, at: number) =>
    at > 0 && upos !== 'PART' && form !== '-' && isLinkWord(form.toLowerCase(), language);
  const link = words.findIndex(isPreposition);
  const group = link < 0 || language.wordOrder === 'postpositional' ? words : words.slice(0, link);
  if (!dependentsFollow(language)) return group.findLastIndex(isNoun);
  // A name or an acronym may stand before the head, uninflected: "USB zařízení".
  const common = group.findIndex(({ upos, form }) => upos === 'NOUN' && !/\p{Lu}{2}/u.test(form));
  return common >= 0 && !isHeadFirst(language) ? common : group.findIndex(isNoun);
}

/** Whether two words are known to differ in number, or in the singular in gender. */
function disagree(a: InflectedWord, b: InflectedWord): boolean {
  const differ = (name: string) => {
    const [first, second] = [featureOf(a, name), featureOf(b, name)];
    return first !== '' && second !== '' && !first.includes(second) && !second.includes(first);
  };
  return differ('Number') || (featureOf(a, 'Number') !== 'Plur' && differ('Gender'));
}

const isGenitive = (word: InflectedWord) => featureOf(word, 'Case') === 'Gen';

/** The places of the adjectives and participles that agree with the head, and not with one of its dependents. */
export function agreeingWith(head: number, words: readonly InflectedWord[], language: Language): number[] {
  const places: number[] = [];
  for (let at = 0; at < head; at++) {
    const nearest = words.find((word, i) => i > at && isNoun(word)) ?? words[head];
    const goesWithGenitive = nearest !== words[head] && isGenitive(nearest) && isGenitive(words[at]);
    if (isModifier(words[at]) && !goesWithGenitive) places.push(at);
  }
  if (!dependentsFollow(language)) return places;

  let end = head + 1;
  while (end < words.length && isModifier(words[end])) end++;
  const dependent = words[end]?.upos === 'NOUN' && !isHeadFirst(language) ? words[end] : undefined;
  for (let at = head + 1; at < end; at++) {
    const word = words[at];
    // Between two nouns it may go with either: "system operacyjny komputera", "wymiennik ciepłej wody".
    const hasOtherCase = featureOf(word, 'Case') !== '' && !isGenitive(word);
    const goesWithHead =
      !dependent || (!disagree(word, words[head]) && (hasOtherCase || disagree(word, dependent)));
    if (!goesWithHead) break;
    places.push(at);
  }
  return places;
}
