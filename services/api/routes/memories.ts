import { z } from 'zod';
import { DOUBTFUL } from '../../../core/memories/doubt.ts';
import { transact } from '../../../db/client.ts';
import { corpusNamed } from '../../../db/corpora/corpora.ts';
import { correctPairs } from '../../../db/memories/corrections.ts';
import {
  countPairs,
  findMemory,
  memoriesOn,
  pairsAfter,
  pairsByDoubt,
} from '../../../db/memories/memories.ts';
import { describeMemoryFormat, MEMORY_FORMATS } from '../../../formats/exports/memory.ts';
import { exportMemory } from '../../../workers/results/memory.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import type { Api } from '../api.ts';
import { correctionSchema, memorySchema, pairSchema } from '../memories/schemas.ts';
import { pageOf, pageQuery, pageSchema, positionIn } from '../paging.ts';
import { nameParams } from '../schemas.ts';
import { rawQuery, sendDownload } from '../transfers.ts';

const tags = ['memories'];
const pairList = z.object({ items: z.array(pairSchema) });
const cursorSchema = z.tuple([z.number(), z.int32()]);

export function addMemoryRoutes(api: Api, { database: sql }: Connections): void {
  const memoryOf = async (name: string) => findMemory(sql, (await corpusNamed(sql, name)).id);

  api.get(
    '/v1/corpora/:name/memory',
    {
      schema: {
        tags,
        summary: "Describe a corpus's translation memory",
        params: nameParams,
        response: { 200: memorySchema },
      },
    },
    async ({ params }) => {
      const memory = await memoryOf(params.name);
      return { ...memory, doubtfulBelow: DOUBTFUL, ...(await countPairs(sql, memory.id)) };
    },
  );

  api.get(
    '/v1/corpora/:name/memory/pairs',
    {
      schema: {
        tags,
        summary: 'List the sentence pairs, the doubtful first or in reading order',
        params: nameParams,
        querystring: z.object({ order: z.enum(['doubt', 'reading']).default('doubt'), ...pageQuery }),
        response: { 200: pageSchema(pairSchema) },
      },
    },
    async ({ params, query: { order, cursor, limit } }) => {
      const { id } = await memoryOf(params.name);
      const after = positionIn(cursor, cursorSchema) ?? [-1, -1];
      const pairs = await (order === 'doubt'
        ? pairsByDoubt(sql, id, after, limit + 1)
        : pairsAfter(sql, id, after[1], limit + 1));
      return pageOf(pairs, limit, (last) => [last.confidence, last.position]);
    },
  );

  api.post(
    '/v1/corpora/:name/memory/corrections',
    {
      schema: {
        tags,
        summary: 'Merge, split, accept or reject pairs, or undo that; corrections outlive every run',
        params: nameParams,
        body: correctionSchema,
        response: { 200: pairList },
      },
    },
    ({ params, body }) =>
      transact(sql, async (transaction) => {
        const corpus = await corpusNamed(transaction, params.name);
        return { items: await correctPairs(transaction, corpus.id, body.replace, body.with) };
      }),
  );

  api.get(
    '/v1/corpora/:name/memory/export',
    {
      schema: {
        tags,
        summary: 'Download the memory: the pairs that have two sides and were not rejected',
        params: nameParams,
        querystring: z.object({
          ...rawQuery,
          format: z.enum(MEMORY_FORMATS).default('tmx'),
          minConfidence: z.coerce.number().min(0).max(1).optional(),
        }),
      },
    },
    async ({ params, query }, reply) => {
      const memories = memoriesOn(sql, (await corpusNamed(sql, params.name)).id);
      const memory = await memories.published();
      const { mediaType, ending } = describeMemoryFormat(query.format);
      const name = `${params.name}.${memory.source}-${memory.target}.${ending}`;
      return sendDownload(reply, name, mediaType, exportMemory(memories, memory, query));
    },
  );
}
