import { languageOf } from '../../languages/registry.ts';
import { type ShardIdentity, segmentEnd, type TokenStream } from '../../text/token-stream.ts';
import { definiendaIn } from '../defining-sentences.ts';
import { acronymDefinitions, glossedCompound } from './definitions.ts';
import { candidateFinder, type FinderSettings } from './finder.ts';
import { OccurrenceRecorder } from './occurrences.ts';
import type { CandidatePart } from './part.ts';
import { partitionReadings } from './partition.ts';
import { sentenceKinds } from './sentence-kind.ts';
import { describeShard } from './shard.ts';
import { interruptedPhrases } from './syntax.ts';
import { BIT } from './traits.ts';
import { WordCounter } from './vocabulary.ts';

export interface CandidateSettings extends FinderSettings {
  language: string;
}

/** Finds a shard's candidates, and splits them and its word counts among the partitions. */
export function collectCandidates(
  stream: TokenStream,
  identity: ShardIdentity,
  settings: CandidateSettings,
  partitions: number,
): CandidatePart[] {
  const shard = describeShard(stream, languageOf(settings.language));
  const findCandidates = candidateFinder(shard, settings);
  const kindOf = sentenceKinds(shard);
  const definiendumOf = definiendaIn(stream, shard.spaces, shard.language);
  const recorder = new OccurrenceRecorder(shard);
  const words = new WordCounter(shard);

  function collect(sentence: number, text: number): void {
    const kind = kindOf(sentence);
    words.add(kind);
    recorder.enter(kind, sentence, text);
    const spans = findCandidates(sentence);
    const defines = definiendumOf(sentence, spans);
    let reach = 0;
    const readings = spans.map(({ from, to }) => {
      const isDefined = defines?.(from - kind.start, to - kind.start);
      const traits = (to > reach ? BIT.maximal : 0) | (isDefined ? BIT.defined : 0);
      reach = Math.max(reach, to);
      return recorder.add(from, to, traits);
    });
    for (const [span, acronym] of kind.hasBracket ? acronymDefinitions(stream, kind, spans) : []) {
      recorder.definitions.push([readings[span], acronym]);
      const compound = settings.pattern ? undefined : glossedCompound(shard, kind, spans[span]);
      if (compound)
        recorder.definitions.push([
          recorder.addInterrupted(compound.positions),
          `${acronym} ${compound.head}`,
        ]);
    }
    if (!settings.pattern)
      for (const positions of interruptedPhrases(shard, sentence)) recorder.addInterrupted(positions);
  }
  for (const [text, { firstSentence }] of stream.segments.entries()) {
    for (let sentence = firstSentence; sentence < segmentEnd(stream, text); sentence++)
      collect(sentence, text);
  }

  const vocabularies = words.split(partitions);
  const { id: shardId, splitText } = identity;
  return partitionReadings(shard, recorder, partitions).map(({ readings, occurrences, definitions }, i) => {
    const { words, wordCounts } = vocabularies[i];
    const share = { shardId, splitText, texts: stream.segments.length, occurrences, definitions, wordCounts };
    return { language: shard.language.code, readings, words, shares: [share] };
  });
}
