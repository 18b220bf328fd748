import { z } from 'zod';
import { ConflictError, NotFoundError } from '../../../core/errors.ts';
import {
  corpusNamed,
  createCorpus,
  listCorpora,
  settleLanguage,
  summariseCorpus,
  taggerOf,
} from '../../../db/corpora/corpora.ts';
import { storageOn } from '../../../db/storage.ts';
import { addTagger } from '../../../workers/indexing/add-documents.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import { deleteCorpus } from '../../../workers/runners/queue/jobs/control.ts';
import type { Api } from '../api.ts';
import { corpusSchema } from '../corpora/schemas.ts';
import { pageOf, pageQuery, pageSchema, positionIn } from '../paging.ts';
import { languageSchema, nameParams, nameSchema, noContent } from '../schemas.ts';
import { uploadedFiles } from '../transfers.ts';

const newCorpus = z.strictObject({
  name: nameSchema,
  language: languageSchema.optional().describe("By default, that of most of the first job's text."),
  temporary: z.boolean().optional().describe('Not listed, and deleted after a day.'),
});

const tags = ['corpora'];

export function addCorpusRoutes(api: Api, connections: Connections): void {
  const { database: sql, ownerId } = connections;

  api.post(
    '/v1/corpora',
    { schema: { tags, summary: 'Create a corpus', body: newCorpus, response: { 201: corpusSchema } } },
    async ({ body }, reply) => {
      const corpus = await createCorpus(sql, { ...body, ownerId });
      reply.code(201).header('location', `/v1/corpora/${encodeURIComponent(corpus.name)}`);
      return { ...corpus, documents: 0, words: 0 };
    },
  );

  api.get(
    '/v1/corpora',
    {
      schema: {
        tags,
        summary: 'List corpora',
        querystring: z.object(pageQuery),
        response: { 200: pageSchema(corpusSchema) },
      },
    },
    async ({ query: { cursor, limit } }) => {
      const corpora = await listCorpora(sql, positionIn(cursor, z.string()) ?? '', limit + 1);
      return pageOf(corpora, limit, (last) => last.name);
    },
  );

  api.get(
    '/v1/corpora/:name',
    { schema: { tags, summary: 'Get a corpus', params: nameParams, response: { 200: corpusSchema } } },
    async ({ params }) => summariseCorpus(sql, await corpusNamed(sql, params.name)),
  );

  api.put(
    '/v1/corpora/:name/language',
    {
      schema: {
        tags,
        summary: 'Set the language of a corpus that has none yet',
        params: nameParams,
        body: z.strictObject({ language: languageSchema }),
        response: noContent,
      },
    },
    async ({ params, body }, reply) => {
      const language = await settleLanguage(sql, (await corpusNamed(sql, params.name)).id, body.language);
      if (language !== body.language)
        throw new ConflictError(`the corpus is in ${language}, and that cannot change`);
      return reply.code(204).send();
    },
  );

  api.put(
    '/v1/corpora/:name/tagger',
    {
      schema: {
        tags,
        summary: 'Upload a model from `termloom tagger train`, before the first job',
        consumes: ['multipart/form-data'],
        params: nameParams,
        response: noContent,
      },
    },
    async (request, reply) => {
      const { corpus } = storageOn(sql, (await corpusNamed(sql, request.params.name)).id);
      for await (const file of uploadedFiles(request)) await addTagger(corpus, file);
      return reply.code(204).send();
    },
  );

  api.get(
    '/v1/corpora/:name/tagger',
    { schema: { tags, summary: "Download a corpus's own model", params: nameParams } },
    async ({ params }, reply) => {
      const model = await taggerOf(sql, (await corpusNamed(sql, params.name)).id);
      if (!model) throw new NotFoundError('the corpus uses the shipped tagger');
      return reply.type('application/octet-stream').send(model);
    },
  );

  api.delete(
    '/v1/corpora/:name',
    {
      schema: {
        tags,
        summary: 'Delete a corpus, with its jobs, results and decisions',
        params: nameParams,
        response: noContent,
      },
    },
    async ({ params }, reply) => {
      await deleteCorpus(connections, (await corpusNamed(sql, params.name)).id);
      return reply.code(204).send();
    },
  );
}
