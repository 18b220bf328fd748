import { TokenStreamBuilder } from '../../core/text/token-stream.ts';
import { analyserFromModel, loadAnalyser } from '../../formats/tagging/models/analyser.ts';
import type { TaskContext } from '../contract/definition.ts';

export async function tagShard(
  { corpus, shards, warn, countTokens }: TaskContext<unknown>,
  shardId: number,
): Promise<void> {
  const { language } = await corpus.get();
  const model = await corpus.tagger();
  const analyser = model ? analyserFromModel(model, 'the tagger') : await loadAnalyser(language as string);
  if (analyser.notice) warn(analyser.notice);
  const builder = new TokenStreamBuilder();
  for (const { documentId, part, offset, text } of await shards.source(shardId)) {
    builder.add(documentId, part, analyser.analyse(text, offset));
  }
  countTokens(builder.tokenCount);
  await shards.saveStream(shardId, builder.build());
}
