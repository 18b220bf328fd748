import { TermloomError } from '../../../core/errors.ts';
import type { Database } from '../../../db/client.ts';
import { type DfValue, saveDfValue } from '../../../db/df/values.ts';
import { CountClient, PartialCountError } from './client.ts';
import { fetcherNamed } from './configuration.ts';

const FAILURES_IN_A_ROW = 3;
/** More, since a few words that always time out must not keep the rest from being asked for. */
const PARTIAL_COUNTS_IN_A_ROW = 10;
const COUNT_SECONDS = 20;

export interface Fetched {
  values: DfValue[];
  /** Why some words were not fetched. */
  failure?: string;
}

async function openClient(database: Database, name: string, seconds: number): Promise<CountClient> {
  return new CountClient(database, await fetcherNamed(name), seconds);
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
  const client = await openClient(database, source.fetcher, seconds).catch(note);
  if (!client) return fetched;

  try {
    let failures = 0;
    let partialCounts = 0;
    for (const word of words) {
      const count = await client.count(word).catch((error) => {
        if (error instanceof PartialCountError) partialCounts++;
        else failures++;
        return note(error);
      });
      if (failures === FAILURES_IN_A_ROW || partialCounts === PARTIAL_COUNTS_IN_A_ROW) break;
      if (!count) continue;
      failures = 0;
      partialCounts = 0;
      const value = { word, ...count, savedAt: new Date() };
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
  const client = await openClient(database, name, COUNT_SECONDS);
  try {
    const { df: documents, lowerBound } = await client.count();
    if (lowerBound)
      throw new TermloomError('it tells only a lower bound of its documents; give their number');
    if (documents === 0) throw new TermloomError('it holds no documents');
    return documents;
  } catch (error) {
    throw error instanceof TermloomError ? new TermloomError(`fetcher "${name}": ${error.message}`) : error;
  } finally {
    await client.close();
  }
}
