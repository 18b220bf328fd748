import type { Language } from '../../core/languages/language.ts';
import { languageOf } from '../../core/languages/registry.ts';
import {
  contextAt,
  contextQuality,
  definitionAt,
  type PlacedSentence,
  sentenceOf,
} from '../../core/terms/contexts.ts';
import { type Definiendum, definiendumOf } from '../../core/terms/defining-sentences.ts';
import { compareText } from '../../core/text/compare.ts';
import { segmentOfSentence, sentenceOfToken, type TokenStream } from '../../core/text/token-stream.ts';
import { documentNames } from '../../storage/corpora.ts';
import { JsonSpill, NumberSpill } from '../../storage/folder/spill.ts';
import type { Storage } from '../../storage/storage.ts';

export interface TermSentences {
  context: string;
  /** A sentence that defines the term, and its document's name. */
  suggestedDefinition?: string;
  suggestionSource?: string;
}

/** A sentence for the term of that number. One that defines it names its document. */
type Offer = [term: number, quality: number, sentence: string, documentId?: number];

/** Of documents that have the same sentence, the first is named, whichever shard was read first. */
function bestFirst([, quality, sentence, documentId = 0]: Offer, rival: Offer): number {
  return rival[1] - quality || compareText(sentence, rival[2]) || documentId - (rival[3] ?? 0);
}

type ReadSentence = PlacedSentence & { defines: Definiendum };

/** Gives the sentence around a token. Terms share their sentences, so each is read once. */
function sentenceReader(stream: TokenStream, language: Language): (token: number) => ReadSentence {
  const known = new Map<number, ReadSentence>();
  return (token) => {
    const index = sentenceOfToken(stream, token);
    let sentence = known.get(index);
    if (!sentence) {
      const { documentId } = stream.segments[segmentOfSentence(stream, index)];
      const firstToken = stream.sentenceStarts[index];
      // Lighter than `sentenceAt`, since a long export reads most of a corpus's sentences.
      const tokens: PlacedSentence['tokens'] = [];
      for (let i = firstToken; i < stream.sentenceStarts[index + 1]; i++) {
        const { form, upos } = stream.types[stream.tokens[i]];
        tokens.push({ form, upos, start: stream.starts[i] });
      }
      sentence = { documentId, firstToken, tokens, defines: definiendumOf(tokens, language) };
      known.set(index, sentence);
    }
    return sentence;
  };
}

/**
 * Finds the sentences that best show and define each of any number of terms. Each shard is read once, and what does not
 * fit in memory waits in temporary files until it is closed.
 */
export class SentenceFinder {
  readonly #batchSize: number;
  /** By shard: term, token and extent. */
  readonly #examples: NumberSpill;
  readonly #shardIds = new Set<number>();
  /** By batch. */
  readonly #offers: JsonSpill<Offer>;
  #terms = 0;
  #names = new Map<number, string>();

  /** It holds the sentences of about one batch of terms at a time. */
  constructor(batchSize: number) {
    this.#batchSize = batchSize;
    this.#examples = new NumberSpill(50 * batchSize);
    this.#offers = new JsonSpill(2 * batchSize);
  }

  /** Takes the `examples` of the next term. */
  add(examples: readonly number[]): void {
    for (let at = 0; at < examples.length; at += 3) {
      this.#shardIds.add(examples[at]);
      this.#examples.add(examples[at], [this.#terms, examples[at + 1], examples[at + 2]]);
    }
    this.#terms++;
  }

  /** Call it once all terms have been added. */
  async search({ corpus, documents, shards }: Storage): Promise<void> {
    const language = languageOf((await corpus.get()).language ?? '');
    const qualities = new Float64Array(this.#terms).fill(-Infinity);
    const sources = new Set<number>();
    for (const shardId of this.#shardIds) {
      const sentenceAround = sentenceReader(await shards.stream(shardId), language);
      const examples = this.#examples.get(shardId);
      for (let at = 0; at < examples.length; at += 3) {
        const [term, token, extent] = [examples[at], examples[at + 1], examples[at + 2]];
        const sentence = sentenceAround(token);
        const from = token - sentence.firstToken;
        const quality = contextQuality(sentence.tokens, from, from + (extent >>> 1));
        if (quality >= qualities[term]) {
          qualities[term] = quality;
          this.#offer([term, quality, sentenceOf(contextAt(sentence, token, extent))]);
        }
        const definition = definitionAt(sentence, token, extent, sentence.defines);
        if (!definition) continue;
        sources.add(definition.documentId);
        this.#offer([term, quality, sentenceOf(definition), definition.documentId]);
      }
    }
    this.#names = await documentNames(documents, [...sources]);
  }

  /** For each term of a batch in turn. */
  found(batch: number): TermSentences[] {
    const first = batch * this.#batchSize;
    const best = new Array<Offer | undefined>(Math.min(this.#batchSize, this.#terms - first)).fill(undefined);
    const defining = [...best];
    for (const offer of this.#offers.get(batch)) {
      const chosen = offer.length > 3 ? defining : best;
      const rival = chosen[offer[0] - first];
      if (!rival || bestFirst(offer, rival) < 0) chosen[offer[0] - first] = offer;
    }
    return best.map((context, i) => ({
      context: context?.[2] ?? '',
      suggestedDefinition: defining[i]?.[2],
      suggestionSource: this.#names.get(defining[i]?.[3] ?? -1),
    }));
  }

  close(): void {
    this.#examples.close();
    this.#offers.close();
  }

  #offer(offer: Offer): void {
    this.#offers.add(Math.floor(offer[0] / this.#batchSize), [offer]);
  }
}
