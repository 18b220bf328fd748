import type { Candidate } from './candidate.ts';
import type { Grammar } from './grammar.ts';
import { textOfReading } from './reading.ts';

/** A capital and a small letter that open a word. Acronyms and symbols, such as "NF-kappa B", have none. */
const CAPITALISED_WORD = /(?:^|[\s'’])\p{Lu}['’]?\p{Ll}/u;

/** Whether it names a person, a place, a body or a product. */
export function isName({ reading, traits, frequency }: Candidate, grammar: Grammar): boolean {
  if (traits.capitalised * 4 < traits.caseShown * 3) return false;
  const text = textOfReading(reading);
  const isTaggedSo = traits.proper * 2 > frequency;
  if (!/\p{Lu}|\p{Ll}/u.test(text))
    return isTaggedSo && !reading.includes('\tNOUN\t') && !reading.includes('\tX\t');
  if (!CAPITALISED_WORD.test(text)) return false;
  return isTaggedSo || (!grammar.capitalNouns && text.includes(' ') && traits.caseShown > traits.inFragment);
}
