import { z } from 'zod';
import { transact } from '../../../db/client.ts';
import { corpusNamed } from '../../../db/corpora/corpora.ts';
import { chooseTermbase, removeTermbase } from '../../../db/review/choice.ts';
import { termbaseOf } from '../../../db/review/ledger.ts';
import { undoReview } from '../../../db/review/undo.ts';
import { listChanges } from '../../../db/termbases/changes.ts';
import {
  createTermbase,
  findTermbaseOf,
  listTermbases,
  summariseTermbase,
  termbaseNamed,
} from '../../../db/termbases/termbases.ts';
import { TOOL_NAMES, TOOLS } from '../../../formats/termbases/tools.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import { authorOf } from '../access.ts';
import type { Api } from '../api.ts';
import { pageOf, pageQuery, pageSchema, positionIn } from '../paging.ts';
import { nameParams, nameSchema, noContent, rowId } from '../schemas.ts';
import {
  changeQuery,
  changeSchema,
  choiceSchema,
  knownQuery,
  knownSchema,
  savedSchema,
  termbaseSchema,
  toolSchema,
} from '../termbases/schemas.ts';
import { writeTermbase } from '../termbases/writing.ts';

const tags = ['termbases'];

export function addTermbaseRoutes(api: Api, { database }: Connections): void {
  const [params, response] = [nameParams, { 200: termbaseSchema }];

  api.get(
    '/v1/termbases',
    {
      schema: {
        tags,
        summary: 'List termbases',
        querystring: z.object(pageQuery),
        response: { 200: pageSchema(termbaseSchema) },
      },
    },
    async ({ query: { cursor, limit } }) => {
      const all = await listTermbases(database, positionIn(cursor, z.string()) ?? '', limit + 1);
      const { items, next } = pageOf(all, limit, (last) => last.name);
      return { items: await Promise.all(items.map((one) => summariseTermbase(database, one))), next };
    },
  );

  api.post(
    '/v1/termbases',
    {
      schema: {
        tags,
        summary: 'Create a termbase',
        body: z.strictObject({ name: nameSchema }),
        response: { 201: termbaseSchema },
      },
    },
    async ({ body }, reply) => {
      const termbase = await createTermbase(database, body.name);
      reply.code(201).header('location', `/v1/termbases/${encodeURIComponent(termbase.name)}`);
      return summariseTermbase(database, termbase);
    },
  );

  api.get(
    '/v1/termbases/:name',
    { schema: { tags, summary: 'Get a termbase', params, response } },
    async (request) => summariseTermbase(database, await termbaseNamed(database, request.params.name)),
  );

  api.delete(
    '/v1/termbases/:name',
    {
      schema: { tags, summary: 'Delete a termbase with its history, for good', params, response: noContent },
    },
    async (request, reply) => {
      await transact(database, async (sql) =>
        removeTermbase(sql, await termbaseNamed(sql, request.params.name)),
      );
      return reply.code(204).send();
    },
  );

  api.get(
    '/v1/termbases/:name/changes',
    {
      schema: {
        tags,
        summary: 'List who changed what, latest first',
        params,
        querystring: changeQuery,
        response: { 200: pageSchema(changeSchema) },
      },
    },
    async ({ params: { name }, query: { cursor, limit, ...filter } }) => {
      const { id } = await termbaseNamed(database, name);
      return pageOf(
        await listChanges(database, id, filter, positionIn(cursor, rowId), limit + 1),
        limit,
        (last) => last.id,
      );
    },
  );

  api.post(
    '/v1/termbases/:name/changes/:id/undo',
    {
      schema: {
        tags,
        summary: 'Take a change back, and keep what others did since',
        params: params.extend({ id: rowId }),
        response: { 200: savedSchema },
      },
    },
    (request) => writeTermbase(database, request, (writer) => undoReview(writer, request.params.id)),
  );

  api.get(
    '/v1/tools',
    {
      schema: {
        tags,
        summary: 'List the tools that an export can be for',
        response: { 200: pageSchema(toolSchema) },
      },
    },
    () => ({ items: TOOL_NAMES.map((name) => ({ name, ...TOOLS[name] })), next: null }),
  );

  api.get(
    '/v1/corpora/:name/termbase',
    { schema: { tags, summary: "Get the termbase that a corpus's review writes to", params, response } },
    async (request) => {
      const corpus = await corpusNamed(database, request.params.name);
      const termbase =
        (await findTermbaseOf(database, corpus.id)) ??
        (await transact(database, (sql) => termbaseOf(sql, corpus)));
      return summariseTermbase(database, termbase);
    },
  );

  api.get(
    '/v1/corpora/:name/known',
    {
      schema: {
        tags,
        summary: "List those of a corpus's results that its termbase has, in any inflection",
        params,
        querystring: knownQuery,
        response: { 200: pageSchema(knownSchema) },
      },
    },
    async ({ params: { name }, query }) => {
      const { knownResults } = await import('../termbases/known.ts');
      return { items: await knownResults(database, name, query), next: null };
    },
  );

  api.put(
    '/v1/corpora/:name/termbase',
    {
      schema: {
        tags,
        summary: "Choose the termbase that a corpus's review writes to",
        description: 'What the review has made so far is merged into it.',
        params,
        body: choiceSchema,
        response,
      },
    },
    async (request) => {
      const corpus = await corpusNamed(database, request.params.name);
      const author = await authorOf(database, request);
      const { name } = await transact(database, (sql) =>
        chooseTermbase(sql, corpus, request.body.name, author),
      );
      return summariseTermbase(database, await termbaseNamed(database, name));
    },
  );
}
