import { ConflictError } from '../../../core/errors.ts';
import { segmentEnd, sentenceAt } from '../../../core/text/token-stream.ts';
import { corpusNamed } from '../../../db/corpora/corpora.ts';
import { documentsByIds } from '../../../db/corpora/documents.ts';
import { listShards, loadStream } from '../../../db/corpora/shards.ts';
import type { Shard } from '../../../storage/corpora.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import type { Api } from '../api.ts';
import { nameParams } from '../schemas.ts';
import { sendDownload } from '../transfers.ts';

export function addTaggedTextRoutes(api: Api, { database: sql }: Connections): void {
  api.get(
    '/v1/corpora/:name/conllu',
    { schema: { tags: ['corpora'], summary: 'Download the tagged text as CoNLL-U', params: nameParams } },
    async ({ params: { name } }, reply) => {
      const shards = await listShards(sql, (await corpusNamed(sql, name)).id);
      if (shards.length === 0) throw new ConflictError(`corpus "${name}" has no indexed text`);
      return sendDownload(reply, `${name}.conllu`, 'text/plain; charset=utf-8', conlluSentences(shards));
    },
  );

  async function* conlluSentences(shards: Shard[]): AsyncGenerator<string> {
    const { conlluOf } = await import('../../../formats/tagging/conllu/tokens.ts');
    const { formatConllu } = await import('../../../formats/tagging/conllu/write.ts');
    let count = 0;
    let previous = '';
    for (const shard of shards) {
      const stream = await loadStream(sql, shard.id);
      const names = new Map((await documentsByIds(sql, shard.documentIds)).map(({ id, name }) => [id, name]));
      for (const [segment, { documentId, part, firstSentence }] of stream.segments.entries()) {
        const text = `${documentId} ${part}`;
        const opening =
          text === previous ? [] : [`newdoc id = ${names.get(documentId)}${part > 0 ? `#${part + 1}` : ''}`];
        previous = text;
        for (let sentence = firstSentence; sentence < segmentEnd(stream, segment); sentence++) {
          yield formatConllu(
            conlluOf(sentenceAt(stream, sentence), [...opening.splice(0), `sent_id = ${++count}`]),
          );
        }
      }
    }
  }
}
