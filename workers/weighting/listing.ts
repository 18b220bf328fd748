import { inBatches } from '../../core/collections/batches.ts';
import type { Spelling } from '../../core/terms/analysis.ts';
import { type AttestedPhrases, lemmaKey } from '../../core/terms/bracketing/evidence.ts';
import { structureOf, type TermStructure } from '../../core/terms/bracketing/relations.ts';
import type { Background } from '../../core/weighting/candidate-set.ts';
import { type ScoredRow, termOfRow } from '../../core/weighting/scored-row.ts';
import { encodeTerm } from '../../storage/codecs/terms.ts';
import type { Exchange } from '../../storage/exchange.ts';
import { rounded } from '../../storage/terms.ts';
import { LISTED, type ListedRow, type ListedTerm, OUTLINES, type Outline, type Placed } from './channels.ts';

/** The final merge holds a run of each partition, so runs are shorter where there are many. */
const RUNS = { termsInAll: 20_000, shortest: 50 };

export interface ListingSetting {
  background: Background;
  partitions: number;
  /** Without them, terms get no structure. */
  attested: AttestedPhrases | undefined;
  keepsExactFigures: boolean;
}

/** A row that may be kept. Its term is made on demand: all at once, a long list's take much of a worker's memory. */
export interface Listing {
  row: ScoredRow;
  spelling: Spelling;
}

export function outlineOf({ spelling }: Listing): Outline {
  return [spelling.text, lemmaKey(spelling.words)];
}

/** Adds where its occurrences are. Its examples show the preferred form, if the corpus has that, and a definition. */
export function listedTerm(
  { row, spelling }: Listing,
  { background, partitions, attested, keepsExactFigures }: ListingSetting,
): ListedTerm {
  const term = termOfRow(row, spelling, background);
  const { variants } = row;
  const lowerCase = variants.length > 1 && term.term.toLowerCase();
  const { examples, traits } = variants.find(({ form }) => form === lowerCase) ?? variants[0];
  const defined = traits.defined > 0 ? undefined : variants.find((each) => each.traits.defined > 0);
  const { structure, reliability, headKeys }: TermStructure = attested
    ? structureOf(term, background.corpus.language, attested)
    : { structure: { text: term.term }, reliability: 1, headKeys: [] };
  // Spreading a hundred thousand terms into new objects takes seconds.
  const located = Object.assign(term, {
    structure,
    reliability,
    partitions: variants.map(({ route }) => route % partitions),
    examples: defined ? [...examples, ...defined.examples.slice(0, 3)] : examples,
  });
  return Object.assign(encodeTerm(located, keepsExactFigures ? undefined : rounded), { headKeys });
}

function rowOfListed({
  term,
  frequency,
  documents,
  isName,
  forms,
  details,
  headKeys,
}: ListedTerm): ListedRow {
  return [term, frequency, documents, isName, forms, details, headKeys];
}

export function listedOfRow(
  [term, frequency, documents, isName, forms, details, headKeys]: ListedRow,
  score: number,
): ListedTerm {
  return { term, score, frequency, documents, isName, forms, details, headKeys };
}

/** Stores sorted rows for the final merge, and returns in how many runs. */
export async function putListings(
  exchange: Exchange,
  partition: number,
  sorted: readonly Listing[],
  setting: ListingSetting,
): Promise<number> {
  let part = 0;
  for (const run of inBatches(
    sorted,
    Math.max(RUNS.shortest, Math.ceil(RUNS.termsInAll / setting.partitions)),
  )) {
    const slot = { partition, part: part++ };
    const placed = <Item>(itemOf: (listing: Listing) => Item) =>
      run.map((listing): Placed<Item> => {
        const { score, best, key, form, isRare } = listing.row;
        return [score, best, key, form, isRare, itemOf(listing)];
      });
    if (setting.attested) await exchange.put(OUTLINES, placed(outlineOf), slot);
    await exchange.put(
      LISTED,
      placed((listing) => rowOfListed(listedTerm(listing, setting))),
      slot,
    );
  }
  return part;
}
