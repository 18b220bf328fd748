import type { Pattern } from '../../patterns/pattern.ts';
import { primaryLanguage } from '../../text/language-code.ts';
import { type ShardIdentity, segmentEnd, type TokenStream } from '../../text/token-stream.ts';

import { type CandidatePart, OCCURRENCE_FIELDS } from '../candidate.ts';
import { grammarOf } from '../grammar.ts';

import { routingHash } from '../variants/keys.ts';
import { acronymDefinitions } from './definitions.ts';
import { SKETCH_SIZE } from './neighbour-sketch.ts';
import { type SentenceKind, sentenceKinds } from './sentence-kind.ts';
import { describeShard, type Shard } from './shard.ts';
import { grammarSpans, knownSpans, patternSpans, spansOf } from './spans.ts';
import { allowedBySyntax, interruptedPhrases } from './syntax.ts';
import { type Occurrence, Tally } from './tally.ts';
import { BIT, traitsOf } from './traits.ts';
import { WordCounter } from './vocabulary.ts';

export interface CandidateSettings {
  language: string;
  /** Terms that are candidates wherever they occur, whatever their tags. */
  known?: readonly string[];
  /** What is a candidate, in place of the language's grammar. */
  pattern?: Pattern;
}

/** Finds a shard's candidates, and deals them and its word counts out to the partitions. */
export function collectCandidates(
  stream: TokenStream,
  identity: ShardIdentity,
  settings: CandidateSettings,
  partitions: number,
): CandidatePart[] {
  const shard = describeShard(stream, grammarOf(primaryLanguage(settings.language)));
  const finders = [
    settings.pattern ? patternSpans(shard, settings.pattern) : allowedBySyntax(shard, grammarSpans(shard)),
  ];
  if (settings.known?.length) finders.push(knownSpans(shard, settings.known));
  const kindOf = sentenceKinds(shard);
  const tally = new Tally(shard);
  const definitions: [number, string][] = [];
  const words = new WordCounter(shard);

  for (const [text, { firstSentence }] of stream.segments.entries()) {
    for (let sentence = firstSentence; sentence < segmentEnd(stream, text); sentence++) {
      const kind = kindOf(sentence);
      words.add(kind);
      const spans = spansOf(finders, sentence);
      let reach = 0;
      const forms = spans.map(([from, to]) => {
        const occurrence = occurrenceAt(shard, kind, text, from, to);
        if (to > reach) occurrence.traits |= BIT.maximal;
        reach = Math.max(reach, to);
        return tally.add(occurrence);
      });
      for (const [span, acronym] of acronymDefinitions(stream, kind, spans))
        definitions.push([forms[span], acronym]);
      for (const positions of settings.pattern ? [] : interruptedPhrases(shard, sentence)) {
        tally.add({
          ...occurrenceAt(shard, kind, text, positions[0], positions[positions.length - 1] + 1),
          positions,
        });
      }
    }
  }

  const vocabularies = words.tables(partitions);
  return deal(shard, tally, definitions, partitions).map((columns, partition) => ({
    language: shard.grammar.language,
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
    left: from > kind.start ? hashes[stream.tokens[from - 1]] : 0,
    right: to < kind.end ? hashes[stream.tokens[to]] : 0,
  };
}

type Columns = Pick<
  CandidatePart,
  'forms' | 'frequencies' | 'occurrences' | 'neighbours' | 'readings' | 'readingCounts' | 'definitions'
>;

function deal(shard: Shard, tally: Tally, definitions: [number, string][], partitions: number): Columns[] {
  const shares = Array.from({ length: partitions }, () => ({
    forms: [] as Tally['forms'],
    readings: [] as Tally['readings'],
    definitions: [] as [number, string][],
  }));
  const homes = tally.forms.map(({ form }) => shares[routingHash(form, shard.grammar) % partitions]);
  const places = tally.forms.map((form, number) => homes[number].forms.push(form) - 1);
  for (const reading of tally.readings) homes[reading.form].readings.push(reading);
  for (const [form, acronym] of definitions) homes[form].definitions.push([places[form], acronym]);

  return shares.map(({ forms, readings, definitions }) => {
    const occurrences = new Uint32Array(forms.reduce((sum, form) => sum + form.occurrences.length, 0));
    const neighbours = new Uint32Array(forms.length * 2 * SKETCH_SIZE);
    let filled = 0;
    for (const [i, form] of forms.entries()) {
      occurrences.set(form.occurrences, filled);
      filled += form.occurrences.length;
      neighbours.set(form.neighbours, i * 2 * SKETCH_SIZE);
    }
    return {
      forms: forms.map(({ form }) => form),
      frequencies: Uint32Array.from(forms.map((form) => form.occurrences.length / OCCURRENCE_FIELDS)),
      occurrences,
      neighbours,
      readings: readings.map(({ reading }) => reading),
      readingCounts: Uint32Array.from(
        readings.flatMap(({ form, frequency, caseShown }) => [places[form], frequency, caseShown]),
      ),
      definitions,
    };
  });
}
