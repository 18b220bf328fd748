import { z } from 'zod';
import { readConsistently } from '../../../db/client.ts';
import { historyOf } from '../../../db/termbases/changes.ts';
import { addEntry, editEntries, mergeEntries, splitOff } from '../../../db/termbases/edits.ts';
import { entriesCalled, viewOf } from '../../../db/termbases/entries.ts';
import { countFound, findEntries } from '../../../db/termbases/search.ts';
import { termbaseNamed } from '../../../db/termbases/termbases.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import type { Api } from '../api.ts';
import { pageOf, pageSchema, positionIn } from '../paging.ts';
import { nameParams, rowId } from '../schemas.ts';
import { entryContexts } from '../termbases/contexts.ts';
import * as schemas from '../termbases/schemas.ts';
import { writeTermbase } from '../termbases/writing.ts';

const ENTRIES = '/v1/termbases/:name/entries';
const ENTRY = `${ENTRIES}/:id`;
const tags = ['termbases'];
const MERGING =
  'What others changed since `version` stays. If they changed the same field, nothing is saved, and the answer is 409 with both values.';

export function addTermbaseEntryRoutes(api: Api, { database }: Connections): void {
  const params = nameParams.extend({ id: schemas.entryId });
  const response = { 200: schemas.savedSchema };
  const entryAt = async ({ name, id }: z.infer<typeof params>) => {
    const termbase = await termbaseNamed(database, name);
    const [entry] = await entriesCalled(database, termbase.id, [id]);
    return { termbase, entry };
  };

  const found = pageSchema(schemas.entrySchema).extend({ total: z.int().optional() });
  api.get(
    ENTRIES,
    {
      schema: {
        tags,
        summary: 'List or search entries',
        params: nameParams,
        querystring: schemas.entryQuery,
        response: { 200: found },
      },
    },
    ({ params: { name }, query }) =>
      readConsistently(database, async (sql) => {
        const { id } = await termbaseNamed(sql, name);
        const after = positionIn(query.cursor, z.tuple([z.string(), rowId])) ?? ['', 0];
        const rows = await findEntries(sql, { ...query, termbaseId: id }, after, query.limit + 1);
        const { items, next } = pageOf(rows, query.limit, (last) => last.position);
        const total = query.count ? await countFound(sql, { ...query, termbaseId: id }) : undefined;
        return { items: items.map(({ entry }) => viewOf(entry)), next, total };
      }),
  );

  api.post(
    ENTRIES,
    {
      schema: {
        tags,
        summary: 'Add an entry',
        params: nameParams,
        body: schemas.patchSchema.extend({
          id: schemas.entryId
            .optional()
            .describe(
              'By default `t` and 16 random hexadecimal digits. With it, a repeated request adds nothing.',
            ),
        }),
        response: { 201: schemas.savedSchema },
      },
    },
    async (request, reply) =>
      reply
        .code(201)
        .send(await writeTermbase(database, request, (writer) => addEntry(writer, request.body))),
  );

  api.patch(
    ENTRIES,
    {
      schema: {
        tags,
        summary: 'Edit, delete or restore many entries, all or none',
        description: MERGING,
        params: nameParams,
        body: schemas.bulkSchema,
        response,
      },
    },
    (request) => writeTermbase(database, request, (writer) => editEntries(writer, request.body.items)),
  );

  api.get(
    ENTRY,
    { schema: { tags, summary: 'Get an entry', params, response: { 200: schemas.entrySchema } } },
    async (request) => viewOf((await entryAt(request.params)).entry),
  );

  api.patch(
    ENTRY,
    {
      schema: {
        tags,
        summary: 'Edit or restore an entry, by sending only what changed',
        description: MERGING,
        params,
        body: schemas.editSchema,
        response,
      },
    },
    (request) =>
      writeTermbase(database, request, (writer) =>
        editEntries(writer, [{ ...request.body, id: request.params.id }]),
      ),
  );

  api.delete(
    ENTRY,
    { schema: { tags, summary: 'Delete an entry, which can be restored', params, response } },
    (request) =>
      writeTermbase(database, request, (writer) =>
        editEntries(writer, [{ id: request.params.id, state: 'deleted' }]),
      ),
  );

  api.post(
    '/v1/termbases/:name/merges',
    {
      schema: {
        tags,
        summary: 'Merge entries into the first of them',
        params: nameParams,
        body: schemas.mergeSchema,
        response,
      },
    },
    (request) => writeTermbase(database, request, (writer) => mergeEntries(writer, request.body.ids)),
  );

  api.post(
    `${ENTRY}/split`,
    {
      schema: {
        tags,
        summary: 'Move some terms to a new entry',
        params,
        body: schemas.splitSchema,
        response,
      },
    },
    (request) =>
      writeTermbase(database, request, (writer) => splitOff(writer, request.params.id, request.body.terms)),
  );

  api.get(
    `${ENTRY}/contexts`,
    {
      schema: {
        tags,
        summary: "List uses of an entry's terms in the corpora that write to the termbase",
        params,
        querystring: z.object({ limit: rowId.min(1).max(100).default(10) }),
        response: { 200: pageSchema(schemas.entryContextSchema) },
      },
    },
    async (request) => {
      const { termbase, entry } = await entryAt(request.params);
      const items = await readConsistently(database, (sql) =>
        entryContexts(sql, termbase.id, entry, request.query.limit),
      );
      return { items, next: null };
    },
  );

  api.get(
    `${ENTRY}/history`,
    {
      schema: {
        tags,
        summary: "List an entry's versions, latest first",
        params,
        response: { 200: pageSchema(schemas.revisionSchema) },
      },
    },
    async (request) => {
      const { termbase, entry } = await entryAt(request.params);
      return { items: await historyOf(database, termbase.id, entry), next: null };
    },
  );
}
