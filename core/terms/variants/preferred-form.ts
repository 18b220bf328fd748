import type { Candidate } from '../candidate.ts';
import type { Grammar } from '../grammar.ts';
import { wordsOfReading } from '../reading.ts';

/** The reading under which a term is listed: spelt out, and in the singular if the corpus has it so. */
export function preferredReading(variants: readonly Candidate[], key: string, grammar: Grammar): string {
  if (variants.length === 1) return variants[0].reading;
  const isBaseForm = ({ reading }: Candidate) => {
    const nouns = wordsOfReading(reading).filter(({ upos }) => upos === 'NOUN');
    const head = grammar.headFirst ? nouns[0] : nouns.at(-1);
    return head?.form.toLowerCase() === head?.lemma.toLowerCase();
  };
  const speltOut = variants.filter(({ variantKey }) => variantKey === key);
  return (speltOut.find(isBaseForm) ?? speltOut[0] ?? variants[0]).reading;
}
