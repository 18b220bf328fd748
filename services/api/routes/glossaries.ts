import { z } from 'zod';
import { spellingKey, typedTerm } from '../../../core/termbases/text.ts';
import { transact } from '../../../db/client.ts';
import { corpusNamed } from '../../../db/corpora/corpora.ts';
import {
  countEntries,
  findGlossary,
  listGlossaries,
  lockGlossaries,
} from '../../../db/glossaries/glossaries.ts';
import { listEntries, syncAddedEntries } from '../../../db/glossaries/review.ts';
import { beginReview } from '../../../db/review/ledger.ts';
import { decidePairs } from '../../../db/review/pairs.ts';
import { storageOn } from '../../../db/storage.ts';
import { describeGlossaryFormat, GLOSSARY_FORMATS } from '../../../formats/exports/glossary-formats.ts';
import { storable } from '../../../storage/codecs/storable.ts';
import { languageSchema } from '../../../workers/contract/schemas.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import { authorOf } from '../access.ts';
import type { Api } from '../api.ts';
import { entrySchema, glossarySchema, pairOptions, verdict } from '../glossaries/schemas.ts';
import { pageOf, pageQuery, pageSchema, positionIn } from '../paging.ts';
import { nameParams, noContent, rowId } from '../schemas.ts';
import { sendChange } from '../termbases/writing.ts';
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

const termText = z.string().max(200).transform(typedTerm);

const decisionSchema = z.strictObject({
  source: termText.refine((text) => spellingKey(text) !== '', 'a term cannot be empty'),
  target: termText.default('').describe('Without it, the decision is on the term as a whole.'),
  verdict: verdict.optional().describe('Null undoes the decision. Without it, an earlier one stays.'),
  note: z
    .string()
    .max(5000)
    .overwrite(storable)
    .nullable()
    .optional()
    .describe('Without it, an earlier note stays.'),
  definition: z.string().max(20_000).overwrite(storable).nullish().describe('Of the term as a whole.'),
  ...pairOptions,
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
    async (request, reply) => {
      const author = await authorOf(sql, request);
      const change = await transact(sql, async (transaction) => {
        const corpus = await corpusNamed(transaction, request.params.name);
        const reviewer = await beginReview(transaction, corpus, author);
        await lockGlossaries(transaction, corpus.id);
        const glossary = await findGlossary(transaction, corpus.id, request.query);
        const id = await decidePairs(reviewer, glossary, request.body.decisions);
        await syncAddedEntries(transaction, glossary);
        return id;
      });
      return sendChange(reply, change);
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
          new: z.stringbool().default(false).describe("Only what the job's `termbase` lacks."),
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
