import type { BothSides } from '../alignment/bitext.ts';
import type { Links } from '../alignment/links.ts';
import { CODE_MARK } from '../alignment/segment.ts';
import type { Language } from '../languages/language.ts';
import { candidateFinder, type FinderSettings } from '../terms/candidates/finder.ts';
import { describeShard } from '../terms/candidates/shard.ts';
import { isWord, type Upos, type WordType } from '../text/token.ts';
import type { LinkedSentence, TokenKind } from './projection.ts';
import type { TaggedSide } from './tagged-side.ts';

const CONTENT_TAGS: ReadonlySet<Upos> = new Set(['NOUN', 'PROPN', 'ADJ', 'VERB', 'ADV', 'X']);
/** One of these says about as much as three letters. */
const SYLLABLES = /[\p{sc=Han}\p{sc=Hangul}]/gu;

/** One language of a shard, with all that pairing asks of it. */
export interface AnalysedSide extends TaggedSide {
  /** Per unit. */
  texts: string[];
  /** What makes a candidate on this side. */
  settings: FinderSettings;
  language: Language;
}

export interface LinkedUnit {
  unit: number;
  sentences: BothSides<LinkedSentence>;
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

function kindOf(type: WordType, { negators }: Language): TokenKind {
  const isContent = isContentWord(type);
  const isNegator = negators.has(type.form.toLowerCase());
  return {
    isContent: isContent && !isNegator,
    isNegator,
    isNoun: isNoun(type),
    isNominal: isContent && type.upos !== 'VERB' && type.upos !== 'ADV',
    isBarrier: !isWord(type.form) && !/^[-/'・]$/.test(type.form),
    length: spelledLength(type.form),
  };
}

const UNLINKED: readonly number[] = [];

/** Gives a side's units, which must be asked for in order, and the places in each of the tokens that are not codes. */
function unitReader({ stream, unitStarts, language, settings }: AnalysedSide) {
  const { types, tokens, sentenceStarts } = stream;
  const kinds = types.map((type) => kindOf(type, language));
  const isCode = types.map(({ form }) => form === CODE_MARK);
  const findCandidates = candidateFinder(describeShard(stream, language), settings);
  let next = 0;
  return (unit: number): { sentence: LinkedSentence; places: number[] } => {
    const [first, end] = [unitStarts[unit], unitStarts[unit + 1]];
    const sentence: LinkedSentence = { tokens: [], links: [], candidates: [] };
    const places: number[] = [];
    for (let token = first; token < end; token++) {
      sentence.tokens.push(kinds[tokens[token]]);
      sentence.links.push(UNLINKED);
      if (!isCode[tokens[token]]) places.push(token - first);
    }
    for (; sentenceStarts[next] < end; next++) {
      if (sentenceStarts[next] < first) continue;
      for (const { from, to } of findCandidates(next))
        sentence.candidates.push({ from: from - first, to: to - first });
    }
    return { sentence, places };
  };
}

function addLink({ links }: LinkedSentence, token: number, other: number): void {
  links[token] = links[token] === UNLINKED ? [other] : [...links[token], other];
}

/** Each unit of a shard that has links. Links count the tokens that are not codes. */
export function* linkedUnits(sides: BothSides<AnalysedSide>, links: Links): Generator<LinkedUnit> {
  const [readSource, readTarget] = sides.map(unitReader);
  for (let unit = 0; unit + 1 < links.starts.length; unit++) {
    if (links.starts[unit] === links.starts[unit + 1]) continue;
    const source = readSource(unit);
    const target = readTarget(unit);
    for (let link = links.starts[unit]; link < links.starts[unit + 1]; link++) {
      const word = source.places[links.sources[link]];
      const translation = target.places[links.targets[link]];
      addLink(source.sentence, word, translation);
      addLink(target.sentence, translation, word);
    }
    yield { unit, sentences: [source.sentence, target.sentence] };
  }
}
