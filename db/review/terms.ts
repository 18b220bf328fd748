import { and, eq } from 'drizzle-orm';
import { carryOverTerms, type ReleasedDecision } from '../../core/review/released.ts';
import { decideTerm, type FoundTerm, type TermDecision } from '../../core/review/terms.ts';
import { UNDETERMINED } from '../../core/termbases/entry.ts';
import { spellingKey } from '../../core/termbases/text.ts';
import { partOfSpeechOf } from '../../core/termbases/values.ts';
import { expr, orm, texts } from '../query.ts';
import { terms } from '../schema/terms.ts';
import { mention } from '../termbases/changes.ts';
import { loadDetails } from '../terms/details.ts';
import { findRanking } from '../terms/rankings.ts';
import { closeLedger, openLedger, type Reviewer, verbFor } from './ledger.ts';

const FEW_FORMS = 10;

/** The ranked term that each text is a variant of. Any other is a term by itself. */
async function findTerms({ sql, corpus }: Reviewer, wanted: string[]): Promise<(text: string) => FoundTerm> {
  const language = corpus.language ?? UNDETERMINED;
  const forms = [...new Set(wanted.map(spellingKey))];
  const { id = 0 } = (await findRanking(sql, corpus.id)) ?? {};
  // Splitting every row's forms costs more than looking for a few in their text.
  const hasForm =
    forms.length <= FEW_FORMS
      ? expr`(${expr.join([expr`false`, ...forms.map((form) => expr`(strpos(${terms.forms}, ${form}) > 0 and ${form} = any(string_to_array(${terms.forms}, chr(10))))`)], expr` or `)})`
      : expr`${terms.rank} in (
          select rank from terms, string_to_table(forms, chr(10)) as form
          where ranking_id = ${id} and form in (select unnest(${texts(forms)})))`;
  const rows = await orm(sql)
    .select({ rank: terms.rank, text: terms.term, forms: terms.forms })
    .from(terms)
    .where(and(eq(terms.rankingId, id), hasForm))
    .orderBy(terms.rank);
  const details = await loadDetails(
    sql,
    id,
    rows.map(({ rank }) => rank),
  );
  const byForm = new Map<string, FoundTerm>();
  for (const [i, row] of rows.entries()) {
    const words = details[i]?.words ?? [];
    const partOfSpeech = partOfSpeechOf(words.length === 1 ? words[0].upos : 'NOUN');
    const found = { language, text: row.text, forms: row.forms.split('\n'), partOfSpeech };
    for (const form of found.forms) if (!byForm.has(form)) byForm.set(form, found);
  }
  return (text) => byForm.get(spellingKey(text)) ?? { language, text, forms: [spellingKey(text)] };
}

/** Returns the change's id. A decision's form may be in any case, which a term that is added by hand keeps. */
export async function decideTerms(reviewer: Reviewer, decisions: TermDecision[]): Promise<number | null> {
  const foundAs = await findTerms(
    reviewer,
    decisions.map(({ form }) => form),
  );
  const found = decisions.map(({ form }) => foundAs(form));
  const ledger = await openLedger(reviewer, {
    forms: found.flatMap(({ forms }) => forms),
    texts: [...found.map(({ text }) => text), ...decisions.flatMap(({ preferred }) => preferred ?? [])],
    languages: found.slice(0, 1).map(({ language }) => language),
  });
  for (const [i, decision] of decisions.entries())
    decideTerm(ledger, found[i], { ...decision, form: spellingKey(decision.form) });
  return closeLedger(
    reviewer,
    ledger,
    `${verbFor(decisions)} ${mention([...new Set(found.map(({ text }) => text))], 'terms')}`,
  );
}

export async function carryOverDecisions(
  reviewer: Reviewer,
  decisions: ReleasedDecision[],
  summary: string,
  grouped?: Map<string, FoundTerm>,
): Promise<void> {
  const foundAs = await findTerms(
    reviewer,
    decisions.map(({ form }) => form),
  );
  const ledger = await openLedger(reviewer, { forms: [], texts: [], languages: [] });
  carryOverTerms(ledger, decisions, (form) => grouped?.get(form) ?? foundAs(form));
  await closeLedger(reviewer, ledger, summary);
}
