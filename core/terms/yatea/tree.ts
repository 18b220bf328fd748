import type { TermCandidate } from './candidate.ts';

export type CandidateFinder = (id: string) => TermCandidate | undefined;

/** A candidate with its head and modifier, and theirs, down to single words. */
export interface CandidateTree {
  candidate: TermCandidate;
  parts?: { head: CandidateTree; modifier: CandidateTree };
}

/** A candidate stays undivided if a part of it is missing, as after a filter has removed that part. */
export function candidateTree(candidate: TermCandidate, find: CandidateFinder): CandidateTree {
  const head = candidate.analysis && find(candidate.analysis.head);
  const modifier = candidate.analysis && find(candidate.analysis.modifier);
  // Parts that are no smaller than the whole would lead in a circle.
  if (!head || !modifier || head.words.length + modifier.words.length > candidate.words.length) {
    return { candidate };
  }
  return { candidate, parts: { head: candidateTree(head, find), modifier: candidateTree(modifier, find) } };
}

/** YaTeA's notation, such as `( spore<=M> ( coat<=M> proteins<=H> )<=H> )`. */
export function formatTree({ candidate: { form, words, analysis }, parts }: CandidateTree): string {
  if (!parts || !analysis) return words.length > 1 ? `( ${form} )` : form;
  const marked = (text: string | undefined, role: string): string[] =>
    text ? text.split(' ').map((word) => `${word}<=${role}>`) : [];
  const links = [...marked(analysis.preposition, 'P'), ...marked(analysis.determiner, 'D')];
  const head = `${formatTree(parts.head)}<=H>`;
  const modifier = `${formatTree(parts.modifier)}<=M>`;
  const pieces = analysis.position === 'before' ? [modifier, ...links, head] : [head, ...links, modifier];
  return `( ${pieces.join(' ')} )`;
}
