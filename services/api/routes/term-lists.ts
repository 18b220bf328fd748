import { z } from 'zod';
import { CASE_MODES } from '../../../core/lookup/matching.ts';
import { normaliseLine } from '../../../core/text/normalise.ts';
import { catalogueOn } from '../../../db/catalogue.ts';
import { deleteTermList, listTermLists, termListNamed } from '../../../db/lookup/term-lists.ts';
import { listOptions, termsSchema } from '../../../workers/extraction/lookup/options.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import type { Api } from '../api.ts';
import { pageOf, pageQuery, pageSchema, positionIn } from '../paging.ts';
import { languageSchema, nameParams, noContent } from '../schemas.ts';
import { uploadedFiles } from '../transfers.ts';
import { addLookupRoutes } from './lookup.ts';
import { addYateaRoutes } from './yatea.ts';

/** More would hold up the API while they are lemmatised. */
const MAX_DIRECT_TERMS = 10_000;
const MAX_DIRECT_CHARACTERS = 500_000;

const termListSchema = z.object({
  name: z.string(),
  language: z.string().nullable(),
  terms: z.int().describe('Its different terms.'),
  matching: z.object({
    case: z.enum(CASE_MODES),
    equivalences: z.array(z.array(z.string()).readonly()).readonly(),
  }),
  updatedAt: z.date(),
});

const newTermList = z.strictObject({
  ...listOptions,
  terms: termsSchema
    .refine(
      (terms) => terms.length <= MAX_DIRECT_TERMS && terms.join('').length <= MAX_DIRECT_CHARACTERS,
      'store so long a list with a job of type term-list',
    )
    .describe(`At most ${MAX_DIRECT_TERMS}. A job of type \`term-list\` takes more, and files.`),
});

const tags = ['term lists'];

export function addTermListRoutes(api: Api, connections: Connections): void {
  const { database: sql } = connections;

  api.post(
    '/v1/term-lists',
    { schema: { tags, summary: 'Store a term list', body: newTermList, response: { 201: termListSchema } } },
    async ({ body }, reply) => {
      const { storeTerms } = await import('../../../workers/extraction/lookup/store.ts');
      const list = await storeTerms(catalogueOn(sql), body.terms.map(normaliseLine).filter(Boolean), body);
      reply.code(201).header('location', `/v1/term-lists/${encodeURIComponent(list.name)}`);
      return list;
    },
  );

  api.get(
    '/v1/term-lists',
    {
      schema: {
        tags,
        summary: 'List term lists',
        querystring: z.object(pageQuery),
        response: { 200: pageSchema(termListSchema) },
      },
    },
    async ({ query: { cursor, limit } }) => {
      const lists = await listTermLists(sql, positionIn(cursor, nameParams.shape.name) ?? '', limit + 1);
      return pageOf(lists, limit, (last) => last.name);
    },
  );

  api.get(
    '/v1/term-lists/:name',
    { schema: { tags, summary: 'Get a term list', params: nameParams, response: { 200: termListSchema } } },
    ({ params }) => termListNamed(sql, params.name),
  );

  api.delete(
    '/v1/term-lists/:name',
    { schema: { tags, summary: 'Delete a term list', params: nameParams, response: noContent } },
    async ({ params }, reply) => {
      await deleteTermList(sql, params.name);
      return reply.code(204).send();
    },
  );

  api.post(
    '/v1/listed-terms',
    {
      schema: {
        tags,
        summary: "Read the terms of lists, tables or termbases, as for a job's `stopList` or `known`",
        consumes: ['multipart/form-data'],
        querystring: z.object({ language: languageSchema.optional().describe('Picks among several.') }),
        response: { 200: z.object({ terms: z.array(z.string()), warnings: z.array(z.string()) }) },
      },
    },
    async (request) => {
      const { readTermList } = await import('../../../formats/terms/lists/read.ts');
      const lists: string[][] = [];
      const warnings: string[] = [];
      for await (const file of uploadedFiles(request)) {
        const warn = (message: string): number => warnings.push(`${file.name}: ${message}`);
        lists.push(await readTermList(file, { ...request.query, warn }));
      }
      return { terms: lists.flat(), warnings };
    },
  );

  addLookupRoutes(api, connections);
  addYateaRoutes(api, connections);
}
