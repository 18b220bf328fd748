import { z } from 'zod';
import { inverseDocumentFrequency } from '../../../core/df/idf.ts';
import { expiryCutOff } from '../../../core/df/stored-frequencies.ts';
import { ConflictError, UsageError } from '../../../core/errors.ts';
import { catalogueOn } from '../../../db/catalogue.ts';
import {
  changeDfSource,
  createDfSource,
  deleteDfSource,
  dfSourceNamed,
  listDfSources,
} from '../../../db/df/sources.ts';
import { countDfValues, listDfValues } from '../../../db/df/values.ts';
import { idfTypeSchema } from '../../../workers/contract/schemas.ts';
import type { LookUpOptions } from '../../../workers/df/look-up.ts';
import { dfSettings } from '../../../workers/maintenance/options.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import type { Api } from '../api.ts';
import { countedSourceSchema, lookUpSchema, sourceSchema, valueSchema } from '../df/schemas.ts';
import { pageOf, pageQuery, pageSchema, positionIn } from '../paging.ts';
import { nameParams, nameSchema, noContent } from '../schemas.ts';

const FETCH_SECONDS = 20;

const settings = z.strictObject({
  ...dfSettings,
  fetcher: nameSchema.nullable().optional().describe('One of /v1/df-fetchers, or null for no fetching.'),
});

const tags = ['DF sources'];
const admin = { access: 'admin' } as const;
const configuration = () => import('../../../workers/df/fetching/configuration.ts');
const fetching = () => import('../../../workers/df/fetching/fetch-values.ts');

export function addDfSourceRoutes(api: Api, connections: Connections): void {
  const { database: sql } = connections;

  api.post(
    '/v1/df-sources',
    {
      config: admin,
      schema: {
        tags,
        summary: 'Create an empty DF source; the jobs `df-build` and `df-import` create filled ones',
        body: settings.extend({ name: nameSchema, lowerCase: z.boolean().optional() }),
        response: { 201: sourceSchema },
      },
    },
    async ({ body }, reply) => {
      let { documents } = body;
      if (body.fetcher) {
        await (await configuration()).fetcherNamed(body.fetcher);
        documents ??= await (await fetching()).fetchDocumentCount(sql, body.fetcher);
      }
      if (documents === undefined)
        throw new UsageError('a source without a fetcher needs its number of documents');
      return reply.code(201).send(await createDfSource(sql, { ...body, documents }));
    },
  );

  api.get(
    '/v1/df-sources',
    {
      schema: {
        tags,
        summary: 'List DF sources',
        querystring: z.object(pageQuery),
        response: { 200: pageSchema(sourceSchema) },
      },
    },
    async ({ query: { cursor, limit } }) =>
      pageOf(
        await listDfSources(sql, positionIn(cursor, z.string()) ?? '', limit + 1),
        limit,
        (last) => last.name,
      ),
  );

  api.get(
    '/v1/df-sources/:name',
    {
      schema: {
        tags,
        summary: 'Get a DF source, with how many values it stores, and how many are expired or lower bounds',
        params: nameParams,
        response: { 200: countedSourceSchema },
      },
    },
    async ({ params }) => {
      const source = await dfSourceNamed(sql, params.name);
      return {
        ...source,
        ...(await countDfValues(sql, source.id, expiryCutOff(new Date(), source.expiresInDays))),
      };
    },
  );

  api.put(
    '/v1/df-sources/:name',
    {
      config: admin,
      schema: {
        tags,
        summary: 'Change the settings that are given',
        params: nameParams,
        body: settings,
        response: { 200: sourceSchema },
      },
    },
    async ({ params, body }) => {
      const source = await dfSourceNamed(sql, params.name);
      if (source.corpus !== null && (body.fetcher || body.documents)) {
        throw new ConflictError('a source that follows a corpus takes no fetcher or number of documents');
      }
      if (body.fetcher) await (await configuration()).fetcherNamed(body.fetcher);
      await changeDfSource(sql, source.id, body);
      return dfSourceNamed(sql, params.name);
    },
  );

  api.delete(
    '/v1/df-sources/:name',
    {
      config: admin,
      schema: {
        tags,
        summary: 'Delete a DF source, with its values and schedules',
        params: nameParams,
        response: noContent,
      },
    },
    async ({ params }, reply) => {
      await deleteDfSource(sql, (await dfSourceNamed(sql, params.name)).id);
      return reply.code(204).send();
    },
  );

  api.get(
    '/v1/df-fetchers',
    {
      schema: {
        tags,
        summary: 'List the fetchers that the operator has configured',
        response: { 200: z.object({ items: z.array(z.object({ name: z.string(), type: z.string() })) }) },
      },
    },
    async () => {
      const fetchers = await (await configuration()).configuredFetchers();
      return { items: [...fetchers.values()].map(({ name, type }) => ({ name, type })) };
    },
  );

  addValueRoutes(api, connections);
}

function addValueRoutes(api: Api, { database: sql, log }: Connections): void {
  api.get(
    '/v1/df-sources/:name/values',
    {
      schema: {
        tags,
        summary: 'List the values that a DF source stores, by word',
        params: nameParams,
        querystring: z.object({ prefix: z.string().max(500).default(''), ...pageQuery }),
        response: { 200: pageSchema(valueSchema) },
      },
    },
    async ({ params, query: { prefix, cursor, limit } }) => {
      const { id } = await dfSourceNamed(sql, params.name);
      const after = positionIn(cursor, z.string()) ?? '';
      return pageOf(
        await listDfValues(sql, id, { prefix, after, limit: limit + 1 }),
        limit,
        (last) => last.word,
      );
    },
  );

  const fetchNow: LookUpOptions['fetch'] = async (source, words) =>
    (await fetching()).fetchValues(sql, source, words, FETCH_SECONDS);

  api.post(
    '/v1/df-sources/:name/lookup',
    {
      config: { access: 'read' },
      schema: {
        tags,
        summary:
          'Get the DF and IDF of words, fetching what is missing or expired if the source has a fetcher',
        params: nameParams,
        body: z.strictObject({
          words: z.array(z.string().max(2000)).max(1000),
          idfType: idfTypeSchema.optional(),
          fetch: z.boolean().default(true),
        }),
        response: { 200: lookUpSchema },
      },
    },
    async ({ params, body }) => {
      const { lookUpFrequencies } = await import('../../../workers/df/look-up.ts');
      const source = await dfSourceNamed(sql, params.name);
      const options = { fetch: body.fetch ? fetchNow : undefined, scan: true };
      const { items, failure } = await lookUpFrequencies(catalogueOn(sql), source, body.words, options);
      if (failure) log.warn({ source: source.name }, failure);
      const idfOf = (df: number): number =>
        inverseDocumentFrequency(df, source.documents, body.idfType ?? source.idfType);
      return {
        items: items.map((item) => ({ ...item, idf: item.df === null ? null : idfOf(item.df) })),
        warning: failure ?? null,
      };
    },
  );
}
