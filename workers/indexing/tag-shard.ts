import { TokenStreamBuilder } from '../../core/text/token-stream.ts';
import { corpusById, taggerOf } from '../../db/corpora/corpora.ts';
import { loadSource, saveStream } from '../../db/corpora/shards.ts';
import { analyserFromModel, loadAnalyser } from '../../formats/tagging/models/analyser.ts';
import type { TaskContext } from '../contract/definition.ts';

export async function tagShard(
  { sql, corpusId, warn, countTokens }: TaskContext<unknown>,
  shardId: number,
): Promise<void> {
  const { language } = await corpusById(sql, corpusId);
  const model = await taggerOf(sql, corpusId);
  const analyser = model ? analyserFromModel(model, 'the tagger') : await loadAnalyser(language as string);
  if (analyser.notice) warn(analyser.notice);
  const builder = new TokenStreamBuilder();
  for (const { documentId, part, offset, text } of await loadSource(sql, shardId)) {
    builder.add(documentId, part, analyser.analyse(text, offset));
  }
  countTokens(builder.tokenCount);
  await saveStream(sql, shardId, builder.build());
}
