import { z } from 'zod';
import { ConflictError } from '../../../core/errors.ts';
import { type Database, readConsistently, type Sql } from '../../../db/client.ts';
import { corpusNamed } from '../../../db/corpora/corpora.ts';
import { storageOn } from '../../../db/storage.ts';
import {
  listTerms,
  outlineJson,
  publishedRanking,
  type StoredRanking,
  termAt,
} from '../../../db/terms/rankings.ts';
import { ENTRY_FORMATS, EXPORT_FORMATS, ROW_FORMATS } from '../../../formats/exports/formats.ts';
import type { Transaction } from '../../../storage/storage.ts';
import { VERDICTS } from '../../../storage/terms.ts';
import { exportTerms } from '../../../workers/results/terms.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import type { Api } from '../api.ts';
import { cursorAt, pageOf, pageQuery, pageSchema, positionIn } from '../paging.ts';
import { nameParams, rowId } from '../schemas.ts';
import { contextsOf, suggestedDefinition } from '../terms/contexts.ts';
import {
  contextSchema,
  outlineSchema,
  rankingSchema,
  termDetailSchema,
  termSchema,
} from '../terms/schemas.ts';
import { rawQuery, sendDownload } from '../transfers.ts';

const lowerCase = z.string().min(1).max(1000).toLowerCase().normalize().optional();

const termQuery = z.object({
  ...pageQuery,
  search: lowerCase.describe('Part of any variant.'),
  form: lowerCase.describe('A whole variant.'),
  verdict: z.enum([...VERDICTS, 'undecided']).optional(),
  select: z
    .enum(['all', 'cutoff'])
    .default('all')
    .describe('`cutoff` ends the list at the automatic cut-off.'),
});

const exportQuery = z.object({
  ...rawQuery,
  format: z.enum([...ROW_FORMATS, ...ENTRY_FORMATS]).default('tsv'),
  select: z
    .enum(['cutoff', 'all', 'accepted'])
    .default('cutoff')
    .describe('Accepted terms are always in, and rejected ones never.'),
  cutoff: rowId.optional().describe('A rank to take in place of the automatic cut-off.'),
  top: rowId.min(1).optional().describe('At most this many.'),
  new: z.stringbool().default(false).describe("Only what the job's `termbase` lacks."),
  explain: z.stringbool().default(false).describe("Adds each measure's value, and the parts of the score."),
});

export const termParams = nameParams.extend({ rank: rowId });
const tags = ['terms'];

/** Reads a corpus's published ranking, which stays whole even if a job replaces it meanwhile. */
export function withRanking<Result>(
  database: Database,
  corpus: string,
  read: (sql: Sql, ranking: StoredRanking) => Promise<Result>,
): Promise<Result> {
  return readConsistently(database, async (sql) =>
    read(sql, await publishedRanking(sql, await corpusNamed(sql, corpus))),
  );
}

/** A cursor is a place in one ranking, and means nothing in the next. */
function placeIn(cursor: string | undefined, ranking: StoredRanking): number {
  const [rankingId, place] = positionIn(cursor, z.tuple([rowId, rowId])) ?? [ranking.id, 0];
  if (rankingId !== ranking.id)
    throw new ConflictError('the terms were replaced since the last page: start again');
  return place;
}

export function addTermRoutes(api: Api, { database }: Connections): void {
  api.get(
    '/v1/corpora/:name/ranking',
    {
      schema: {
        tags,
        summary: 'The size, cut-off and options of the latest result',
        params: nameParams,
        response: { 200: rankingSchema },
      },
    },
    async ({ params }) => publishedRanking(database, await corpusNamed(database, params.name)),
  );

  api.get(
    '/v1/corpora/:name/terms',
    {
      schema: {
        tags,
        summary: 'List terms, best first',
        params: nameParams,
        querystring: termQuery,
        response: { 200: pageSchema(termSchema) },
      },
    },
    ({ params, query: { cursor, limit, select, ...filter } }) =>
      withRanking(database, params.name, async (sql, ranking) => {
        const range = {
          afterRank: placeIn(cursor, ranking),
          maxRank: select === 'cutoff' ? ranking.cutoff : undefined,
        };
        const terms = await listTerms(sql, ranking, { ...filter, ...range, limit: limit + 1 });
        return pageOf(terms, limit, (last) => [ranking.id, last.rank]);
      }),
  );

  api.get(
    '/v1/corpora/:name/terms/outline',
    {
      schema: {
        tags,
        summary: 'All terms at once, in brief, for a client that sorts and searches by itself',
        params: nameParams,
        response: { 200: outlineSchema },
      },
    },
    ({ params }, reply) =>
      withRanking(database, params.name, async (sql, ranking) => {
        // Checking 100,000 rows against the schema would stall the server, so the JSON is passed on as it is.
        const json = `{"ranking":${JSON.stringify(rankingSchema.parse(ranking))},"terms":${await outlineJson(sql, ranking)}}`;
        return reply.type('application/json; charset=utf-8').send(json as never);
      }),
  );

  api.get(
    '/v1/corpora/:name/terms/export',
    {
      schema: {
        tags,
        summary: 'Download terms as a table or a termbase',
        params: nameParams,
        querystring: exportQuery,
      },
    },
    async ({ params, query }, reply) => {
      const corpus = await corpusNamed(database, params.name);
      const ranking = await publishedRanking(database, corpus);
      const transaction: Transaction = (use) =>
        readConsistently(database, (sql) => use(storageOn(sql, corpus.id)));
      const { mediaType, ending } = EXPORT_FORMATS[query.format];
      return sendDownload(
        reply,
        `${corpus.name}.${ending}`,
        mediaType,
        exportTerms(transaction, { ...ranking, cutoff: query.cutoff ?? ranking.cutoff }, query),
      );
    },
  );

  api.get(
    '/v1/corpora/:name/terms/:rank',
    { schema: { tags, summary: 'Get a term', params: termParams, response: { 200: termDetailSchema } } },
    ({ params }) =>
      withRanking(database, params.name, async (sql, ranking) => {
        const term = await termAt(sql, ranking, params.rank);
        const { language } = await corpusNamed(sql, params.name);
        return { ...term, suggestedDefinition: await suggestedDefinition(sql, term, language) };
      }),
  );

  const contextQuery = z.object({ ...pageQuery, limit: rowId.min(1).max(1000).default(10) });
  api.get(
    '/v1/corpora/:name/terms/:rank/contexts',
    {
      schema: {
        tags,
        summary: "List a term's occurrences, good examples first",
        params: termParams,
        querystring: contextQuery,
        response: { 200: pageSchema(contextSchema) },
      },
    },
    ({ params, query: { cursor, limit } }) =>
      withRanking(database, params.name, async (sql, ranking) => {
        const offset = placeIn(cursor, ranking);
        const term = await termAt(sql, ranking, params.rank);
        const { contexts, total } = await contextsOf(sql, ranking, term, offset, limit);
        return {
          items: contexts,
          next: offset + limit < total ? cursorAt([ranking.id, offset + limit]) : null,
        };
      }),
  );
}
