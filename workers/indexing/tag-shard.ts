import { withoutPassagesIn } from '../../core/languages/passages.ts';
import { TokenStreamBuilder } from '../../core/text/token-stream.ts';
import { analyserFromModel, loadAnalyser } from '../../formats/tagging/models/analyser.ts';
import type { DocumentStore, SourceText } from '../../storage/corpora.ts';
import type { TaskContext } from '../contract/definition.ts';
import { leavesOutOthers, otherLanguagesOf } from './foreign-passages.ts';

export async function tagShard(
  { corpus, documents, shards, warn, countTokens }: TaskContext<unknown>,
  shardId: number,
): Promise<void> {
  const { language } = await corpus.get();
  const model = await corpus.tagger();
  const analyser = model ? analyserFromModel(model, 'the tagger') : await loadAnalyser(language as string);
  if (analyser.notice) warn(analyser.notice);
  const builder = new TokenStreamBuilder();
  const texts = await shards.source(shardId);
  const leftOut = await languagesLeftOut(documents, texts, language as string);
  for (const { documentId, part, offset, text, roles = [] } of texts) {
    const kept = withoutPassagesIn(leftOut.get(documentId) ?? [], text);
    const first = builder.tokenCount;
    if (analyser.numbered) builder.addNumbered(documentId, part, analyser.numbered(kept), offset);
    else builder.add(documentId, part, analyser.analyse(kept, offset));
    builder.markRoles(first, roles, offset);
  }
  countTokens(builder.tokenCount);
  await shards.saveStream(shardId, builder.build(), analyser.notice !== undefined);
}

/** By document. It depends on what reading each whole document showed, and so not on where shards are cut. */
async function languagesLeftOut(
  documents: DocumentStore,
  texts: readonly SourceText[],
  language: string,
): Promise<Map<number, string[]>> {
  const own = await documents.byIds([...new Set(texts.map(({ documentId }) => documentId))]);
  const mixed = own.filter((document) => otherLanguagesOf(document, language).length > 0);
  const applies =
    mixed.length > 0 && (leavesOutOthers(own, language) || leavesOutOthers(await documents.list(), language));
  return new Map(applies ? mixed.map((document) => [document.id, otherLanguagesOf(document, language)]) : []);
}
