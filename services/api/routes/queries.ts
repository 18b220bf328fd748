import { z } from 'zod';
import { UsageError } from '../../../core/errors.ts';
import { MAX_DIRECT_CHARACTERS } from '../../../core/patterns/pattern.ts';
import { normaliseText } from '../../../core/text/normalise.ts';
import { catalogueOn } from '../../../db/catalogue.ts';
import { corpusNamed } from '../../../db/corpora/corpora.ts';
import { publishedNgramIndex } from '../../../db/ngrams/indexes.ts';
import { listNgrams } from '../../../db/ngrams/ngrams.ts';
import { storageOn } from '../../../db/storage.ts';
import { StreamCache } from '../../../storage/stream-cache.ts';
import { patternOptions } from '../../../workers/extraction/patterns/options.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import type { Api } from '../api.ts';
import { cursorAt, pageOf, pageQuery, pageSchema, positionIn } from '../paging.ts';
import { concordanceLine, ngramSchema, patternSearch } from '../queries/schemas.ts';
import { nameParams, rowId } from '../schemas.ts';

const tags = ['queries'];

const concordanceQuery = z.object({
  phrase: z.string().max(2000).optional().describe('Words to find, in any case.'),
  pattern: z.string().max(2000).optional().describe('A one-line pattern, in place of a phrase.'),
  width: z.coerce
    .number()
    .int()
    .min(0)
    .max(100)
    .default(8)
    .describe('Tokens on each side, within the sentence.'),
  ...pageQuery,
});

const ngramQuery = z.object({
  n: z.coerce.number().int().min(1).max(8).optional(),
  prefix: z.string().max(200).optional(),
  minFrequency: rowId.optional(),
  ...pageQuery,
});

const searches = () => import('../../../workers/results/search.ts');

export function addQueryRoutes(api: Api, connections: Connections): void {
  addSearchRoutes(api, connections);
  addNgramRoutes(api, connections);
}

function addSearchRoutes(api: Api, { database: sql }: Connections): void {
  const streams = new StreamCache();

  api.post(
    '/v1/corpora/:name/patterns',
    {
      config: { access: 'read' },
      schema: {
        tags,
        summary: 'Count the matches of patterns in up to 10 million tokens; the `patterns` job has no bound',
        params: nameParams,
        body: patternOptions.extend({
          patterns: patternOptions.shape.patterns.max(MAX_DIRECT_CHARACTERS),
          top: z.int().min(1).max(1_000_000).default(100),
        }),
        response: { 200: patternSearch },
      },
    },
    async ({ params, body }) => {
      const { id } = await corpusNamed(sql, params.name);
      return (await searches()).searchPatterns(storageOn(sql, id, streams), catalogueOn(sql, id), body);
    },
  );

  api.get(
    '/v1/corpora/:name/concordance',
    {
      schema: {
        tags,
        summary: 'Show a phrase or a pattern in context, in reading order',
        params: nameParams,
        querystring: concordanceQuery,
        response: { 200: pageSchema(concordanceLine) },
      },
    },
    async ({ params, query }) => {
      const corpus = await corpusNamed(sql, params.name);
      const from = positionIn(query.cursor, z.tuple([rowId, rowId]));
      const { items, next } = await (await searches()).searchConcordance(
        storageOn(sql, corpus.id, streams),
        query,
        {
          limit: query.limit,
          from,
        },
      );
      return { items, next: next ? cursorAt(next) : null };
    },
  );
}

function addNgramRoutes(api: Api, { database: sql }: Connections): void {
  api.get(
    '/v1/corpora/:name/ngrams',
    {
      schema: {
        tags,
        summary: "List the n-grams of a corpus's index, commonest first",
        params: nameParams,
        querystring: ngramQuery,
        response: { 200: pageSchema(ngramSchema) },
      },
    },
    async ({ params, query: { cursor, limit, prefix, ...query } }) => {
      const index = await publishedNgramIndex(sql, await corpusNamed(sql, params.name));
      if (query.n !== undefined && query.n > index.maxN) {
        throw new UsageError(
          `the index has n-grams of up to ${index.maxN} tokens; index again with --max-words ${query.n}`,
        );
      }
      const after = positionIn(cursor, z.object({ ngram: z.string(), frequency: rowId }));
      const start = prefix && normaliseText(prefix).toLowerCase();
      const ngrams = await listNgrams(sql, index, { ...query, prefix: start, after, limit: limit + 1 });
      return pageOf(ngrams, limit, ({ ngram, frequency }) => ({ ngram, frequency }));
    },
  );

  api.post(
    '/v1/corpora/:name/ngrams/lookup',
    {
      config: { access: 'read' },
      schema: {
        tags,
        summary: 'Count phrases exactly, whether or not the index holds them',
        params: nameParams,
        body: z.strictObject({ phrases: z.array(z.string().max(2000)).max(1000) }),
        response: { 200: z.object({ items: z.array(ngramSchema) }) },
      },
    },
    async ({ params, body: { phrases } }) => {
      const { countPhrases } = await import('../../../workers/results/ngrams.ts');
      const { id } = await corpusNamed(sql, params.name);
      return { items: await countPhrases(storageOn(sql, id), phrases) };
    },
  );
}
