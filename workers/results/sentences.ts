import type { Language } from '../../core/languages/language.ts';
import { languageOf } from '../../core/languages/registry.ts';
import {
  byQuality,
  contextAt,
  contextQuality,
  definitionAt,
  type PlacedSentence,
  sentenceOf,
  type TermContext,
} from '../../core/terms/contexts.ts';
import { type Definiendum, definiendumOf } from '../../core/terms/defining-sentences.ts';
import {
  segmentOfSentence,
  sentenceAt,
  sentenceOfToken,
  type TokenStream,
} from '../../core/text/token-stream.ts';
import type { Storage } from '../../storage/storage.ts';
import type { StoredTerm } from '../../storage/terms.ts';

export interface TermSentences {
  context: string;
  /** A sentence that defines the term, and its document's name. */
  suggestedDefinition?: string;
  suggestionSource?: string;
}

function better(context: TermContext | undefined, rival: TermContext | undefined): TermContext | undefined {
  return context && (!rival || byQuality(context, rival) <= 0) ? context : rival;
}

type ReadSentence = PlacedSentence & { defines: Definiendum };

/** Gives the sentence around a token. Terms share their sentences, so each is read once. */
function sentenceReader(stream: TokenStream, language: Language): (token: number) => ReadSentence {
  const known = new Map<number, ReadSentence>();
  return (token) => {
    const index = sentenceOfToken(stream, token);
    let sentence = known.get(index);
    if (!sentence) {
      const tokens = sentenceAt(stream, index);
      const { documentId } = stream.segments[segmentOfSentence(stream, index)];
      const firstToken = stream.sentenceStarts[index];
      sentence = { documentId, firstToken, tokens, defines: definiendumOf(tokens, language) };
      known.set(index, sentence);
    }
    return sentence;
  };
}

/** The sentences that best show and define each term. Each shard is read once. */
export async function bestSentences(
  { corpus, documents, shards }: Storage,
  terms: Pick<StoredTerm, 'examples'>[],
): Promise<TermSentences[]> {
  const language = languageOf((await corpus.get()).language ?? '');
  const byShard = new Map<number, [term: number, token: number, extent: number][]>();
  for (const [term, { examples }] of terms.entries()) {
    for (let i = 0; i < examples.length; i += 3) {
      if (!byShard.has(examples[i])) byShard.set(examples[i], []);
      byShard.get(examples[i])?.push([term, examples[i + 1], examples[i + 2]]);
    }
  }
  const best: (TermContext | undefined)[] = terms.map(() => undefined);
  const defining = [...best];
  for (const [shard, examples] of byShard) {
    const sentenceAround = sentenceReader(await shards.stream(shard), language);
    for (const [term, token, extent] of examples) {
      const sentence = sentenceAround(token);
      const from = token - sentence.firstToken;
      const quality = contextQuality(sentence.tokens, from, from + (extent >>> 1));
      if (quality >= (best[term]?.quality ?? -Infinity))
        best[term] = better(contextAt(sentence, token, extent), best[term]);
      defining[term] = better(definitionAt(sentence, token, extent, sentence.defines), defining[term]);
    }
  }
  const sources = await documents.byIds([...new Set(defining.flatMap((each) => each?.documentId ?? []))]);
  const names = new Map(sources.map(({ id, name }) => [id, name]));
  return best.map((context, term) => {
    const definition = defining[term];
    return {
      context: context ? sentenceOf(context) : '',
      suggestedDefinition: definition && sentenceOf(definition),
      suggestionSource: definition && names.get(definition.documentId),
    };
  });
}
