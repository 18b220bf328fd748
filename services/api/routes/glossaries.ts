import { z } from 'zod';
import { normaliseLine } from '../../../core/text/normalise.ts';
import { transact } from '../../../db/client.ts';
import { corpusNamed } from '../../../db/corpora/corpora.ts';
import {
  countEntries,
  findGlossary,
  listGlossaries,
  lockGlossaries,
} from '../../../db/glossaries/glossaries.ts';
import { changeDecision, listEntries, syncAddedEntries } from '../../../db/glossaries/review.ts';
import { storageOn } from '../../../db/storage.ts';
import { describeGlossaryFormat, GLOSSARY_FORMATS } from '../../../formats/exports/glossary-formats.ts';
import { languageSchema } from '../../../workers/contract/schemas.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import type { Api } from '../api.ts';
import { entrySchema, glossarySchema, verdict } from '../glossaries/schemas.ts';
import { pageOf, pageQuery, pageSchema, positionIn } from '../paging.ts';
import { nameParams, noContent, rowId } from '../schemas.ts';
import { rawQuery, sendDownload } from '../transfers.ts';

const languageQuery = {
  source: languageSchema
    .optional()
    .describe('With `target`, it chooses among several glossaries. By default, the latest.'),
  target: languageSchema.optional(),
};

const filterQuery = {
  ...languageQuery,
  search: z.string().max(200).optional().describe('Part of a term or of a translation.'),
  inconsistent: z.stringbool().optional(),
  status: z.enum(['accepted', 'rejected', 'undecided']).optional(),
};

const termText = z.string().max(200).transform(normaliseLine);

const decisionSchema = z.strictObject({
  source: termText.refine((text) => text !== '', 'a term cannot be empty'),
  target: termText.default('').describe('Without it, the decision is on the term as a whole.'),
  verdict: verdict.describe('Null undoes the decision.'),
  note: z.string().max(5000).nullable().optional().describe('Without it, an earlier note stays.'),
});

const tags = ['glossaries'];

export function addGlossaryRoutes(api: Api, { database: sql }: Connections): void {
  api.get(
    '/v1/corpora/:name/glossaries',
    {
      schema: {
        tags,
        summary: "List a corpus's glossaries, one for each pair of languages",
        params: nameParams,
        response: { 200: pageSchema(glossarySchema) },
      },
    },
    async ({ params }) => {
      const glossaries = await listGlossaries(sql, (await corpusNamed(sql, params.name)).id);
      const items = glossaries.map(async (glossary) => ({
        ...glossary,
        ...(await countEntries(sql, glossary.id)),
      }));
      return { items: await Promise.all(items), next: null };
    },
  );

  api.get(
    '/v1/corpora/:name/glossary',
    {
      schema: {
        tags,
        summary: 'List source terms with their translations, best first',
        params: nameParams,
        querystring: z.object({ ...filterQuery, ...pageQuery }),
        response: { 200: pageSchema(entrySchema) },
      },
    },
    async ({ params, query }) => {
      const glossary = await findGlossary(sql, (await corpusNamed(sql, params.name)).id, query);
      const entries = await listEntries(
        sql,
        glossary,
        query,
        positionIn(query.cursor, rowId) ?? 0,
        query.limit + 1,
      );
      return pageOf(entries, query.limit, (last) => last.rank);
    },
  );

  api.post(
    '/v1/corpora/:name/glossary/decisions',
    {
      schema: {
        tags,
        summary: 'Accept, reject or add translations, or undo that; decisions outlive every run',
        params: nameParams,
        querystring: z.object(languageQuery),
        body: z.strictObject({ decisions: z.array(decisionSchema).max(1000) }),
        response: noContent,
      },
    },
    async ({ params, query, body }, reply) => {
      await transact(sql, async (transaction) => {
        const corpus = await corpusNamed(transaction, params.name);
        await lockGlossaries(transaction, corpus.id);
        const glossary = await findGlossary(transaction, corpus.id, query);
        for (const decision of body.decisions) await changeDecision(transaction, glossary, decision);
        await syncAddedEntries(transaction, glossary);
      });
      return reply.code(204).send();
    },
  );

  api.get(
    '/v1/corpora/:name/glossary/export',
    {
      schema: {
        tags,
        summary: 'Download the glossary, without what was rejected',
        params: nameParams,
        querystring: z.object({
          ...filterQuery,
          ...rawQuery,
          format: z.enum(GLOSSARY_FORMATS).default('tsv'),
          top: rowId.optional().describe('The best so many source terms, whatever the cut-off.'),
          all: z.stringbool().default(false).describe('Go on below the automatic cut-off.'),
        }),
      },
    },
    async ({ params, query }, reply) => {
      const corpus = await corpusNamed(sql, params.name);
      const glossary = await findGlossary(sql, corpus.id, query);
      const { exportGlossary } = await import('../../../workers/results/glossary.ts');
      const { mediaType, ending } = describeGlossaryFormat(query.format);
      const { source, target } = glossary;
      const chunks = exportGlossary(storageOn(sql, corpus.id), glossary, query);
      return sendDownload(reply, `${params.name}.${source}-${target}.${ending}`, mediaType, chunks);
    },
  );
}
