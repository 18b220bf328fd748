import { inBatches } from '../../core/batches.ts';
import type { Spelling } from '../../core/terms/analysis.ts';
import { type AttestedPhrases, lemmaKey } from '../../core/terms/bracketing/evidence.ts';
import { structureOf, type TermStructure } from '../../core/terms/bracketing/relations.ts';
import type { RankedRow, ScoredSet } from '../../core/weighting/rank.ts';
import { type Standing, standingOf } from '../../core/weighting/standing.ts';
import type { Exchange } from '../../storage/exchange.ts';
import { LISTED, type ListedTerm, OUTLINES, type Outline } from './channels.ts';

/** The final merge holds a run of each partition. */
const RUN_TERMS = 500;

export interface ListingSetting {
  language: string;
  partitions: number;
  /** Without them, terms get no structure. */
  attested: AttestedPhrases | undefined;
}

/** A row that may be kept. Its term is made on demand: all at once, a long list's take most of a worker's memory. */
export interface Listing {
  ranked: RankedRow;
  scored: ScoredSet;
  spelling: Spelling;
}

export function listingOf(scored: ScoredSet, ranked: RankedRow): Listing {
  return { ranked, scored, spelling: scored.spellingOf(ranked) };
}

export function outlineOf({ spelling }: Listing): Outline {
  return { term: spelling.text, lemmaKey: lemmaKey(spelling.words) };
}

/** Adds where its occurrences are. Its examples show the preferred form, if the corpus has that, and a definition. */
export function listedTerm(
  { ranked, scored, spelling }: Listing,
  { language, partitions, attested }: ListingSetting,
): ListedTerm {
  const term = scored.termOf(ranked, spelling);
  const variants = ranked.row.variants.map(({ candidate }) => candidate);
  const lowerCase = variants.length > 1 && term.term.toLowerCase();
  const { examples, traits } = variants.find(({ form }) => form === lowerCase) ?? variants[0];
  const defined = traits.defined > 0 ? undefined : variants.find((each) => each.traits.defined > 0);
  const { structure, reliability, headKeys }: TermStructure = attested
    ? structureOf(term, language, attested)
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

/** All that the final merge needs of a row. */
export interface Entry {
  standing: Standing;
  outline: Outline;
  term: ListedTerm;
}

export function entryOf(listing: Listing, setting: ListingSetting): Entry {
  return {
    standing: standingOf(listing.ranked),
    outline: outlineOf(listing),
    term: listedTerm(listing, setting),
  };
}

/** Stores sorted entries for the final merge, and returns in how many runs. */
export async function putEntries(
  exchange: Exchange,
  partition: number,
  sorted: Iterable<Entry>,
): Promise<number> {
  let part = 0;
  for (const run of inBatches(sorted, RUN_TERMS)) {
    const slot = { partition, part: part++ };
    await exchange.put(
      OUTLINES,
      run.map(({ standing, outline }) => ({ standing, item: outline })),
      slot,
    );
    await exchange.put(
      LISTED,
      run.map(({ standing, term }) => ({ standing, item: term })),
      slot,
    );
  }
  return part;
}
