import { inBatches } from '../../core/collections/batches.ts';
import type { Spelling } from '../../core/terms/analysis.ts';
import { type AttestedPhrases, lemmaKey } from '../../core/terms/bracketing/evidence.ts';
import { structureOf, type TermStructure } from '../../core/terms/bracketing/relations.ts';
import type { Background } from '../../core/weighting/candidate-set.ts';
import { type ScoredRow, termOfRow } from '../../core/weighting/scored-row.ts';
import { standingOf } from '../../core/weighting/standing.ts';
import type { Exchange } from '../../storage/exchange.ts';
import { LISTED, type ListedTerm, OUTLINES, type Outline } from './channels.ts';

/** The final merge holds a run of each partition. */
const RUN_TERMS = 250;

export interface ListingSetting {
  background: Background;
  partitions: number;
  /** Without them, terms get no structure. */
  attested: AttestedPhrases | undefined;
}

/** A row that may be kept. Its term is made on demand: all at once, a long list's take much of a worker's memory. */
export interface Listing {
  row: ScoredRow;
  spelling: Spelling;
}

export function outlineOf({ spelling }: Listing): Outline {
  return { term: spelling.text, lemmaKey: lemmaKey(spelling.words) };
}

/** Adds where its occurrences are. Its examples show the preferred form, if the corpus has that, and a definition. */
export function listedTerm(
  { row, spelling }: Listing,
  { background, partitions, attested }: ListingSetting,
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
  return Object.assign(term, {
    structure,
    reliability,
    partitions: variants.map(({ route }) => route % partitions),
    examples: defined ? [...examples, ...defined.examples.slice(0, 3)] : examples,
    headKeys,
  });
}

/** Stores sorted rows for the final merge, and returns in how many runs. */
export async function putListings(
  exchange: Exchange,
  partition: number,
  sorted: readonly Listing[],
  setting: ListingSetting,
): Promise<number> {
  let part = 0;
  for (const run of inBatches(sorted, RUN_TERMS)) {
    const slot = { partition, part: part++ };
    const placed = <Item>(itemOf: (listing: Listing) => Item) =>
      run.map((listing) => ({ standing: standingOf(listing.row), item: itemOf(listing) }));
    if (setting.attested) await exchange.put(OUTLINES, placed(outlineOf), slot);
    await exchange.put(
      LISTED,
      placed((listing) => listedTerm(listing, setting)),
      slot,
    );
  }
  return part;
}
