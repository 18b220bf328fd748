import { and, eq, getTableColumns, gt, lte, ne, not, or, type SQL } from 'drizzle-orm';
import { applyDecisions, type ReviewedEntry } from '../../core/glossaries/review.ts';
import { definitionOf, pairDecisionsOf } from '../../core/review/pairs.ts';
import { isLive } from '../../core/termbases/stored.ts';
import { spellingKey } from '../../core/termbases/text.ts';
import type { EntryFilter } from '../../storage/glossaries.ts';
import type { Sql } from '../client.ts';
import { anyOf, anyRow, expr, given, orm } from '../query.ts';
import { glossaryEntries as entries } from '../schema/glossaries.ts';
import { termbaseTerms as terms, verdicts } from '../schema/termbases.ts';
import { isIn } from '../termbases/search.ts';
import { namedEntry, standingVerdict, verdictColumns } from '../termbases/verdicts.ts';
import { type Glossary, languagesKey } from './glossaries.ts';

type Listed = Omit<Glossary, 'createdAt'>;

const ofGlossary = (glossary: Listed): SQL | undefined =>
  and(eq(verdicts.corpusId, glossary.corpusId), eq(verdicts.languages, languagesKey(glossary)));

const { glossaryId, searchText, ...entryColumns } = getTableColumns(entries);

/** That on the term as a whole, or else `accepted` if its entry has an accepted translation. */
function statusOf(glossary: Listed): SQL {
  const { form, targetForm, decidedAt } = verdicts;
  const isTranslated = anyRow(
    terms,
    and(
      eq(terms.termbaseId, namedEntry.termbaseId),
      eq(terms.number, namedEntry.number),
      isIn(glossary.target.split('-')[0]),
    ),
  );
  return expr`(
    select coalesce(
      (array_agg(${standingVerdict} order by ${decidedAt} desc, ${form} desc) filter (where ${targetForm} = ''))[1],
      min(${standingVerdict}) filter (where ${standingVerdict} = 'accepted' and ${isTranslated}), 'undecided')
    from ${verdicts} left join lateral ${namedEntry} on true
    where ${ofGlossary(glossary)} and ${form} = any(${entries.forms}))`;
}

/** Entries by rank, with the decisions on them. */
export async function listEntries(
  sql: Sql,
  glossary: Listed,
  { search, inconsistent, status, lastRank }: EntryFilter,
  after: number,
  limit: number,
): Promise<ReviewedEntry[]> {
  const page = await orm(sql)
    .select(entryColumns)
    .from(entries)
    .where(
      and(
        eq(glossaryId, glossary.id),
        gt(entries.rank, after),
        given(search, (text) => expr`strpos(${searchText}, ${spellingKey(text)}) > 0`),
        given(inconsistent, (wanted) => eq(entries.inconsistent, wanted)),
        given(status, (wanted) => eq(statusOf(glossary), wanted)),
        given(lastRank, (last) => or(lte(entries.rank, last), eq(statusOf(glossary), 'accepted'))),
      ),
    )
    .orderBy(entries.rank)
    .limit(limit);
  const rows = await orm(sql)
    .select({ verdict: verdictColumns, entry: { state: namedEntry.state, content: namedEntry.content } })
    .from(verdicts)
    .leftJoinLateral(namedEntry, expr`true`)
    .where(
      and(
        ofGlossary(glossary),
        anyOf(
          verdicts.form,
          page.flatMap(({ forms }) => forms),
        ),
      ),
    )
    .orderBy(verdicts.decidedAt, verdicts.form, verdicts.targetForm);
  const places = new Map<string, number[]>();
  for (const [i, { verdict }] of rows.entries())
    places.set(verdict.form, [...(places.get(verdict.form) ?? []), i]);
  return page.map((entry) => {
    const own = entry.forms
      .flatMap((form) => places.get(form) ?? [])
      .sort((a, b) => a - b)
      .map((i) => rows[i]);
    const { source = entry.source, decisions } = pairDecisionsOf(own, glossary.target);
    const named = own.findLast((row) => row.entry && isLive(row.entry));
    return {
      ...applyDecisions({ ...entry, source }, decisions),
      entry: named?.verdict.entryId ?? null,
      definition: definitionOf(named?.entry, glossary.source),
    };
  });
}

/** Keeps an entry, at the end, for each accepted or typed pair whose term the job did not find. Hold `lockGlossaries`. */
export async function syncAddedEntries(sql: Sql, glossary: Glossary): Promise<void> {
  const isKept = and(
    ofGlossary(glossary),
    or(eq(verdicts.verdict, 'accepted'), verdicts.isTyped),
    ne(verdicts.targetForm, ''),
  );
  const isWanted = anyRow(verdicts, and(isKept, eq(verdicts.form, expr`${entries.forms}[1]`)));
  await orm(sql)
    .delete(entries)
    .where(and(eq(glossaryId, glossary.id), eq(entries.frequency, 0), not(isWanted)));
  await orm(sql).execute(expr`
    insert into glossary_entries (glossary_id, rank, source, forms, score, frequency, inconsistent, translations, search_text)
    select ${glossary.id},
      (select coalesce(max(rank), 0) from glossary_entries where glossary_id = ${glossary.id})
        + row_number() over (order by form),
      min(found collate "C"), array[form], 0, 0, false, '[]', form || chr(10) || string_agg(target_form, chr(10))
    from ${verdicts} where ${isKept} and not exists (
      select from glossary_entries where glossary_id = ${glossary.id} and forms @> array[form collate "default"])
    group by form`);
}
