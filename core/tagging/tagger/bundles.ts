import type { Upos } from '../../text/token.ts';
import type { Bundle, Label } from '../model.ts';

const AGREEING = ['Case', 'Number', 'Gender'];
/** Each of those agrees, differs or is missing. These are the first columns of the weights. */
const AGREEMENTS = 3 ** AGREEING.length;
const MOST_COLUMNS = 255;

/** What a word does to the inflection of others, as bits. */
export const Part = { withinPhrase: 1, governs: 2, isVerb: 4, endsClause: 8 } as const;

const PARTS: Partial<Record<Upos, number>> = {
  ADJ: Part.withinPhrase,
  ADV: Part.withinPhrase,
  DET: Part.withinPhrase,
  NUM: Part.withinPhrase,
  ADP: Part.governs,
  PUNCT: Part.governs | Part.endsClause,
  SCONJ: Part.endsClause,
  AUX: Part.isVerb,
  VERB: Part.isVerb,
};

/** A bundle scores the sum of its values' weights, so that the rare ones learn from the common ones. */
export interface BundleTable {
  /** The number of columns. */
  width: number;
  /** Per bundle, the columns of its values and of some pairs of them. */
  columns: number[][];
  /** Per bundle, a number for its value of each of `AGREEING`, or -1. */
  values: number[][];
  /** Per label, its bundles, and its `Part`. */
  byLabel: number[][];
  parts: number[];
}

export function bundleTable(labels: readonly Label[], bundles: readonly Bundle[]): BundleTable {
  const ids = new Map<string, number>();
  const idOf = (name: string) => ids.get(name) ?? ids.set(name, ids.size).size - 1;
  const named = bundles.map(({ feats }) =>
    AGREEING.map((name) => feats.split('|').find((value) => value.startsWith(`${name}=`)) ?? `no ${name}`),
  );
  const values = named.map((own) => own.map((value) => (value.startsWith('no ') ? -1 : idOf(value))));
  const singles = bundles.map(({ feats }, i) => [...new Set([...named[i], ...feats.split('|')])].map(idOf));
  const columns = named.map(([kase, number, gender], i) =>
    [...singles[i], idOf(kase + number), idOf(number + gender), idOf(kase + number + gender)]
      .map((id) => AGREEMENTS + id)
      .filter((column) => column < MOST_COLUMNS),
  );
  return {
    width: Math.min(AGREEMENTS + ids.size, MOST_COLUMNS),
    columns,
    values,
    byLabel: labels.map((_, id) => bundles.flatMap(({ label }, i) => (label === id ? [i] : []))),
    parts: labels.map(({ upos }) => PARTS[upos] ?? 0),
  };
}
