import { type Spelling, termWordsOf } from '../terms/analysis.ts';
import type { Candidate } from '../terms/candidate.ts';
import { type CandidateTable, candidatesIn, tableOf } from '../terms/candidates/table.ts';
import { isName } from '../terms/names.ts';
import type { RankedTerm } from '../terms/ranked-term.ts';
import type { Background } from './candidate-set.ts';
import { preferredSpelling } from './preferred-form.ts';
import type { Standing } from './standing.ts';

/** A row with all its figures. With the background, any task can make a term of it. */
export interface ScoredRow
  extends Standing,
    Pick<RankedTerm, 'frequency' | 'documents' | 'isKnown' | 'weights' | 'parts'> {
  /** The commonest first. */
  variants: Candidate[];
}

/** With `isByForm`, a row is listed under its lower-cased form. */
export function spellingOfRow(
  { variants, key }: ScoredRow,
  background: Background,
  isByForm = false,
): Spelling {
  if (!isByForm) return preferredSpelling(variants, key, background);
  const { form, analysis, words } = variants[0];
  return { form, text: form, analysis, words };
}

export function termOfRow(row: ScoredRow, spelling: Spelling, { language }: Background): RankedTerm {
  const { key, score, frequency, documents, variants, isKnown, weights, parts } = row;
  return {
    key,
    term: spelling.text,
    score,
    frequency,
    documents,
    variants: variants.map(({ form, text, frequency }) => ({ form, text, frequency })),
    words: termWordsOf(spelling.words),
    isName: isName(variants.find(({ variantKey }) => variantKey === key) ?? variants[0], language),
    isKnown,
    weights,
    parts,
  };
}

/** Common rows of one ranking, as columns. */
export interface RowTable {
  keys: string[];
  variants: CandidateTable;
  /** Those of the weights and the parts that every row has. */
  names: { weights: string[]; parts: string[] };
  numbers: Float64Array;
}

export function rowTableOf(rows: readonly ScoredRow[]): RowTable {
  const names = { weights: Object.keys(rows[0]?.weights ?? {}), parts: Object.keys(rows[0]?.parts ?? {}) };
  const numbers: number[] = [];
  for (const { score, best, frequency, documents, isKnown, variants, weights, parts } of rows) {
    numbers.push(score, best, frequency, documents, Number(isKnown), variants.length);
    for (const name in weights) numbers.push(weights[name]);
    for (const name in parts) numbers.push(parts[name]);
  }
  // A row's documents are counted by now, so its lists of texts need not travel.
  const variants = tableOf(rows.flatMap((row) => row.variants.map((variant) => [{ ...variant, texts: '' }])));
  return { keys: rows.map(({ key }) => key), variants, names, numbers: new Float64Array(numbers) };
}

export function rowsOfTable({ keys, variants, names, numbers }: RowTable): ScoredRow[] {
  const candidates = candidatesIn([variants]);
  let [at, first] = [0, 0];
  function named(own: readonly string[]): Record<string, number> {
    const values: Record<string, number> = {};
    for (const name of own) values[name] = numbers[at++];
    return values;
  }
  function nextVariants(count: number): Candidate[] {
    first += count;
    return candidates.slice(first - count, first);
  }
  return keys.map((key) => ({
    key,
    form: candidates[first].form,
    isRare: false,
    score: numbers[at++],
    best: numbers[at++],
    frequency: numbers[at++],
    documents: numbers[at++],
    isKnown: numbers[at++] === 1,
    variants: nextVariants(numbers[at++]),
    weights: named(names.weights),
    parts: named(names.parts),
  }));
}
