import { frequencyKey, isUsableKey } from '../../core/df/stored-frequencies.ts';
import type { DfValue } from '../../db/df/values.ts';
import { ngramsOfPartition } from '../../storage/ngrams.ts';
import { catalogueOf, type TaskContext } from '../contract/definition.ts';
import type { BuildOptions } from './options.ts';

/** Copies the n-gram index into a new source: the one that this job made, or the corpus's if that was up to date. */
export async function takeSnapshot(context: TaskContext<BuildOptions>): Promise<number> {
  const { corpus, ngrams, options } = context;
  const catalogue = catalogueOf(context);
  const index = (await ngrams.index('draft')) ?? (await catalogue.ngramIndexOf((await corpus.get()).name));
  const source = await catalogue.createDfSource({
    ...options,
    name: options.source,
    documents: index.texts,
    lowerCase: true,
  });
  const savedAt = new Date();
  async function* batches(): AsyncGenerator<DfValue[]> {
    for (let partition = 0; partition < index.partitions; partition++) {
      for (let n = 1; n <= index.maxN; n++) {
        const counts = await ngramsOfPartition(ngrams, index, partition, n);
        const values = counts.map(({ ngram, documents }) => ({
          word: frequencyKey(ngram),
          df: documents,
          savedAt,
          lowerBound: false,
        }));
        yield values.filter(({ word }) => isUsableKey(word));
      }
    }
  }
  return catalogue.importDfValues(source.id, batches());
}
