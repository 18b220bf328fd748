import type { IdfType } from '../../core/df/idf.ts';
import { connect, type Sql } from '../../db/client.ts';
import { dfSourceNamed } from '../../db/df/sources.ts';
import { SANDBOX_VARIABLE, type SandboxSettings } from '../runners/queue/sandbox/protocol.ts';
import { type LookUpOptions, lookUpFrequencies } from './look-up.ts';

const FETCH_SECONDS = 300;

export interface ReferenceFrequencies {
  documents: number;
  idfType: IdfType;
  /** In the order of the terms. Undefined is unknown, which is not 0. */
  frequencies: (number | undefined)[];
  /** The terms whose frequency is a lower bound. */
  bounded: Set<string>;
}

/** Turns and fetched values must be seen by other workers at once, so they bypass the task's transaction. */
const fetchAside: LookUpOptions['fetch'] = async (source, words) => {
  const { databaseUrl }: SandboxSettings = JSON.parse(process.env[SANDBOX_VARIABLE] as string);
  const { fetchValues } = await import('./fetching/fetch-values.ts');
  const database = connect(databaseUrl, 'termloom fetcher', 1);
  try {
    return await fetchValues(database, source, words, FETCH_SECONDS);
  } finally {
    await database.end();
  }
};

/** A DF source as a task's reference. A source that fetches takes the terms in order, for five minutes at most. */
export async function referenceFrequencies(
  sql: Sql,
  name: string,
  terms: string[],
  warn?: (message: string) => void,
): Promise<ReferenceFrequencies> {
  const source = await dfSourceNamed(sql, name);
  const { items, failure } = await lookUpFrequencies(sql, source, terms, { fetch: fetchAside });
  if (failure) warn?.(`some words are stale or unknown in DF source "${name}": ${failure}`);
  const bounded = new Set(items.filter(({ lowerBound }) => lowerBound).map(({ word }) => word));
  if (bounded.size > 0)
    warn?.(`DF source "${name}" has only lower bounds for some words, which may so be weighed as too rare`);
  const { documents, idfType } = source;
  return { documents, idfType, frequencies: items.map(({ df }) => df ?? undefined), bounded };
}
