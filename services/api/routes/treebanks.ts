import { z } from 'zod';
import { STYLES } from '../../../core/treebanks/drawing/picture.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import type { Api } from '../api.ts';
import { pageOf, pageQuery, pageSchema, positionIn } from '../paging.ts';
import { rowId } from '../schemas.ts';
import { treeSchema } from '../treebanks/schemas.ts';
import { documentParams } from './documents.ts';

const drawingQuery = z.strictObject({
  style: z.enum(STYLES).default('compact'),
  analytical: z.stringbool().default(false).describe('Draw the analytical tree of the same sentence.'),
  current: z.string().max(200).optional().describe('The id of a node to mark.'),
  colours: z.string().max(2000).optional().describe('Such as `func=navy,tfa_f=#ffcc00`.'),
});

const tags = ['trees'];
const load = () => import('../treebanks/stored-trees.ts');

export function addTreeRoutes(api: Api, { database: sql }: Connections): void {
  api.get(
    '/v1/corpora/:name/documents/:id/trees',
    {
      schema: {
        tags,
        summary: 'List the trees of a PML, FS or CoNLL-U document; any other has none',
        params: documentParams,
        querystring: z.object(pageQuery),
        response: { 200: pageSchema(treeSchema) },
      },
    },
    async ({ params, query: { cursor, limit } }) => {
      const trees = await (await load()).listStoredTrees(
        sql,
        params,
        positionIn(cursor, rowId) ?? 0,
        limit + 1,
      );
      return pageOf(trees, limit, (last) => last.number);
    },
  );

  api.get(
    '/v1/corpora/:name/documents/:id/trees/:tree',
    {
      schema: {
        tags,
        summary: 'Draw a tree as SVG',
        produces: ['image/svg+xml'],
        params: documentParams.extend({
          tree: z.string().max(200).describe('Its number, or the id of a node.'),
        }),
        querystring: drawingQuery,
      },
    },
    async ({ params, query }, reply) => {
      const svg = await (await load()).drawStoredTree(sql, params, params.tree, query);
      return reply.type('image/svg+xml; charset=utf-8').send(svg);
    },
  );
}
