import { z } from 'zod';
import { spellingKey, typedTerm } from '../../../core/termbases/text.ts';
import { transact } from '../../../db/client.ts';
import { corpusNamed } from '../../../db/corpora/corpora.ts';
import { beginReview } from '../../../db/review/ledger.ts';
import { decideTerms } from '../../../db/review/terms.ts';
import { listDecisions } from '../../../db/terms/decisions.ts';
import { findRanking } from '../../../db/terms/rankings.ts';
import { storable } from '../../../storage/codecs/storable.ts';
import { VERDICTS } from '../../../storage/terms.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import { authorOf } from '../access.ts';
import type { Api } from '../api.ts';
import { pageOf, pageQuery, pageSchema, positionIn } from '../paging.ts';
import { nameParams, noContent } from '../schemas.ts';
import { sendChange } from '../termbases/writing.ts';
import { decisionSchema, seenSchema } from '../terms/schemas.ts';

const line = z
  .string()
  .max(500)
  .overwrite(typedTerm)
  .min(1)
  .refine((text) => text === '' || spellingKey(text) !== '', 'a term cannot be empty');
const paragraph = z.string().max(20_000).overwrite(storable).nullish();

const changes = z.strictObject({
  items: z.array(
    z.strictObject({
      form: line.describe('Any variant. It need not be a candidate: that adds a term by hand.'),
      verdict: z.enum(VERDICTS).nullish(),
      preferred: line.nullish(),
      note: paragraph,
      definition: paragraph,
      seen: seenSchema
        .optional()
        .describe('What its author saw. If a field that it sets differs by now, the answer is 409.'),
    }),
  ),
});

const decisionQuery = z.object({
  ...pageQuery,
  unranked: z.stringbool().default(false).describe('Only those on forms that are not among the terms.'),
});

const tags = ['terms'];

export function addDecisionRoutes(api: Api, { database }: Connections): void {
  api.post(
    '/v1/corpora/:name/decisions',
    {
      schema: {
        tags,
        summary: 'Accept, reject or annotate terms',
        description:
          'A field that is left out stays as it was, and null clears it. A term has the latest decision on any of its variants.',
        params: nameParams,
        body: changes,
        response: noContent,
      },
    },
    async (request, reply) => {
      const corpus = await corpusNamed(database, request.params.name);
      const author = await authorOf(database, request);
      const change = await transact(database, async (sql) =>
        decideTerms(await beginReview(sql, corpus, author), request.body.items),
      );
      return sendChange(reply, change);
    },
  );

  const response = { 200: pageSchema(decisionSchema) };
  api.get(
    '/v1/corpora/:name/decisions',
    {
      schema: {
        tags,
        summary: 'List decisions, by form',
        params: nameParams,
        querystring: decisionQuery,
        response,
      },
    },
    async ({ params, query: { cursor, limit, unranked } }) => {
      const corpus = await corpusNamed(database, params.name);
      const outsideRanking = unranked ? (await findRanking(database, corpus.id))?.id : undefined;
      const after = positionIn(cursor, z.string());
      return pageOf(
        await listDecisions(database, corpus.id, { after, limit: limit + 1, outsideRanking }),
        limit,
        (last) => last.form,
      );
    },
  );
}
