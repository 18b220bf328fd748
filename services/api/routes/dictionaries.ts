import { z } from 'zod';
import { UsageError } from '../../../core/errors.ts';
import { catalogueOn } from '../../../db/catalogue.ts';
import {
  deleteDictionary,
  dictionaryNamed,
  listDictionaries,
} from '../../../db/dictionaries/dictionaries.ts';
import { searchEntries, streamEntries } from '../../../db/dictionaries/entries.ts';
import { writeBlob } from '../../../db/jobs/files.ts';
import { jobById } from '../../../db/jobs/jobs.ts';
import { PTD_FILES, PTD_FORMATS } from '../../../formats/dictionaries/formats.ts';
import { languageSchema } from '../../../workers/contract/schemas.ts';
import { importOptions } from '../../../workers/dictionary/options.ts';
import { checkNameIsFree } from '../../../workers/dictionary/store.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import { submitJob } from '../../../workers/runners/queue/jobs/control.ts';
import type { Api } from '../api.ts';
import { dictionarySchema, entrySchema } from '../dictionaries/schemas.ts';
import { jobSchema, viewJob } from '../jobs/view.ts';
import { pageOf, pageQuery, pageSchema, positionIn } from '../paging.ts';
import { nameParams, noContent } from '../schemas.ts';
import { rawQuery, sendDownload, uploadedFiles } from '../transfers.ts';
import { checkRoom } from './jobs.ts';

const searchText = z.string().regex(/^[^\0]{0,2000}$/, 'at most 2,000 characters, and no NUL');

const entryQuery = z.object({
  ...pageQuery,
  word: searchText.optional().describe('Find the spellings of this word, whatever their case and accents.'),
  prefix: searchText.default('').describe('Find the words that start so, whatever their case and accents.'),
});

const exportQuery = z.object({
  ...rawQuery,
  format: z.enum([...PTD_FORMATS, 'stardict']).default('dmp'),
  minProbability: z.coerce.number().min(0).max(1).optional().describe('For tsv (0.5) and stardict (0.4).'),
});

const tags = ['dictionaries'];

export function addDictionaryRoutes(api: Api, connections: Connections): void {
  const { database: sql } = connections;

  api.get(
    '/v1/dictionaries',
    {
      schema: {
        tags,
        summary: 'List dictionaries',
        querystring: z.object({
          ...pageQuery,
          source: languageSchema.optional(),
          target: languageSchema.optional(),
        }),
        response: { 200: pageSchema(dictionarySchema) },
      },
    },
    async ({ query: { cursor, limit, ...languages } }) => {
      const dictionaries = await listDictionaries(
        sql,
        languages,
        positionIn(cursor, searchText) ?? '',
        limit + 1,
      );
      return pageOf(dictionaries, limit, (last) => last.name);
    },
  );

  api.get(
    '/v1/dictionaries/:name',
    {
      schema: {
        tags,
        summary: 'Get a dictionary, with its statistics',
        params: nameParams,
        response: { 200: dictionarySchema },
      },
    },
    ({ params }) => dictionaryNamed(sql, params.name),
  );

  api.delete(
    '/v1/dictionaries/:name',
    { schema: { tags, summary: 'Delete a dictionary', params: nameParams, response: noContent } },
    async ({ params }, reply) => {
      await deleteDictionary(sql, (await dictionaryNamed(sql, params.name)).id);
      return reply.code(204).send();
    },
  );

  api.get(
    '/v1/dictionaries/:name/entries',
    {
      schema: {
        tags,
        summary: 'Look up a word, complete a prefix, or page through all entries',
        params: nameParams,
        querystring: entryQuery,
        response: { 200: pageSchema(entrySchema) },
      },
    },
    async ({ params, query: { cursor, limit, word, prefix } }) => {
      const dictionary = await dictionaryNamed(sql, params.name);
      const after = positionIn(cursor, z.tuple([searchText, searchText]));
      const rows = await searchEntries(
        sql,
        dictionary,
        word === undefined ? { prefix } : { word },
        after,
        limit + 1,
      );
      const { items, next } = pageOf(rows, limit, (last) => [last.key, last.word]);
      const entries = items.map((row) => ({
        ...row,
        translations: row.translations.map(([word, probability]) => ({ word, probability })),
      }));
      return { items: entries, next };
    },
  );

  addTransferRoutes(api, connections);
}

function addTransferRoutes(api: Api, connections: Connections): void {
  const { database: sql } = connections;

  api.post(
    '/v1/dictionaries',
    {
      schema: {
        tags,
        summary: 'Upload a dump, JSON or SQLite file, and submit the job that imports it',
        consumes: ['multipart/form-data'],
        querystring: importOptions.omit({ file: true }).extend({ replace: z.stringbool().optional() }),
        response: { 202: jobSchema },
      },
    },
    async (request, reply) => {
      await checkRoom(api, sql);
      await checkNameIsFree(catalogueOn(sql), request.query.name, request.query.replace);
      let file: string | undefined;
      for await (const upload of uploadedFiles(request)) {
        if (file) throw new UsageError('a dictionary is imported from one file, and the request holds more');
        file = (await sql.begin((transaction) => writeBlob(transaction, upload.name, upload.open()))).id;
      }
      const { id } = await submitJob(connections, {
        type: 'dictionary-import',
        options: { ...request.query, file },
      });
      reply.code(202).header('location', `/v1/jobs/${id}`);
      return viewJob(sql, await jobById(sql, id));
    },
  );

  api.get(
    '/v1/dictionaries/:name/export',
    { schema: { tags, summary: 'Download a dictionary', params: nameParams, querystring: exportQuery } },
    async ({ params: { name }, query: { format, minProbability } }, reply) => {
      const dictionary = await dictionaryNamed(sql, name);
      const entries = streamEntries(sql, dictionary);
      if (format === 'stardict') {
        const { starDictZip } = await import('../../../formats/dictionaries/stardict-zip.ts');
        const content = starDictZip(entries, { name, date: dictionary.createdAt, minProbability });
        return sendDownload(reply, `${name}.zip`, 'application/zip', content);
      }
      const { writeEntries } = await import('../../../formats/dictionaries/write.ts');
      const { ending, mediaType } = PTD_FILES[format];
      return sendDownload(
        reply,
        `${name}.${ending}`,
        mediaType,
        writeEntries(entries, format, { minProbability }),
      );
    },
  );
}
