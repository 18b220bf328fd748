import { and, eq } from 'drizzle-orm';
import { type FoundPair, type PairDecision, PairReview } from '../../core/review/pairs.ts';
import { spellingKey } from '../../core/termbases/text.ts';
import { partOfSpeechOf } from '../../core/termbases/values.ts';
import { type Glossary, languagesKey } from '../glossaries/glossaries.ts';
import { expr, orm, texts } from '../query.ts';
import { glossaryEntries as entries } from '../schema/glossaries.ts';
import { mention } from '../termbases/changes.ts';
import { closeLedger, openLedger, type Reviewer, verbFor } from './ledger.ts';

type Reviewed = Pick<Glossary, 'id' | 'source' | 'target'>;

/** The glossary's entry that each source term is a variant of. Any other is a term by itself. */
async function findPairs({ sql }: Reviewer, glossary: Reviewed, sources: string[]): Promise<FoundPair[]> {
  const rows = await orm(sql)
    .select({
      text: entries.source,
      forms: entries.forms,
      upos: entries.partOfSpeech,
      translations: entries.translations,
    })
    .from(entries)
    .where(
      and(eq(entries.glossaryId, glossary.id), expr`${entries.forms} && ${texts(sources.map(spellingKey))}`),
    )
    .orderBy(entries.rank);
  const byForm = new Map(rows.toReversed().flatMap((row) => row.forms.map((form) => [form, row])));
  const languages = {
    languages: languagesKey(glossary),
    language: glossary.source,
    targetLanguage: glossary.target,
  };
  return sources.map((text) => {
    const { upos, ...found } = byForm.get(spellingKey(text)) ?? {
      text,
      forms: [spellingKey(text)],
      upos: null,
      translations: [],
    };
    return { ...languages, ...found, partOfSpeech: partOfSpeechOf(upos) };
  });
}

/** Returns the change's id. A decision with a date is one that an earlier version stored. */
export async function decidePairs(
  reviewer: Reviewer,
  glossary: Reviewed,
  decisions: (PairDecision & { decidedAt?: string })[],
  summary?: string,
): Promise<number | null> {
  const found = await findPairs(
    reviewer,
    glossary,
    decisions.map(({ source }) => source),
  );
  const ledger = await openLedger(reviewer, {
    forms: found.flatMap(({ forms }) => forms),
    texts: found.map(({ text }) => text),
    languages: [glossary.source, glossary.target],
  });
  for (const [i, { decidedAt, ...decision }] of decisions.entries())
    new PairReview(ledger, found[i]).decide(decision, decidedAt ? { decidedAt } : undefined);
  const titles = found.map(({ text }, i) =>
    decisions.length === 1 && decisions[i].target ? `${text} → ${decisions[i].target}` : text,
  );
  return closeLedger(
    reviewer,
    ledger,
    summary ?? `${verbFor(decisions)} ${mention([...new Set(titles)], 'terms')}`,
  );
}
