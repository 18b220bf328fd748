import type { z } from 'zod';
import { languageOf } from '../../../core/languages/registry.ts';
import { byQuality, contextAt, definitionAt, sentenceOf } from '../../../core/terms/contexts.ts';
import { definiendumOf } from '../../../core/terms/defining-sentences.ts';
import type { Sql } from '../../../db/client.ts';
import { documentsByIds } from '../../../db/corpora/documents.ts';
import { sentencesAt } from '../../../db/terms/excerpts.ts';
import { loadOccurrences } from '../../../db/terms/occurrences.ts';
import type { StoredRanking } from '../../../db/terms/rankings.ts';
import type { StoredTerm } from '../../../storage/terms.ts';
import type { contextSchema } from './schemas.ts';

type Context = z.infer<typeof contextSchema>;

/** A page of a term's occurrences, good examples first. The variants take turns, so that each is seen early. */
export async function contextsOf(
  sql: Sql,
  ranking: StoredRanking,
  term: StoredTerm,
  offset: number,
  limit: number,
): Promise<{ contexts: Context[]; total: number }> {
  const places = term.variants.map(({ form }, i) => ({ form, partition: term.partitions[i] }));
  const byForm = await loadOccurrences(sql, ranking.extractionId, places);
  const lists = places.flatMap(({ form }) => byForm.get(form) ?? []);
  const total = lists.reduce((sum, list) => sum + list.length / 3, 0);
  const page: Uint32Array[] = [];
  for (let turn = 0, seen = 0; seen < Math.min(total, offset + limit); turn += 3) {
    for (const list of lists) {
      if (turn < list.length && seen++ >= offset && page.length < limit)
        page.push(list.subarray(turn, turn + 3));
    }
  }

  const sentences = await sentencesAt(
    sql,
    page.map(([shardId, token]) => ({ shardId, token })),
  );
  const scored = sentences.flatMap((sentence, i) =>
    sentence ? contextAt(sentence, page[i][1], page[i][2]) : [],
  );
  const documents = await documentsByIds(
    sql,
    scored.map(({ documentId }) => documentId),
  );
  const names = new Map(documents.map(({ id, name }) => [id, name]));
  return {
    contexts: scored
      .sort(byQuality)
      .map((context) => ({ ...context, document: names.get(context.documentId) ?? '' })),
    total,
  };
}

/** The best of a term's examples that define it. */
export async function suggestedDefinition(
  sql: Sql,
  { examples }: StoredTerm,
  language: string | null,
): Promise<{ text: string; source: string } | null> {
  const places = Array.from({ length: examples.length / 3 }, (_, i) => {
    const [shardId, token, extent] = examples.slice(3 * i, 3 * i + 3);
    return { shardId, token, extent };
  });
  const [best] = (await sentencesAt(sql, places))
    .flatMap((sentence, i) => {
      if (!sentence) return [];
      const defines = definiendumOf(sentence.tokens, languageOf(language ?? ''));
      return definitionAt(sentence, places[i].token, places[i].extent, defines) ?? [];
    })
    .sort(byQuality);
  if (!best) return null;
  const [document] = await documentsByIds(sql, [best.documentId]);
  return { text: sentenceOf(best), source: document?.name ?? '' };
}
