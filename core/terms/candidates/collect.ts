import { languageOf } from '../../languages/registry.ts';
import type { Pattern } from '../../patterns/pattern.ts';
import { type ShardIdentity, segmentEnd, sentenceAt, type TokenStream } from '../../text/token-stream.ts';
import type { CandidatePart } from '../candidate.ts';
import { definiendumOf } from '../defining-sentences.ts';
import { acronymDefinitions, glossedCompound } from './definitions.ts';
import { sketchBit } from './neighbour-sketch.ts';
import { type Occurrence, OccurrenceCounter } from './occurrences.ts';
import { partitionForms } from './partition.ts';
import { type SentenceKind, sentenceKinds } from './sentence-kind.ts';
import { describeShard, type Shard } from './shard.ts';
import { grammarSpans, knownSpans, outsideApparatus, patternSpans, spansOf } from './spans.ts';
import { allowedBySyntax, interruptedPhrases } from './syntax.ts';
import { BIT, traitsOf } from './traits.ts';
import { WordCounter } from './vocabulary.ts';

export interface CandidateSettings {
  language: string;
  /** Terms that are candidates wherever they occur, whatever their tags. */
  known?: readonly string[];
  /** What is a candidate, in place of the language's grammar. */
  pattern?: Pattern;
}

/** Finds a shard's candidates, and splits them and its word counts among the partitions. */
export function collectCandidates(
  stream: TokenStream,
  identity: ShardIdentity,
  settings: CandidateSettings,
  partitions: number,
): CandidatePart[] {
  const shard = describeShard(stream, languageOf(settings.language));
  const finders = [
    settings.pattern
      ? patternSpans(shard, settings.pattern)
      : outsideApparatus(shard, allowedBySyntax(shard, grammarSpans(shard))),
  ];
  if (settings.known?.length) finders.push(knownSpans(shard, settings.known));
  const kindOf = sentenceKinds(shard);
  const counter = new OccurrenceCounter(shard);
  const definitions: [number, string][] = [];
  const words = new WordCounter(shard);

  for (const [text, { firstSentence }] of stream.segments.entries()) {
    for (let sentence = firstSentence; sentence < segmentEnd(stream, text); sentence++) {
      const kind = kindOf(sentence);
      words.add(kind);
      const spans = spansOf(finders, sentence);
      const defines = definiendumOf(sentenceAt(stream, sentence), shard.language);
      let reach = 0;
      const forms = spans.map(({ from, to }) => {
        const occurrence = occurrenceAt(shard, kind, text, from, to);
        if (to > reach) occurrence.traits |= BIT.maximal;
        if (defines(from - kind.start, to - kind.start)) occurrence.traits |= BIT.defined;
        reach = Math.max(reach, to);
        return counter.add(occurrence);
      });
      const addInterrupted = (positions: number[]): number =>
        counter.add({
          ...occurrenceAt(shard, kind, text, positions[0], positions[positions.length - 1] + 1),
          positions,
        });
      for (const [span, acronym] of acronymDefinitions(stream, kind, spans)) {
        definitions.push([forms[span], acronym]);
        const compound = settings.pattern ? undefined : glossedCompound(shard, kind, spans[span]);
        if (compound) definitions.push([addInterrupted(compound.positions), `${acronym} ${compound.head}`]);
      }
      if (!settings.pattern) interruptedPhrases(shard, sentence).forEach(addInterrupted);
    }
  }

  const vocabularies = words.tables(partitions);
  return partitionForms(counter, definitions, shard.language, partitions).map((columns, partition) => ({
    language: shard.language.code,
    shardId: identity.id,
    splitText: identity.splitText,
    texts: stream.segments.length,
    ...columns,
    vocabulary: vocabularies[partition],
  }));
}

function occurrenceAt(shard: Shard, kind: SentenceKind, text: number, from: number, to: number): Occurrence {
  const { hashes, stream } = shard;
  return {
    from,
    to,
    positions: undefined,
    text,
    traits: traitsOf(shard, kind, from, to),
    left: from > kind.start ? sketchBit(hashes[stream.tokens[from - 1]]) : 0,
    right: to < kind.end ? sketchBit(hashes[stream.tokens[to]]) : 0,
  };
}
