import { frequencyKey, isUsableKey } from '../../../core/df/stored-frequencies.ts';
import { corpusById } from '../../../db/corpora/corpora.ts';
import { createDfSource } from '../../../db/df/sources.ts';
import { type DfValue, importDfValues } from '../../../db/df/values.ts';
import { findNgramIndex, ngramsOfPartition, publishedNgramIndex } from '../../../db/ngrams/ngrams.ts';
import type { TaskContext } from '../../contract/definition.ts';
import type { BuildOptions } from './jobs.ts';

/** Copies the n-gram index into a new source: the one that this job made, or the corpus's if that was up to date. */
export async function takeSnapshot({ sql, corpusId, options }: TaskContext<BuildOptions>): Promise<number> {
  const index =
    (await findNgramIndex(sql, corpusId, false)) ??
    (await publishedNgramIndex(sql, await corpusById(sql, corpusId)));
  const source = await createDfSource(sql, {
    ...options,
    name: options.source,
    documents: index.texts,
    lowerCase: true,
  });
  const savedAt = new Date();
  async function* batches(): AsyncGenerator<DfValue[]> {
    for (let partition = 0; partition < index.partitions; partition++) {
      for (let n = 1; n <= index.maxN; n++) {
        const counts = await ngramsOfPartition(sql, index, partition, n);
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
  return importDfValues(sql, source.id, batches());
}
