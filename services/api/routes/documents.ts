import { posix } from 'node:path';
import { z } from 'zod';
import { commitLazily, transact } from '../../../db/client.ts';
import { corpusNamed, touchCorpus } from '../../../db/corpora/corpora.ts';
import { documentById, documentFile, listDocuments, markRemoved } from '../../../db/corpora/documents.ts';
import { storageOn } from '../../../db/storage.ts';
import type { Transaction } from '../../../storage/storage.ts';
import { addDocuments } from '../../../workers/indexing/add-documents.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import type { Api } from '../api.ts';
import { additionSchema, documentSchema } from '../corpora/schemas.ts';
import { pageOf, pageQuery, pageSchema, positionIn } from '../paging.ts';
import { nameParams, noContent, rowId } from '../schemas.ts';
import { sendDownload, uploadedFiles } from '../transfers.ts';

const setting = z
  .string()
  .regex(/^\P{Cc}{1,200}$/u)
  .optional();

const uploadQuery = z.strictObject({
  encoding: setting.describe('By default it is detected.'),
  column: setting.describe('The column or field that holds the text of a table or of JSON Lines.'),
  sheet: setting,
  tagset: setting.describe('The tagset of tagged input. By default it is detected.'),
  allText: z.stringbool().optional().describe('Take references, navigation and code as prose.'),
  replace: z.stringbool().default(false).describe('Remove an earlier document of the same name.'),
});

export const documentParams = nameParams.extend({ id: rowId });
const tags = ['documents'];

export function addDocumentRoutes(api: Api, { database: sql }: Connections): void {
  api.post(
    '/v1/corpora/:name/documents',
    {
      schema: {
        tags,
        summary: 'Upload files or archives, which the next job reads',
        consumes: ['multipart/form-data'],
        params: nameParams,
        querystring: uploadQuery,
        response: { 201: z.object({ items: z.array(additionSchema) }) },
      },
    },
    async (request, reply) => {
      const { replace, ...settings } = request.query;
      const corpus = await corpusNamed(sql, request.params.name);
      // Two uploads of the same files in different orders may deadlock, and one is then repeated.
      const transaction: Transaction = (use) =>
        transact(sql, async (inner) => {
          await commitLazily(inner);
          return use(storageOn(inner, corpus.id));
        });
      const items = await addDocuments(transaction, uploadedFiles(request), { settings, replace });
      await touchCorpus(sql, corpus.id);
      return reply.code(201).send({ items });
    },
  );

  api.get(
    '/v1/corpora/:name/documents',
    {
      schema: {
        tags,
        summary: 'List documents',
        params: nameParams,
        querystring: z.object(pageQuery),
        response: { 200: pageSchema(documentSchema) },
      },
    },
    async ({ params, query: { cursor, limit } }) => {
      const corpus = await corpusNamed(sql, params.name);
      const documents = await listDocuments(sql, corpus.id, positionIn(cursor, rowId), limit + 1);
      return pageOf(documents, limit, (last) => last.id);
    },
  );

  api.get(
    '/v1/corpora/:name/documents/:id/content',
    { schema: { tags, summary: 'Download a document as it was uploaded', params: documentParams } },
    async ({ params }, reply) => {
      const document = await documentById(sql, (await corpusNamed(sql, params.name)).id, params.id);
      return sendDownload(
        reply,
        posix.basename(document.name),
        'application/octet-stream',
        documentFile(sql, document).open(),
      );
    },
  );

  api.delete(
    '/v1/corpora/:name/documents/:id',
    {
      schema: {
        tags,
        summary: "Remove a document: the next job's result leaves it out",
        params: documentParams,
        response: noContent,
      },
    },
    async ({ params }, reply) => {
      const corpus = await corpusNamed(sql, params.name);
      await markRemoved(sql, (await documentById(sql, corpus.id, params.id)).id);
      await touchCorpus(sql, corpus.id);
      return reply.code(204).send();
    },
  );
}
