import { z } from 'zod';
import { normaliseLine } from '../../../core/text/normalise.ts';
import { transact } from '../../../db/client.ts';
import { corpusNamed } from '../../../db/corpora/corpora.ts';
import { listDecisions, saveDecisions } from '../../../db/terms/decisions.ts';
import { findRanking } from '../../../db/terms/rankings.ts';
import { storable } from '../../../storage/codecs/storable.ts';
import { VERDICTS } from '../../../storage/terms.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import type { Api } from '../api.ts';
import { pageOf, pageQuery, pageSchema, positionIn } from '../paging.ts';
import { nameParams, noContent } from '../schemas.ts';
import { decisionSchema } from '../terms/schemas.ts';

const line = z
  .string()
  .max(500)
  .overwrite((text) => storable(normaliseLine(text)))
  .min(1);
const paragraph = z.string().max(20_000).overwrite(storable).nullish();

const changes = z.strictObject({
  items: z.array(
    z.strictObject({
      form: line.toLowerCase().describe('Any variant. It need not be a candidate: that adds a term by hand.'),
      verdict: z.enum(VERDICTS).nullish(),
      preferred: line.nullish(),
      note: paragraph,
      definition: paragraph,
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
    async ({ params, body }, reply) => {
      const corpus = await corpusNamed(database, params.name);
      await transact(database, (sql) => saveDecisions(sql, corpus.id, body.items));
      return reply.code(204).send();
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
