import { and, arrayContains, eq, getTableColumns, gt, lte, ne, not, or, type SQL } from 'drizzle-orm';
import {
  applyDecisions,
  decisionForm,
  type GlossaryDecision,
  type ReviewedEntry,
  type Verdict,
} from '../../core/glossaries/review.ts';
import { storable } from '../../storage/codecs/storable.ts';
import type { EntryFilter } from '../../storage/glossaries.ts';
import type { Sql } from '../client.ts';
import { anyOf, anyRow, expr, given, orm, subquery } from '../query.ts';
import { glossaryDecisions as decisions, glossaryEntries as entries } from '../schema/glossaries.ts';
import { type Glossary, languagesKey } from './glossaries.ts';

/** A decision, or with no verdict the undoing of one. */
export interface DecisionChange {
  source: string;
  target: string;
  verdict: Verdict | null;
  note?: string | null;
}

const ofGlossary = (glossary: Omit<Glossary, 'createdAt'>): SQL | undefined =>
  and(eq(decisions.corpusId, glossary.corpusId), eq(decisions.languages, languagesKey(glossary)));

const { glossaryId, searchText, ...entryColumns } = getTableColumns(entries);

/** Entries by rank, with the decisions on them. */
export async function listEntries(
  sql: Sql,
  glossary: Omit<Glossary, 'createdAt'>,
  { search, inconsistent, status, lastRank }: EntryFilter,
  after: number,
  limit: number,
): Promise<ReviewedEntry[]> {
  const { source, target, verdict, note, decidedAt, sourceForm, targetForm } = decisions;
  const onEntry = and(ofGlossary(glossary), expr`${sourceForm} = any(${entries.forms})`);
  const entryStatus = expr`(
    select coalesce(
      (array_agg(${verdict} order by ${decidedAt} desc, ${sourceForm} desc) filter (where ${target} = ''))[1],
      min(${verdict}) filter (where ${verdict} = 'accepted'), 'undecided')
    from ${decisions} where ${onEntry})`;
  const page = subquery
    .select(entryColumns)
    .from(entries)
    .where(
      and(
        eq(glossaryId, glossary.id),
        gt(entries.rank, after),
        given(search, (text) => expr`strpos(${searchText}, ${decisionForm(text)}) > 0`),
        given(inconsistent, (wanted) => eq(entries.inconsistent, wanted)),
        given(status, (wanted) => eq(entryStatus, wanted)),
        given(lastRank, (last) => or(lte(entries.rank, last), eq(entryStatus, 'accepted'))),
      ),
    )
    .orderBy(entries.rank)
    .limit(limit)
    .as('page');
  // Its `order by` keeps this a look-up for each entry: as a plain join, it would compare every pair.
  const own = subquery
    .select({ source, target, verdict, note, decidedAt, sourceForm, targetForm })
    .from(decisions)
    .where(and(ofGlossary(glossary), expr`${sourceForm} = any(${page.forms})`))
    .orderBy(sourceForm)
    .as('own');
  const rows = await orm(sql)
    .select({
      entry: {
        rank: page.rank,
        source: page.source,
        forms: page.forms,
        partOfSpeech: page.partOfSpeech,
        score: page.score,
        frequency: page.frequency,
        inconsistent: page.inconsistent,
        translations: page.translations,
      },
      decision: { source: own.source, target: own.target, verdict: own.verdict, note: own.note },
    })
    .from(page)
    .leftJoinLateral(own, expr`true`)
    .orderBy(page.rank, own.decidedAt, own.sourceForm, own.targetForm);
  const byRank = new Map(rows.map(({ entry }) => [entry.rank, { entry, made: [] as GlossaryDecision[] }]));
  for (const { entry, decision } of rows) if (decision) byRank.get(entry.rank)?.made.push(decision);
  return [...byRank.values()].map(({ entry, made }) => applyDecisions(entry, made));
}

/** A change takes the place of any decision on a variant of the same pair. Hold `lockGlossaries`. */
export async function changeDecision(sql: Sql, glossary: Glossary, change: DecisionChange): Promise<void> {
  const { source, target, verdict, note } = change;
  const [sourceForm, targetForm] = [decisionForm(source), decisionForm(target)];
  const [entry] = await orm(sql)
    .select({ forms: entries.forms, translations: entries.translations })
    .from(entries)
    .where(and(eq(glossaryId, glossary.id), arrayContains(entries.forms, [sourceForm])))
    .orderBy(entries.rank)
    .limit(1);
  const targetForms = entry?.translations.find(({ forms }) => forms.includes(targetForm))?.forms ?? [
    targetForm,
  ];
  const [earlier] = await orm(sql)
    .delete(decisions)
    .where(
      and(
        ofGlossary(glossary),
        anyOf(decisions.sourceForm, entry?.forms ?? [sourceForm]),
        anyOf(decisions.targetForm, targetForms),
      ),
    )
    .returning({ note: decisions.note });
  if (verdict === null) return;
  await orm(sql)
    .insert(decisions)
    .values({
      corpusId: glossary.corpusId,
      languages: languagesKey(glossary),
      sourceForm,
      targetForm,
      source,
      target,
      verdict,
      note: note === undefined ? earlier?.note : note && storable(note),
    });
}

/** Keeps an entry, at the end, for each accepted pair whose term the job did not find. Hold `lockGlossaries`. */
export async function syncAddedEntries(sql: Sql, glossary: Glossary): Promise<void> {
  const accepted = and(ofGlossary(glossary), eq(decisions.verdict, 'accepted'), ne(decisions.target, ''));
  const isAccepted = anyRow(decisions, and(accepted, eq(decisions.sourceForm, expr`${entries.forms}[1]`)));
  await orm(sql)
    .delete(entries)
    .where(and(eq(glossaryId, glossary.id), eq(entries.frequency, 0), not(isAccepted)));
  await orm(sql).execute(expr`
    insert into glossary_entries (glossary_id, rank, source, forms, score, frequency, inconsistent, translations, search_text)
    select ${glossary.id},
      (select coalesce(max(rank), 0) from glossary_entries where glossary_id = ${glossary.id})
        + row_number() over (order by source_form collate "C"),
      min(source collate "C"), array[source_form], 0, 0, false, '[]', source_form || chr(10) || string_agg(target_form, chr(10))
    from ${decisions} where ${accepted} and not exists (
      select from glossary_entries where glossary_id = ${glossary.id} and forms @> array[source_form])
    group by source_form`);
}
