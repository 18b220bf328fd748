import { z } from 'zod';
import { deleteLooseBlob, openBlob, writeBlob } from '../../../db/jobs/files.ts';
import type { FileRecord } from '../../../storage/files.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import type { Api } from '../api.ts';
import { recognitionSchema } from '../files/schemas.ts';
import { idParams, noContent } from '../schemas.ts';
import { sendDownload, uploadedFiles } from '../transfers.ts';

const fileSchema = z.object({ id: z.guid(), name: z.string(), size: z.int() });
const tags = ['files'];

export function addFileRoutes(api: Api, { database }: Connections): void {
  api.post(
    '/v1/files',
    {
      schema: {
        tags,
        summary: "Upload files for a job's options to name by id; they are kept for a day",
        consumes: ['multipart/form-data'],
        response: { 201: z.object({ items: z.array(fileSchema) }) },
      },
    },
    async (request, reply) => {
      const items: FileRecord[] = [];
      for await (const file of uploadedFiles(request)) {
        items.push(await database.begin((sql) => writeBlob(sql, file.name, file.open())));
      }
      return reply.code(201).send({ items });
    },
  );

  api.post(
    '/v1/recognitions',
    {
      schema: {
        tags,
        summary: 'Tell documents, memories, termbases and backups apart',
        description: 'Nothing is stored. The first lines of a text file are enough.',
        consumes: ['multipart/form-data'],
        response: { 200: z.object({ items: z.array(recognitionSchema) }) },
      },
    },
    async (request) => {
      const { kindOfFile } = await import('../../../formats/file-kinds/recognise.ts');
      const items: z.infer<typeof recognitionSchema>[] = [];
      for await (const file of uploadedFiles(request))
        items.push({ name: file.name, kind: await kindOfFile(file) });
      return { items };
    },
  );

  api.get(
    '/v1/files/:id',
    { schema: { tags, summary: 'Download a file that a job made', params: idParams } },
    async ({ params }, reply) => {
      const file = await openBlob(database, params.id);
      return sendDownload(reply, file.name, 'application/octet-stream', file.open());
    },
  );

  api.delete(
    '/v1/files/:id',
    { schema: { tags, summary: 'Delete a file', params: idParams, response: noContent } },
    async ({ params }, reply) => {
      await deleteLooseBlob(database, params.id);
      return reply.code(204).send();
    },
  );
}
