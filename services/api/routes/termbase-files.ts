import { z } from 'zod';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import { authorOf } from '../access.ts';
import type { Api } from '../api.ts';
import { nameParams } from '../schemas.ts';
import { importQuery, importSchema } from '../termbases/schemas.ts';
import { uploadedFiles } from '../transfers.ts';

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
}
