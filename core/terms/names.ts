import type { Candidate } from './candidate.ts';
import type { Grammar } from './grammar.ts';
import { textOfReading } from './reading.ts';
import { looksLikeAcronym } from './variants/acronyms.ts';

/** Whether it names a person, a place, a body or a product. An acronym alone does not show that. */
export function isName({ reading, traits, frequency }: Candidate, grammar: Grammar): boolean {
  if (traits.capitalised * 4 < traits.caseShown * 3) return false;
  const words = textOfReading(reading).split(' ');
  if (!/^\p{Lu}/u.test(words[0]) || words.every(looksLikeAcronym)) return false;
  const isTaggedSo = traits.proper * 2 > frequency;
  return isTaggedSo || (!grammar.capitalNouns && words.length > 1 && traits.caseShown > traits.inFragment);
}
