import { z } from 'zod';
import { corpusNamed } from '../../../db/corpora/corpora.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import { authorOf } from '../access.ts';
import type { Api } from '../api.ts';
import { nameParams, nameSchema } from '../schemas.ts';
import { sendDownload, uploadedFiles } from '../transfers.ts';

export const importedSchema = z.object({
  name: z.string(),
  jobs: z
    .array(z.object({ type: z.string(), options: z.record(z.string(), z.unknown()) }))
    .describe('Submit these, in order, to make the results that the corpus had.'),
});

const tags = ['corpora'];

export function addBackupRoutes(api: Api, { database }: Connections): void {
  api.get(
    '/v1/corpora/:name/export',
    { schema: { tags, summary: 'Download a corpus with its decisions, as a zip', params: nameParams } },
    async ({ params }, reply) => {
      const { exportCorpus } = await import('../corpora/backup.ts');
      const corpus = await corpusNamed(database, params.name);
      return sendDownload(
        reply,
        `${corpus.name}.termloom.zip`,
        'application/zip',
        exportCorpus(database, corpus),
      );
    },
  );

  api.post(
    '/v1/corpus-imports',
    {
      schema: {
        tags,
        summary: 'Create corpora from exports',
        consumes: ['multipart/form-data'],
        querystring: z.object({ name: nameSchema.optional().describe('By default, the name it had.') }),
        response: { 201: z.object({ items: z.array(importedSchema) }) },
      },
    },
    async (request, reply) => {
      const { importCorpus } = await import('../corpora/backup.ts');
      const items: z.infer<typeof importedSchema>[] = [];
      for await (const file of uploadedFiles(request)) {
        const { corpus, jobs } = await importCorpus(
          database,
          file,
          await authorOf(database, request),
          request.query.name,
        );
        items.push({ name: corpus.name, jobs });
      }
      return reply.code(201).send({ items });
    },
  );
}
