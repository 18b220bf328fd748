import { type BothSides, onBothSides } from '../alignment/bitext.ts';
import type { Links } from '../alignment/links.ts';
import { CODE_MARK } from '../alignment/segment.ts';
import type { Language } from '../languages/language.ts';
import { type CandidatePart, OCCURRENCE_FIELDS } from '../terms/candidate.ts';
import type { Span } from '../text/token.ts';
import { isWord, type Upos, type WordType } from '../text/token.ts';
import type { LinkedSentence } from './projection.ts';
import type { TaggedSide } from './tagged-side.ts';

const CONTENT_TAGS: ReadonlySet<Upos> = new Set(['NOUN', 'PROPN', 'ADJ', 'VERB', 'ADV', 'X']);
/** One of these says about as much as three letters. */
const SYLLABLES = /[\p{sc=Han}\p{sc=Hangul}]/gu;

export interface CandidateOccurrence {
  form: string;
  /** Within its unit. */
  span: Span;
}

/** One language of a shard, with its term candidates. */
export interface AnalysedSide extends TaggedSide {
  /** Per unit. */
  texts: string[];
  candidates: CandidatePart[];
  language: Language;
}

export interface LinkedUnit {
  unit: number;
  sentences: BothSides<LinkedSentence>;
  sourceCandidates: CandidateOccurrence[];
}

/** About how many letters a text would take to spell. */
export function spelledLength(text: string): number {
  return text.replace(SYLLABLES, '...').length;
}

export function isContentWord({ form, upos }: WordType): boolean {
  return CONTENT_TAGS.has(upos) && isWord(form);
}

export function isNoun({ upos }: WordType): boolean {
  return upos === 'NOUN' || upos === 'PROPN';
}

function occurrencesByUnit({ candidates, unitStarts, stream }: AnalysedSide): CandidateOccurrence[][] {
  const unitOfToken = new Uint32Array(stream.tokens.length);
  const byUnit = Array.from({ length: unitStarts.length - 1 }, (_, unit): CandidateOccurrence[] => {
    unitOfToken.fill(unit, unitStarts[unit], unitStarts[unit + 1]);
    return [];
  });
  for (const { forms, frequencies, occurrences } of candidates) {
    let at = 0;
    for (const [i, form] of forms.entries()) {
      for (let n = 0; n < frequencies[i]; n++, at += OCCURRENCE_FIELDS) {
        const unit = unitOfToken[occurrences[at]];
        const from = occurrences[at] - unitStarts[unit];
        byUnit[unit].push({ form, span: { from, to: from + (occurrences[at + 1] >>> 1) } });
      }
    }
  }
  return byUnit;
}

/** Each unit of a shard that has links. Links count the tokens that are not codes. */
export function* linkedUnits(sides: BothSides<AnalysedSide>, links: Links): Generator<LinkedUnit> {
  const occurrences = sides.map(occurrencesByUnit);
  const kinds = sides.map(({ stream, language }) =>
    stream.types.map((type) => ({
      isCode: type.form === CODE_MARK,
      isContent: isContentWord(type) && !language.negators.has(type.form.toLowerCase()),
      isNegator: language.negators.has(type.form.toLowerCase()),
      isNoun: isNoun(type),
      isNominal: isContentWord(type) && type.upos !== 'VERB' && type.upos !== 'ADV',
      isBarrier: !isWord(type.form) && !/^[-/'・]$/.test(type.form),
      length: spelledLength(type.form),
    })),
  );
  for (let unit = 0; unit + 1 < links.starts.length; unit++) {
    if (links.starts[unit] === links.starts[unit + 1]) continue;
    const tokens = sides.map(({ stream, unitStarts }, side) =>
      Array.from(stream.tokens.subarray(unitStarts[unit], unitStarts[unit + 1]), (type) => kinds[side][type]),
    );
    const sentences = onBothSides(
      (side): LinkedSentence => ({
        isContent: tokens[side].map(({ isContent }) => isContent),
        isNoun: tokens[side].map(({ isNoun }) => isNoun),
        isNominal: tokens[side].map(({ isNominal }) => isNominal),
        isNegator: tokens[side].map(({ isNegator }) => isNegator),
        isBarrier: tokens[side].map(({ isBarrier }) => isBarrier),
        lengths: tokens[side].map(({ length }) => length),
        links: tokens[side].map(() => []),
        candidates: occurrences[side][unit].map(({ span }) => span),
      }),
    );
    const [sources, targets] = tokens.map((side) => [...side.keys()].filter((token) => !side[token].isCode));
    for (let link = links.starts[unit]; link < links.starts[unit + 1]; link++) {
      const [source, target] = [sources[links.sources[link]], targets[links.targets[link]]];
      sentences[0].links[source].push(target);
      sentences[1].links[target].push(source);
    }
    yield { unit, sentences, sourceCandidates: occurrences[0][unit] };
  }
}
