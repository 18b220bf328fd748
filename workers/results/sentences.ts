import { languageOf } from '../../core/languages/registry.ts';
import {
  byQuality,
  contextAt,
  definitionAt,
  sentenceOf,
  type TermContext,
} from '../../core/terms/contexts.ts';
import { segmentOfSentence, sentenceAt, sentenceOfToken } from '../../core/text/token-stream.ts';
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
    const stream = await shards.stream(shard);
    for (const [term, token, extent] of examples) {
      const sentence = sentenceOfToken(stream, token);
      const { documentId } = stream.segments[segmentOfSentence(stream, sentence)];
      const placed = {
        documentId,
        firstToken: stream.sentenceStarts[sentence],
        tokens: sentenceAt(stream, sentence),
      };
      best[term] = better(contextAt(placed, token, extent), best[term]);
      defining[term] = better(definitionAt(placed, token, extent, language), defining[term]);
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
