import { TokenStreamBuilder } from '../../core/text/token-stream.ts';
import { Folder } from '../../storage/folder/folder.ts';
import { storageIn } from '../../storage/folder/storage.ts';
import { createTemporaryFolder, removeTemporaryFolder } from '../../storage/folder/temporary.ts';
import { extractOptions } from '../../workers/extraction/options.ts';
import { extractionStages } from '../../workers/extraction/stages.ts';
import { contextOf } from '../../workers/runners/local/protocol.ts';
import { rankingStages, summariseRules } from '../../workers/weighting/stage.ts';

export function streamOfTexts(texts, analyser) {
  const builder = new TokenStreamBuilder();
  for (const [i, text] of texts.entries()) builder.add(i + 1, 0, analyser.analyse(text));
  return builder.build();
}

/** Runs the stages from an English token stream to its ranking in this thread. Few `shardTokens` make many partitions. */
export async function rankStream(stream, given, { shardTokens = 200_000, decisions = [] } = {}) {
  const folder = createTemporaryFolder();
  try {
    const storage = storageIn(new Folder(folder));
    await storage.corpus.settleLanguage('en');
    await storage.shards.insert({ documentIds: [], piece: 0, splitText: null }, stream);
    await storage.shards.publish();
    const job = {
      folder,
      type: 'extract',
      options: extractOptions.parse(given),
      shardTokens,
      outputs: new Map(),
    };
    const warnings = [];
    const rankings = { ...storage.rankings, decisions: async () => decisions };
    const context = contextOf({ ...storage, rankings }, job, warnings);
    for (const stage of [...extractionStages, ...rankingStages]) {
      const [run, outputs] = [await stage.load(), []];
      for (const input of await stage.plan(context)) outputs.push(await run(context, input));
      job.outputs.set(stage.name, outputs);
      await stage.close?.(context);
    }
    const [{ rankingId, terms: total, cutoff }] = job.outputs.get('rank');
    const terms = (await rankings.terms(rankingId, { limit: total })).map(
      ({ partitions: _, ...term }) => term,
    );
    return { terms, total, cutoff, warnings, rules: await summariseRules(context) };
  } finally {
    removeTemporaryFolder(folder);
  }
}
