import { and, count, desc, eq, getTableColumns, not } from 'drizzle-orm';
import { NotFoundError } from '../../core/errors.ts';
import type { GlossaryEntry } from '../../core/glossaries/entry.ts';
import { primaryLanguage } from '../../core/text/language-code.ts';
import type { GlossaryCounts, GlossaryRecord } from '../../storage/glossaries.ts';
import { type Sql, takeLock } from '../client.ts';
import { copyRows } from '../copy.ts';
import { anyOf, countWhere, orm } from '../query.ts';
import { glossaries, glossaryEntries } from '../schema/glossaries.ts';

export interface Glossary extends GlossaryRecord {
  corpusId: number;
  createdAt: Date;
}

type Languages = Pick<Glossary, 'source' | 'target'>;

const { published, ...columns } = getTableColumns(glossaries);

/** What glossaries that take each other's place, and share their decisions, have in common. */
export function languagesKey({ source, target }: Languages): string {
  return `${primaryLanguage(source)} ${primaryLanguage(target)}`;
}

function textArray(texts: string[]): string {
  return `{${texts.map((text) => `"${text.replace(/["\\]/g, '\\$&')}"`).join(',')}}`;
}

/** Stores entries that come best first, unpublished. */
export async function insertGlossary(
  sql: Sql,
  { corpusId, source, target, cutoff }: Omit<Glossary, 'id' | 'createdAt'>,
  entries: GlossaryEntry[],
): Promise<void> {
  const [{ id }] = await orm(sql)
    .insert(glossaries)
    .values({ corpusId, source, target, cutoff })
    .returning({ id: glossaries.id });
  function* rows() {
    for (const [i, entry] of entries.entries()) {
      const { source, forms, partOfSpeech, score, frequency, inconsistent, translations } = entry;
      const searchText = [entry, ...translations].flatMap(({ forms }) => forms).join('\n');
      yield [
        id,
        i + 1,
        source,
        textArray(forms),
        partOfSpeech,
        score,
        frequency,
        inconsistent,
        JSON.stringify(translations),
        searchText,
      ];
    }
  }
  const names =
    'glossary_id rank source forms part_of_speech score frequency inconsistent translations search_text';
  await copyRows(sql, 'glossary_entries', names.split(' '), rows());
}

/** The latest first. */
export async function listGlossaries(sql: Sql, corpusId: number): Promise<Glossary[]> {
  return orm(sql)
    .select(columns)
    .from(glossaries)
    .where(and(eq(glossaries.corpusId, corpusId), published))
    .orderBy(desc(glossaries.id));
}

/** The latest of a corpus's glossaries in the given languages. */
export async function findGlossary(
  sql: Sql,
  corpusId: number,
  wanted: Partial<Languages>,
): Promise<Glossary> {
  const glossary = (await listGlossaries(sql, corpusId)).find(
    (other) =>
      languagesKey(other) ===
      languagesKey({ source: wanted.source ?? other.source, target: wanted.target ?? other.target }),
  );
  if (glossary) return glossary;
  throw new NotFoundError(
    `the corpus has no ${wanted.source || wanted.target ? 'such ' : ''}glossary: run a glossary job`,
  );
}

export function listSources(
  sql: Sql,
  glossaryId: number,
): Promise<{ rank: number; text: string; forms: string[] }[]> {
  const { rank, source: text, forms } = glossaryEntries;
  return orm(sql)
    .select({ rank, text, forms })
    .from(glossaryEntries)
    .where(eq(glossaryEntries.glossaryId, glossaryId))
    .orderBy(rank);
}

export async function countEntries(sql: Sql, glossaryId: number): Promise<GlossaryCounts> {
  const [counts] = await orm(sql)
    .select({
      entries: count(),
      inconsistent: countWhere(glossaryEntries.inconsistent),
    })
    .from(glossaryEntries)
    .where(eq(glossaryEntries.glossaryId, glossaryId));
  return counts;
}

/** Makes those who publish a corpus's glossaries or decide on them wait for each other's transactions. */
export async function lockGlossaries(sql: Sql, corpusId: number): Promise<void> {
  await takeLock(sql, 'termloom glossaries', corpusId);
}

/** Puts the unpublished glossary in the place of the earlier one in its languages. */
export async function publishGlossary(sql: Sql, corpusId: number): Promise<Glossary> {
  await lockGlossaries(sql, corpusId);
  const earlier = await listGlossaries(sql, corpusId);
  const [glossary] = await orm(sql)
    .update(glossaries)
    .set({ published: true })
    .where(and(eq(glossaries.corpusId, corpusId), not(published)))
    .returning(columns);
  const superseded = earlier
    .filter((other) => languagesKey(other) === languagesKey(glossary))
    .map(({ id }) => id);
  await orm(sql).delete(glossaries).where(anyOf(glossaries.id, superseded));
  return glossary;
}

export async function deleteUnpublishedGlossary(sql: Sql, corpusId: number): Promise<void> {
  await orm(sql)
    .delete(glossaries)
    .where(and(eq(glossaries.corpusId, corpusId), not(published)));
}
