import { hashText } from '../../../core/hash.ts';
import type { Upos } from '../../../core/text/token.ts';
import { segmentEnd, spanText, type TokenStream } from '../../../core/text/token-stream.ts';
import { keywordsOf, type NamedKeyword, segmenterFor, textName } from '../../../core/weighting/keywords.ts';
import { countWords, documentFrequencies, type Weights } from '../../../core/weighting/tf-idf.ts';
import { documentsByIds } from '../../../db/corpora/documents.ts';
import { corpusSize, listShards, loadStream } from '../../../db/corpora/shards.ts';
import { dfSourceNamed } from '../../../db/df/sources.ts';
import { getScratch, putScratch, scratchParts } from '../../../db/jobs/exchange.ts';
import { type TaskContext, upTo } from '../../contract/definition.ts';
import { referenceFrequencies } from '../../df/reference.ts';
import type { ShardBatch } from './batches.ts';
import { type ResultFile, writeResultFile } from './result-file.ts';
import type { TfIdfOptions } from './tf-idf-job.ts';

const CONTENT_WORDS: ReadonlySet<Upos> = new Set(['ADJ', 'NOUN', 'PROPN', 'VERB', 'X']);

type Context = TaskContext<TfIdfOptions>;

type KeywordRow = NamedKeyword & { documentId: number; lowerBound?: true };

interface CountedText {
  documentId: number;
  part: number;
  counts: Weights;
}

/** A batch's document frequencies of the words of one partition. */
interface Share {
  batch: number;
  frequencies: Weights;
}

function contentLemmas(stream: TokenStream, from: number, to: number): string {
  const types = Array.from(stream.tokens.subarray(from, to), (type) => stream.types[type]);
  return types.flatMap(({ upos, lemma }) => (CONTENT_WORDS.has(upos) ? lemma : [])).join(' ');
}

export async function countTexts({ sql, jobId, options }: Context, batch: ShardBatch): Promise<void> {
  const segment = segmenterFor(options);
  const textOf = options.segmenter === 'lemmas' ? contentLemmas : spanText;
  const texts = new Map<string, CountedText>();
  for (const { id } of batch.shards) {
    const stream = await loadStream(sql, id);
    for (const [i, { documentId, part, firstSentence }] of stream.segments.entries()) {
      const text = texts.get(`${documentId} ${part}`) ?? { documentId, part, counts: new Map() };
      texts.set(`${documentId} ${part}`, text);
      for (let sentence = firstSentence; sentence < segmentEnd(stream, i); sentence++) {
        countWords(
          segment(textOf(stream, stream.sentenceStarts[sentence], stream.sentenceStarts[sentence + 1])),
          text.counts,
        );
      }
    }
  }
  await putScratch(sql, jobId, { name: 'texts', part: batch.ordinal }, [...texts.values()]);

  const shares = upTo(batch.partitions).map((): Share => ({ batch: batch.ordinal, frequencies: new Map() }));
  for (const [word, df] of documentFrequencies([...texts.values()].map(({ counts }) => counts))) {
    shares[hashText(word) % batch.partitions].frequencies.set(word, df);
  }
  for (const [partition, share] of shares.entries()) {
    await putScratch(sql, jobId, { name: 'shares', partition, part: batch.ordinal }, share);
  }
}

/** Totals a partition's frequencies, or takes them from the reference, and sends each batch those of its words. */
export async function totalFrequencies(
  { sql, jobId, options, warn }: Context,
  partition: number,
): Promise<void> {
  const shares = (): AsyncIterable<Share> => scratchParts(sql, jobId, 'shares', partition);
  const totals = new Map<string, number | undefined>();
  for await (const { frequencies } of shares()) {
    for (const [word, df] of frequencies) totals.set(word, (totals.get(word) ?? 0) + df);
  }
  let bounded = new Set<string>();
  if (options.reference !== undefined) {
    const words = [...totals.keys()];
    const reference = await referenceFrequencies(sql, options.reference, words, warn);
    for (const [i, word] of words.entries()) totals.set(word, reference.frequencies[i]);
    bounded = reference.bounded;
  }
  for await (const { batch, frequencies } of shares()) {
    const known: Weights = new Map();
    for (const word of frequencies.keys()) {
      const df = totals.get(word);
      if (df !== undefined) known.set(word, df);
    }
    await putScratch(sql, jobId, { name: 'frequencies', partition: batch, part: partition }, known);
    const bounds = [...bounded].filter((word) => known.has(word));
    if (bounds.length > 0)
      await putScratch(sql, jobId, { name: 'bounds', partition: batch, part: partition }, bounds);
  }
}

export async function weighTexts({ sql, jobId, corpusId, options }: Context, batch: number): Promise<void> {
  const frequencies: Weights = new Map();
  for await (const known of scratchParts<Weights>(sql, jobId, 'frequencies', batch)) {
    for (const [word, df] of known) frequencies.set(word, df);
  }
  const bounded = new Set<string>();
  for await (const words of scratchParts<string[]>(sql, jobId, 'bounds', batch)) {
    for (const word of words) bounded.add(word);
  }
  const reference = options.reference === undefined ? undefined : await dfSourceNamed(sql, options.reference);
  const documents = reference?.documents ?? corpusSize(await listShards(sql, corpusId)).texts;
  const settings = { ...options, idfType: options.idfType ?? reference?.idfType };
  const texts = await getScratch<CountedText[]>(sql, jobId, { name: 'texts', part: batch });
  const files = await documentsByIds(sql, [...new Set(texts.map(({ documentId }) => documentId))]);
  const names = new Map(files.map(({ id, name }) => [id, name]));
  const rows = texts.flatMap(({ documentId, part, counts }): KeywordRow[] => {
    const document = textName(names.get(documentId) ?? '', part);
    return keywordsOf(counts, { documents, frequencies }, settings).map((keyword) => ({
      document,
      documentId,
      ...keyword,
      ...(bounded.has(keyword.word) && { lowerBound: true }),
    }));
  });
  await putScratch(sql, jobId, { name: 'keywords', part: batch }, rows);
}

export function writeKeywords(context: Context): Promise<ResultFile> {
  return writeResultFile(context, 'keywords.jsonl', scratchParts(context.sql, context.jobId, 'keywords'));
}
