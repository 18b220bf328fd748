import { compareText } from '../../text/compare.ts';
import { type Spelling, withoutFeatures } from '../analysis.ts';

export interface SpellingSum {
  spelling: Spelling;
  frequency: number;
  /** Its occurrences where capitals mean something. */
  caseShown: number;
}

function totalOver(sums: readonly SpellingSum[], count: (sum: SpellingSum) => number): number {
  return sums.reduce((total, sum) => total + count(sum), 0);
}

/** Headings and labels add capitals, so small letters count double. */
function voteOf({ spelling, frequency, caseShown }: SpellingSum): number {
  return /^\p{Lu}/u.test(spelling.words[0].form) ? caseShown + frequency / 1024 : 2 * frequency;
}

/** The commonest tagging of the usual way to write a form. */
export function usualSpelling(sums: readonly SpellingSum[]): Spelling {
  const writtenAs = (text: string) => sums.filter(({ spelling }) => spelling.text === text);
  const [{ same }] = [...new Set(sums.map(({ spelling }) => spelling.text))]
    .map((text) => ({ text, same: writtenAs(text), votes: totalOver(writtenAs(text), voteOf) }))
    .sort((a, b) => b.votes - a.votes || compareText(b.text, a.text));
  if (same.length === 1) return same[0].spelling;

  const taggings = same.map(({ spelling }) => withoutFeatures(spelling.analysis));
  const votes = new Map<string, number>();
  for (const [i, tagging] of taggings.entries())
    votes.set(tagging, (votes.get(tagging) ?? 0) + same[i].frequency);
  return same
    .map(({ spelling, frequency }, i) => ({ spelling, frequency, votes: votes.get(taggings[i]) ?? 0 }))
    .sort(
      (a, b) =>
        b.votes - a.votes ||
        b.frequency - a.frequency ||
        compareText(a.spelling.analysis, b.spelling.analysis),
    )[0].spelling;
}
