import type { IdfType } from '../../core/df/idf.ts';
import { catalogueOf, type TaskContext } from '../contract/definition.ts';
import { lookUpFrequencies } from './look-up.ts';

export interface ReferenceFrequencies {
  documents: number;
  idfType: IdfType;
  /** In the order of the terms. Undefined is unknown, which is not 0. */
  frequencies: (number | undefined)[];
  /** The terms whose frequency is a lower bound. */
  bounded: Set<string>;
}

/** A DF source as a task's reference. A source that fetches takes the terms in order, for five minutes at most. */
export async function referenceFrequencies(
  context: TaskContext<unknown>,
  name: string,
  terms: string[],
): Promise<ReferenceFrequencies> {
  const { warn, fetchFrequencies } = context;
  const catalogue = catalogueOf(context);
  const source = await catalogue.dfSourceNamed(name);
  const { items, failure } = await lookUpFrequencies(catalogue, source, terms, { fetch: fetchFrequencies });
  if (failure) warn(`some words are stale or unknown in DF source "${name}": ${failure}`);
  const bounded = new Set(items.filter(({ lowerBound }) => lowerBound).map(({ word }) => word));
  if (bounded.size > 0)
    warn(`DF source "${name}" has only lower bounds for some words, which may so be weighed as too rare`);
  const { documents, idfType } = source;
  return { documents, idfType, frequencies: items.map(({ df }) => df ?? undefined), bounded };
}
