import { type Headword, type Ptd, sortedEntries } from '../../core/dictionaries/ptd.ts';
import { addSums, type PtdSums, statisticsOf, sumsOf } from '../../core/dictionaries/statistics.ts';
import { ConflictError } from '../../core/errors.ts';
import type { Catalogue } from '../../db/catalogue.ts';
import type { Dictionary } from '../../db/dictionaries/dictionaries.ts';
import { isStorableHeadword, MAX_HEADWORD_BYTES } from '../../storage/codecs/storable.ts';
import { channel } from '../../storage/exchange.ts';
import { catalogueOf, type JobContext } from '../contract/definition.ts';

// A job makes a dictionary in three steps: `createDraft`, `storePart` in any number of tasks, and `publishDrafts`.

/** Its partitions are the drafts' ids. */
const SUMS = channel<PtdSums>('dictionary tallies');

export type PublishedDictionary = Omit<Dictionary, 'id'>;

export async function checkNameIsFree(catalogue: Catalogue, name: string, replace = false): Promise<void> {
  if (replace || !(await catalogue.findDictionary(name))) return;
  throw new ConflictError(`there is a dictionary "${name}" already; choose another name, or add --replace`);
}

/** In code point order. */
export function storableEntries({ warn }: JobContext<unknown>, ptd: Ptd): Headword[] {
  const entries = [...sortedEntries(ptd)].filter(([word]) => isStorableHeadword(word));
  if (entries.length < ptd.size) {
    warn(
      `headwords left out for holding NUL or over ${MAX_HEADWORD_BYTES} bytes: ${ptd.size - entries.length}`,
    );
  }
  return entries;
}

/** Adds `storableEntries` to a draft. No headword may be in two parts, and each part has a number of its own. */
export async function storePart(
  context: JobContext<unknown>,
  draftId: number,
  part: number,
  entries: Headword[],
): Promise<void> {
  await catalogueOf(context).insertEntries(draftId, entries);
  await context.exchange.put(SUMS, sumsOf(entries), { partition: draftId, part });
}

/** For a job's `finish`. */
export async function publishDrafts(
  context: JobContext<unknown>,
  { replace = false } = {},
): Promise<PublishedDictionary[]> {
  const catalogue = catalogueOf(context);
  const published: PublishedDictionary[] = [];
  for (const { id, name } of await catalogue.drafts()) {
    await catalogue.lockDictionaryNames();
    await checkNameIsFree(catalogue, name, replace);
    const earlier = await catalogue.findDictionary(name);
    if (earlier) await catalogue.deleteDictionary(earlier.id);
    const sums = addSums(await context.exchange.gather(SUMS, id));
    const dictionary = await catalogue.publishDraft(id, statisticsOf(sums));
    const { sourceLanguage, targetLanguage, origin, statistics, createdAt } = dictionary;
    published.push({ name, sourceLanguage, targetLanguage, origin, statistics, createdAt });
  }
  return published;
}

/** For a job's `cleanUp`. */
export async function discardDrafts(catalogue: Catalogue): Promise<void> {
  for (const { id } of await catalogue.drafts()) await catalogue.deleteDictionary(id);
}
