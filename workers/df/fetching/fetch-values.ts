import { TermloomError } from '../../../core/errors.ts';
import type { Database } from '../../../db/client.ts';
import { type DfValue, saveDfValue } from '../../../db/df/values.ts';
import { CountClient } from './client.ts';
import { fetcherNamed } from './configuration.ts';

const FAILURES_IN_A_ROW = 3;
const COUNT_SECONDS = 20;

export interface Fetched {
  values: DfValue[];
  /** Why some words were not fetched. */
  failure?: string;
}

/** Fetches and saves words in order, for up to `seconds`. It gives up on a service that keeps failing. */
export async function fetchValues(
  database: Database,
  source: { id: number; fetcher: string },
  words: string[],
  seconds: number,
): Promise<Fetched> {
  const fetched: Fetched = { values: [] };
  const note = (error: unknown): undefined => {
    if (!(error instanceof TermloomError)) throw error;
    fetched.failure ??= `fetcher "${source.fetcher}": ${error.message}`;
  };
  const fetcher = await fetcherNamed(source.fetcher).catch(note);
  if (!fetcher) return fetched;

  const client = new CountClient(database, fetcher, seconds);
  try {
    let failures = 0;
    for (const word of words) {
      const df = await client.count(word).catch(note);
      failures = df === undefined ? failures + 1 : 0;
      if (failures === FAILURES_IN_A_ROW) break;
      if (df === undefined) continue;
      const value = { word, df, savedAt: new Date(), lowerBound: false };
      await saveDfValue(database, source.id, value);
      fetched.values.push(value);
    }
  } finally {
    await client.close();
  }
  return fetched;
}

/** How many documents the service holds. */
export async function fetchDocumentCount(database: Database, name: string): Promise<number> {
  const client = new CountClient(database, await fetcherNamed(name), COUNT_SECONDS);
  try {
    const documents = await client.count();
    if (documents === 0) throw new TermloomError('it holds no documents');
    return documents;
  } catch (error) {
    throw error instanceof TermloomError ? new TermloomError(`fetcher "${name}": ${error.message}`) : error;
  } finally {
    await client.close();
  }
}
