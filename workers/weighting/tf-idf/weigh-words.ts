import { hashText } from '../../../core/hash.ts';
import type { Upos } from '../../../core/text/token.ts';
import { segmentEnd, spanText, type TokenStream } from '../../../core/text/token-stream.ts';
import { keywordsOf, type NamedKeyword, segmenterFor, textName } from '../../../core/weighting/keywords.ts';
import { countWords, documentFrequencies, type Weights } from '../../../core/weighting/tf-idf.ts';
import { corpusSize, documentNames } from '../../../storage/corpora.ts';
import { channel } from '../../../storage/exchange.ts';
import { catalogueOf, type TaskContext } from '../../contract/definition.ts';
import { upTo } from '../../contract/partitions.ts';
import { type ResultFile, writeResultFile } from '../../contract/result-file.ts';
import { referenceFrequencies } from '../../df/reference.ts';
import type { ShardBatch } from '../../indexing/batches.ts';
import type { TfIdfOptions } from './options.ts';

const CONTENT_WORDS: ReadonlySet<Upos> = new Set(['ADJ', 'NOUN', 'PROPN', 'VERB', 'X']);

type Context = TaskContext<TfIdfOptions>;

type KeywordRow = NamedKeyword & { documentId: number; lowerBound?: true };

interface CountedText {
  documentId: number;
  part: number;
  counts: Weights;
}

const TEXTS = channel<CountedText[]>('texts');
/** A batch's document frequencies of the words of one partition. */
const SHARES = channel<Weights>('shares');
/** Its partitions are the batches. `bounds` are the words whose frequency is a lower bound. */
const FREQUENCIES = channel<{ known: Weights; bounds: string[] }>('frequencies');
const KEYWORDS = channel<KeywordRow[]>('keywords');

function contentLemmas(stream: TokenStream, from: number, to: number): string {
  const types = Array.from(stream.tokens.subarray(from, to), (type) => stream.types[type]);
  return types.flatMap(({ upos, lemma }) => (CONTENT_WORDS.has(upos) ? lemma : [])).join(' ');
}

export async function countTexts({ shards, exchange, options }: Context, batch: ShardBatch): Promise<void> {
  const segment = segmenterFor(options);
  const textOf = options.segmenter === 'lemmas' ? contentLemmas : spanText;
  const texts = new Map<string, CountedText>();
  for (const { id } of batch.shards) {
    const stream = await shards.stream(id);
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
  await exchange.put(TEXTS, [...texts.values()], { part: batch.ordinal });

  const shares = upTo(batch.partitions).map((): Weights => new Map());
  for (const [word, df] of documentFrequencies([...texts.values()].map(({ counts }) => counts))) {
    shares[hashText(word) % batch.partitions].set(word, df);
  }
  await exchange.shuffle(SHARES, batch.ordinal, shares);
}

/**
 * Totals a partition's frequencies, or takes them from the reference, and sends each batch those of its words.
 * Returns whether any is a lower bound.
 */
export async function totalFrequencies(context: Context, partition: number): Promise<boolean> {
  const { exchange, options } = context;
  const shares = await exchange.gather(SHARES, partition);
  const totals = new Map<string, number | undefined>();
  for (const frequencies of shares) {
    for (const [word, df] of frequencies) totals.set(word, (totals.get(word) ?? 0) + df);
  }
  let bounded = new Set<string>();
  if (options.reference !== undefined) {
    const words = [...totals.keys()];
    const reference = await referenceFrequencies(context, options.reference, words);
    for (const [i, word] of words.entries()) totals.set(word, reference.frequencies[i]);
    bounded = reference.bounded;
  }
  const answers = shares.map((frequencies) => {
    const known: Weights = new Map();
    for (const word of frequencies.keys()) {
      const df = totals.get(word);
      if (df !== undefined) known.set(word, df);
    }
    return { known, bounds: [...bounded].filter((word) => known.has(word)) };
  });
  await exchange.shuffle(FREQUENCIES, partition, answers);
  return bounded.size > 0;
}

export async function weighTexts(context: Context, batch: number): Promise<void> {
  const { shards, exchange, options } = context;
  const frequencies: Weights = new Map();
  const bounded = new Set<string>();
  for await (const { known, bounds } of exchange.parts(FREQUENCIES, batch)) {
    for (const [word, df] of known) frequencies.set(word, df);
    for (const word of bounds) bounded.add(word);
  }
  const reference =
    options.reference === undefined ? undefined : await catalogueOf(context).dfSourceNamed(options.reference);
  const documents = reference?.documents ?? corpusSize(await shards.list()).texts;
  const settings = { ...options, idfType: options.idfType ?? reference?.idfType };
  const texts = await exchange.get(TEXTS, { part: batch });
  const names = await documentNames(
    context.documents,
    texts.map(({ documentId }) => documentId),
  );
  const rows = texts.flatMap(({ documentId, part, counts }): KeywordRow[] => {
    const document = textName(names.get(documentId) ?? '', part);
    return keywordsOf(counts, { documents, frequencies }, settings).map((keyword) => ({
      document,
      documentId,
      ...keyword,
      ...(bounded.has(keyword.word) && { lowerBound: true }),
    }));
  });
  await exchange.put(KEYWORDS, rows, { part: batch });
}

export function writeKeywords({ exchange, files }: Context): Promise<ResultFile> {
  return writeResultFile(files, 'keywords.jsonl', exchange.parts(KEYWORDS));
}
