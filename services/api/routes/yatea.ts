import { z } from 'zod';
import { storageOn } from '../../../db/storage.ts';
import { YATEA_FILES, YATEA_FORMATS } from '../../../formats/terms/yatea/formats.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import type { Api } from '../api.ts';
import { nameParams, rowId } from '../schemas.ts';
import { sendDownload } from '../transfers.ts';
import { withRanking } from './terms.ts';

const querystring = z.object({
  format: z.enum(YATEA_FORMATS).default('yatea'),
  select: z
    .enum(['cutoff', 'all', 'accepted'])
    .default('cutoff')
    .describe('Accepted terms are always in, and rejected ones never.'),
  top: rowId.min(1).optional().describe('At most this many terms, each with its variants and parts.'),
});

export function addYateaRoutes(api: Api, { database }: Connections): void {
  const summary = "Download terms as YaTeA's XML, or as one of its lists";
  api.get(
    '/v1/corpora/:name/terms/yatea',
    { schema: { tags: ['terms'], summary, params: nameParams, querystring } },
    async ({ params, query }, reply) => {
      const { exportYatea } = await import('../../../workers/results/yatea.ts');
      const content = await withRanking(database, params.name, (sql, ranking) =>
        exportYatea(storageOn(sql, ranking.corpusId), ranking, query),
      );
      const mediaType = `${query.format === 'yatea' ? 'application/xml' : 'text/plain'}; charset=utf-8`;
      return sendDownload(reply, YATEA_FILES[query.format], mediaType, content);
    },
  );
}
