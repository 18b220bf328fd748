import { setImmediate as nextTurn } from 'node:timers/promises';
import type { z } from 'zod';
import { bestOf, translationsOf } from '../../../core/matching/known-terms.ts';
import { type Database, readConsistently, type Sql } from '../../../db/client.ts';
import { type Corpus, corpusNamed } from '../../../db/corpora/corpora.ts';
import { findGlossary, listSources } from '../../../db/glossaries/glossaries.ts';
import { activeEntries } from '../../../db/termbases/entries.ts';
import { findTermbaseOf } from '../../../db/termbases/termbases.ts';
import { listSpellings, publishedRanking } from '../../../db/terms/rankings.ts';
import { knownTermsIn } from '../../../workers/extraction/termbase.ts';
import type { knownQuery, knownSchema } from './schemas.ts';

type Query = z.infer<typeof knownQuery>;
type Known = z.infer<typeof knownSchema>;

interface Results {
  source: string;
  target?: string;
  rows: { rank: number; text: string; forms: string[] }[];
}

/** Other requests get a turn after so many terms. */
const TERMS_PER_TURN = 200;

async function resultsOf(sql: Sql, corpus: Corpus, query: Query): Promise<Results> {
  if (query.of === 'terms')
    return {
      source: String(corpus.language),
      rows: await listSpellings(sql, await publishedRanking(sql, corpus)),
    };
  const glossary = await findGlossary(sql, corpus.id, query);
  return { ...glossary, rows: await listSources(sql, glossary.id) };
}

/** Those of a corpus's results that its termbase has now. */
export async function knownResults(database: Database, name: string, query: Query): Promise<Known[]> {
  const { entries, source, target, rows } = await readConsistently(database, async (sql) => {
    const corpus = await corpusNamed(sql, name);
    const termbase = await findTermbaseOf(sql, corpus.id);
    return {
      ...(await resultsOf(sql, corpus, query)),
      entries: termbase ? await activeEntries(sql, termbase.id) : [],
    };
  });
  if (entries.length === 0) return [];
  const known = await knownTermsIn(entries, source);
  const items: Known[] = [];
  for (const { rank, text, forms } of rows) {
    if (rank % TERMS_PER_TURN === 0) await nextTurn();
    const all = known.find(text, forms);
    const best = bestOf(all);
    if (!best) continue;
    const translations = target ? translationsOf(all, target) : [];
    items.push({
      rank,
      entry: best.entry.id ?? '',
      term: best.term.text,
      status: best.term.status,
      translations,
    });
  }
  return items;
}
