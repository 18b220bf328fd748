import { z } from 'zod';
import { activeEntries } from '../../../db/termbases/entries.ts';
import { termbaseNamed } from '../../../db/termbases/termbases.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import { authorOf } from '../access.ts';
import type { Api } from '../api.ts';
import { nameParams } from '../schemas.ts';
import { exportQuery, importQuery, importSchema, reportSchema } from '../termbases/schemas.ts';
import { rawQuery, sendDownload, uploadedFiles } from '../transfers.ts';

const tags = ['termbases'];

export function addTermbaseFileRoutes(api: Api, { database }: Connections): void {
  api.post(
    '/v1/termbases/:name/imports',
    {
      schema: {
        tags,
        summary: 'Merge files into a termbase, which is created if need be',
        consumes: ['multipart/form-data'],
        params: nameParams,
        querystring: importQuery,
        response: { 200: z.object({ items: z.array(importSchema) }) },
      },
    },
    async (request) => {
      const { importFiles } = await import('../termbases/imports.ts');
      const target = { name: request.params.name, author: await authorOf(database, request) };
      return { items: await importFiles(database, target, uploadedFiles(request), request.query) };
    },
  );

  const exported = async (name: string, query: z.infer<typeof exportQuery>) => {
    const { exportTermbase } = await import('../../../formats/termbases/write/export.ts');
    return exportTermbase(
      name,
      await activeEntries(database, (await termbaseNamed(database, name)).id),
      query,
    );
  };

  api.get(
    '/v1/termbases/:name/export',
    {
      schema: {
        tags,
        summary: 'Download a termbase, whole or as a tool imports it',
        params: nameParams,
        querystring: exportQuery.extend(rawQuery),
      },
    },
    async ({ params, query }, reply) => {
      const { file, mediaType, chunks } = await exported(params.name, query);
      return sendDownload(reply, file, mediaType, chunks());
    },
  );

  api.get(
    '/v1/termbases/:name/export/report',
    {
      schema: {
        tags,
        summary: 'Tell what such a download holds, and what it leaves out',
        params: nameParams,
        querystring: exportQuery,
        response: { 200: reportSchema },
      },
    },
    ({ params, query }) => exported(params.name, query),
  );
}
