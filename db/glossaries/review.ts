import type { GlossaryEntry } from '../../core/glossaries/entry.ts';
import {
  applyDecisions,
  decisionForm,
  type GlossaryDecision,
  type ReviewedEntry,
  type Verdict,
} from '../../core/glossaries/review.ts';
import { storable } from '../../storage/codecs/storable.ts';
import type { Sql } from '../client.ts';
import { type Glossary, languagesKey } from './glossaries.ts';

export interface EntryFilter {
  /** Part of a form of the term or of a translation. */
  search?: string;
  inconsistent?: boolean;
  status?: Verdict | 'undecided';
  /** Leaves out the entries below this rank, unless they were accepted. */
  lastRank?: number;
}

/** A decision, or with no verdict the undoing of one. */
export interface DecisionChange {
  source: string;
  target: string;
  verdict: Verdict | null;
  note?: string | null;
}

const ofGlossary = (sql: Sql, glossary: Glossary) =>
  sql`d.corpus_id = ${glossary.corpusId} and d.languages = ${languagesKey(glossary)}`;

/** Entries by rank, with the decisions on them. */
export async function listEntries(
  sql: Sql,
  glossary: Glossary,
  { search, inconsistent, status, lastRank }: EntryFilter,
  after: number,
  limit: number,
): Promise<ReviewedEntry[]> {
  const rows = await sql<(GlossaryEntry & { rank: number; decisions: GlossaryDecision[] | null })[]>`
    select rank, source, forms, part_of_speech, score, frequency, inconsistent, translations, review.decisions
    from glossary_entries e, lateral (
      select json_agg(json_build_object('source', d.source, 'target', target, 'verdict', verdict, 'note', note)
          order by decided_at, source_form, target_form) as decisions,
        coalesce(
          (array_agg(verdict order by decided_at desc, source_form desc) filter (where target = ''))[1],
          min(verdict) filter (where verdict = 'accepted'), 'undecided') as status
      from glossary_decisions d where ${ofGlossary(sql, glossary)} and source_form = any(e.forms)) review
    where glossary_id = ${glossary.id} and rank > ${after}
      ${search === undefined ? sql`` : sql`and strpos(search_text, ${decisionForm(search)}) > 0`}
      ${inconsistent === undefined ? sql`` : sql`and inconsistent = ${inconsistent}`}
      ${status === undefined ? sql`` : sql`and review.status = ${status}`}
      ${lastRank === undefined ? sql`` : sql`and (rank <= ${lastRank} or review.status = 'accepted')`}
    order by rank limit ${limit}`;
  return rows.map(({ decisions, ...entry }) => applyDecisions(entry, decisions ?? []));
}

/** A change takes the place of any decision on a variant of the same pair. Hold `lockGlossaries`. */
export async function changeDecision(sql: Sql, glossary: Glossary, change: DecisionChange): Promise<void> {
  const { source, target, verdict, note } = change;
  const [sourceForm, targetForm] = [decisionForm(source), decisionForm(target)];
  const [entry] = await sql<Pick<GlossaryEntry, 'forms' | 'translations'>[]>`
    select forms, translations from glossary_entries
    where glossary_id = ${glossary.id} and forms @> array[${sourceForm}::text] order by rank limit 1`;
  const targetForms = entry?.translations.find(({ forms }) => forms.includes(targetForm))?.forms ?? [
    targetForm,
  ];
  const [earlier] = await sql<{ note: string | null }[]>`
    delete from glossary_decisions d
    where ${ofGlossary(sql, glossary)}
      and source_form = any(${entry?.forms ?? [sourceForm]}::text[]) and target_form = any(${targetForms}::text[])
    returning note`;
  if (verdict === null) return;
  await sql`
    insert into glossary_decisions (corpus_id, languages, source_form, target_form, source, target, verdict, note)
    values (${glossary.corpusId}, ${languagesKey(glossary)}, ${sourceForm}, ${targetForm}, ${source}, ${target},
      ${verdict}, ${note === undefined ? (earlier?.note ?? null) : note && storable(note)})`;
}

/** Keeps an entry, at the end, for each accepted pair whose term the job did not find. Hold `lockGlossaries`. */
export async function syncAddedEntries(sql: Sql, glossary: Glossary): Promise<void> {
  const accepted = sql`glossary_decisions d where ${ofGlossary(sql, glossary)} and verdict = 'accepted' and target <> ''`;
  await sql`
    delete from glossary_entries e
    where glossary_id = ${glossary.id} and frequency = 0 and not exists (select from ${accepted} and source_form = e.forms[1])`;
  await sql`
    insert into glossary_entries (glossary_id, rank, source, forms, score, frequency, inconsistent, translations, search_text)
    select ${glossary.id},
      (select coalesce(max(rank), 0) from glossary_entries where glossary_id = ${glossary.id})
        + row_number() over (order by source_form collate "C"),
      min(source collate "C"), array[source_form], 0, 0, false, '[]', source_form || E'\n' || string_agg(target_form, E'\n')
    from ${accepted} and not exists (
      select from glossary_entries where glossary_id = ${glossary.id} and forms @> array[source_form])
    group by source_form`;
}
