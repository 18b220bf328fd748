import type { Verdict } from '../glossaries/review.ts';

/**
 * What a corpus keeps of its review: its verdict on one of its forms, or on a translation of one, and the termbase
 * entry that holds what was accepted or typed. It hangs on no result, and so outlives every run.
 */
export interface FormVerdict {
  corpusId: number;
  /** Such as `en pt` in a glossary, without regions. Empty in the list of terms. */
  languages: string;
  /** In lower case. The target's is empty in a verdict on the term as a whole. */
  form: string;
  targetForm: string;
  verdict: Verdict | null;
  entryId: string | null;
  /** The language of the form, and the dictionary form that the corpus gave it. */
  language: string;
  found: string;
  /** A translation as it is written. Its note is here only while it is not in the entry. */
  target: string;
  note: string | null;
  /** The term that this verdict put in the entry, and takes out again. */
  wrote: string | null;
  /** Whether a person typed the preferred form or the translation. */
  isTyped: boolean;
  /** As ISO 8601. */
  decidedAt: string;
}

export function verdictKey(one: Pick<FormVerdict, 'corpusId' | 'languages' | 'form' | 'targetForm'>): string {
  return [one.corpusId, one.languages, one.form, one.targetForm].join('\t');
}

/** The verdicts that a change replaced, and those that it left. */
export interface VerdictChanges {
  before: FormVerdict[];
  after: FormVerdict[];
}
