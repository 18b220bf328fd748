import { type Ptd, sortedEntries } from '../../core/dictionaries/ptd.ts';
import { addSums, type PtdSums, statisticsOf, sumsOf } from '../../core/dictionaries/statistics.ts';
import { ConflictError } from '../../core/errors.ts';
import type { Sql } from '../../db/client.ts';
import {
  type Dictionary,
  deleteDictionary,
  draftsOf,
  findDictionary,
  lockDictionaryNames,
  publishDraft,
} from '../../db/dictionaries/dictionaries.ts';
import { insertEntries, isStorableHeadword, MAX_HEADWORD_BYTES } from '../../db/dictionaries/entries.ts';
import { putScratch, scratchParts } from '../../db/jobs/exchange.ts';
import type { JobContext } from '../contract/definition.ts';

// A job makes a dictionary in three steps: `createDraft`, `storePart` in any number of tasks, and `publishDrafts`.

const TALLIES = 'dictionary tallies';

export type PublishedDictionary = Omit<Dictionary, 'id'>;

export async function checkNameIsFree(sql: Sql, name: string, replace = false): Promise<void> {
  if (replace || !(await findDictionary(sql, name))) return;
  throw new ConflictError(`there is a dictionary "${name}" already; choose another name, or add --replace`);
}

/** Adds entries to a draft. No headword may be in two parts, and each part has a number of its own. */
export async function storePart(
  { sql, jobId, warn }: JobContext<unknown>,
  draftId: number,
  part: number,
  ptd: Ptd,
): Promise<void> {
  const entries = [...sortedEntries(ptd)].filter(([word]) => isStorableHeadword(word));
  if (entries.length < ptd.size) {
    warn(
      `headwords left out for holding NUL or over ${MAX_HEADWORD_BYTES} bytes: ${ptd.size - entries.length}`,
    );
  }
  await insertEntries(sql, draftId, entries);
  await putScratch(sql, jobId, { name: TALLIES, partition: draftId, part }, sumsOf(entries));
}

/** For a job's `finish`. */
export async function publishDrafts(
  { sql, jobId }: JobContext<unknown>,
  { replace = false } = {},
): Promise<PublishedDictionary[]> {
  const published: PublishedDictionary[] = [];
  for (const { id, name } of await draftsOf(sql, jobId)) {
    await lockDictionaryNames(sql);
    await checkNameIsFree(sql, name, replace);
    const earlier = await findDictionary(sql, name);
    if (earlier) await deleteDictionary(sql, earlier.id);
    const tallies: PtdSums[] = [];
    for await (const tally of scratchParts<PtdSums>(sql, jobId, TALLIES, id)) tallies.push(tally);
    const dictionary = await publishDraft(sql, id, statisticsOf(addSums(tallies)));
    const { sourceLanguage, targetLanguage, origin, statistics, createdAt } = dictionary;
    published.push({ name, sourceLanguage, targetLanguage, origin, statistics, createdAt });
  }
  return published;
}

/** For a job's `cleanUp`. */
export async function discardDrafts({ sql, jobId }: JobContext<unknown>): Promise<void> {
  for (const { id } of await draftsOf(sql, jobId)) await deleteDictionary(sql, id);
}
