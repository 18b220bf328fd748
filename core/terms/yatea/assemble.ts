import type { Sentence } from '../../text/token.ts';
import {
  segmentEnd,
  segmentOfSentence,
  sentenceAt,
  sentenceOfToken,
  type TokenStream,
} from '../../text/token-stream.ts';
import { headAndModifier } from '../../treebanks/phrases/head-and-modifier.ts';
import { type Bracketing, bracket } from '../bracketing/bracket.ts';
import type { AttestedPhrases } from '../bracketing/evidence.ts';
import { type CandidateWord, discriminatingWeight, joinWords, type TermCandidate } from './candidate.ts';
import { positionsOf, type TermMention } from './mentions.ts';
import { occurrencesBySerial } from './places.ts';

interface Draft {
  words: CandidateWord[];
  tokens: Sentence;
  bracketing: Bracketing;
  parts?: { head: Draft; modifier: Draft };
  /** The ranked term that it is a form of, unless it is only a part of others. */
  term?: TermMention;
  /** Its place among the drafts, in the order they were met. */
  serial: number;
  frequency: number;
  id: string;
}

/** A sentence, where it stands, and where each of its tokens begins when all have one space between them. */
interface Context {
  tokens: Sentence;
  document: number;
  sentence: number;
  starts: number[];
  hasSyntax: boolean;
  counted: Set<string>;
  /** Where the stream's occurrences gather. */
  places: number[];
}

function analysisOf({ tokens, bracketing, parts }: Draft): Pick<TermCandidate, 'analysis' | 'anchors'> {
  if (!parts || !bracketing.parts) return { anchors: [] };
  const { head, modifier } = bracketing.parts;
  const links = tokens.slice(Math.min(head.to, modifier.to), Math.max(head.from, modifier.from));
  const firstArticle = links.findLastIndex((token) => token.upos !== 'DET') + 1;
  const textOf = (words: Sentence): string | undefined => joinWords(words, 'form') || undefined;
  return {
    analysis: {
      head: parts.head.id,
      modifier: parts.modifier.id,
      position: modifier.from < head.from ? 'before' : 'after',
      preposition: textOf(links.slice(0, firstArticle)),
      determiner: textOf(links.slice(firstArticle)),
    },
    anchors: bracketing.anchors.map(({ from, origin }) => {
      const { id, words } = from === head.from ? parts.head : parts.modifier;
      return { id, form: joinWords(words, 'form'), origin: origin === 'corpus' ? 'endogenous' : origin };
    }),
  };
}

/**
 * Turns ranked terms into YaTeA's candidates: one for each way a term is written and tagged, and one for each
 * part of those, so that every id resolves. It only counts their occurrences: the caller keeps them.
 */
export class CandidateAssembler {
  readonly #language: string;
  readonly #attested: AttestedPhrases;
  readonly #drafts = new Map<string, Draft>();
  readonly #bySerial: Draft[] = [];
  #occurrences = 0;
  /** A long text is spread over several streams. */
  readonly #texts = new Map<string, { document: number; sentences: number }>();

  constructor(language: string, attested: AttestedPhrases) {
    this.#language = language;
    this.#attested = attested;
  }

  /** Give every stream of the corpus, in reading order. Returns its occurrences, as places. */
  add(stream: TokenStream, mentions: readonly TermMention[]): number[] {
    const places: number[] = [];
    const origins = stream.segments.map(({ documentId, part, firstSentence }, segment) => {
      const key = `${documentId} ${part}`;
      const { document, sentences } = this.#texts.get(key) ?? { document: this.#texts.size, sentences: 0 };
      this.#texts.set(key, { document, sentences: sentences + segmentEnd(stream, segment) - firstSentence });
      return { document, shift: sentences - firstSentence };
    });
    let context: Context | undefined;
    let [first, end] = [0, 0];
    // Only a term's own mention knows whether it is maximal, so it comes before any that holds it.
    for (const mention of mentions.toSorted((a, b) => a.to - b.to || b.from - a.from || a.rank - b.rank)) {
      if (!context || mention.to > end) {
        const sentence = sentenceOfToken(stream, mention.from);
        const { document, shift } = origins[segmentOfSentence(stream, sentence)];
        const tokens = sentenceAt(stream, sentence);
        const starts = [0];
        for (const [i, { form }] of tokens.entries()) starts.push(starts[i] + [...form].length + 1);
        const hasSyntax = tokens.some((token) => token.head > 0);
        context = {
          tokens,
          document,
          sentence: sentence + shift,
          starts,
          hasSyntax,
          counted: new Set(),
          places,
        };
        [first, end] = [stream.sentenceStarts[sentence], stream.sentenceStarts[sentence + 1]];
      }
      const draft = this.#count(context, positionsOf(mention, context.tokens, first), mention.isMaximal);
      draft.term ??= mention;
    }
    return places;
  }

  /**
   * Once all streams are added: the candidates' serials, in batches of about `size` occurrences. They are in the order of
   * the ranking, and then come those that are only parts.
   */
  batches(size: number): number[][] {
    const rankOf = (draft: Draft): number => draft.term?.rank ?? Number.MAX_SAFE_INTEGER;
    const drafts = this.#bySerial.toSorted((a, b) => rankOf(a) - rankOf(b) || b.frequency - a.frequency);
    const batches: number[][] = [];
    let room = 0;
    for (const [i, draft] of drafts.entries()) {
      draft.id = `term${i}`;
      if (draft.frequency > room) {
        batches.push([]);
        room = size;
      }
      batches[batches.length - 1].push(draft.serial);
      room -= draft.frequency;
    }
    return batches;
  }

  /** One batch's candidates, given all their places. */
  *candidates(batch: readonly number[], places: ArrayLike<number>): Generator<TermCandidate> {
    const corpus = { meanFrequency: this.#occurrences / this.#drafts.size, documents: this.#texts.size };
    const bySerial = occurrencesBySerial(places);
    for (const serial of batch) {
      const draft = this.#bySerial[serial];
      const { id, words, tokens, term } = draft;
      const occurrences = bySerial.get(serial) ?? [];
      const documents = new Set(occurrences.map(({ document }) => document)).size;
      const weight = discriminatingWeight({ frequency: occurrences.length, documents }, corpus);
      let head = draft;
      while (head.parts) head = head.parts.head;
      yield {
        id,
        form: joinWords(words, 'form'),
        lemma: joinWords(words, 'lemma'),
        category: words.map(({ tag, lemma }, i) => (tokens[i].upos === 'ADP' ? lemma : tag)).join(' '),
        words,
        head: head.id,
        ...analysisOf(draft),
        frequency: occurrences.length,
        occurrences,
        isTerm: term !== undefined,
        reliability: draft.bracketing.reliability,
        weights: new Map([['DDW', Number(weight.toPrecision(15))], ...Object.entries(term?.weights ?? {})]),
      };
    }
  }

  /** Counts an occurrence of the words at `positions`, and of their parts. */
  #count(context: Context, positions: number[], isMaximal: boolean): Draft {
    const draft = this.#draftOf(context, positions);
    const place = positions.join();
    if (context.counted.has(place)) return draft;
    context.counted.add(place);
    const { document, sentence, starts } = context;
    const end = starts[positions[positions.length - 1] + 1] - 1;
    draft.frequency++;
    this.#occurrences++;
    context.places.push(draft.serial, document, sentence, starts[positions[0]], end, Number(isMaximal));
    const { parts } = draft.bracketing;
    if (parts) {
      const part = ({ from, to }: Bracketing): Draft =>
        this.#count(context, positions.slice(from, to), false);
      draft.parts = { head: part(parts.head), modifier: part(parts.modifier) };
    }
    return draft;
  }

  #draftOf(context: Context, positions: number[]): Draft {
    const tokens = positions.map((position) => context.tokens[position]);
    const key = tokens.map(({ form, tag, upos, lemma }) => `${form}\t${tag || upos}\t${lemma}`).join('\n');
    const known = this.#drafts.get(key);
    if (known) return known;

    const evidence = this.#attested.evidenceFor(tokens);
    const [first] = positions;
    if (context.hasSyntax && positions.every((position, i) => position === first + i)) {
      const phrase = tokens.map((token) => ({ ...token, head: token.head - first }));
      evidence.syntax = (span) => headAndModifier(phrase, span);
    }
    const words = tokens.map(({ form, tag, upos, lemma }) => ({ form, tag: tag || upos, lemma }));
    const draft = {
      words,
      tokens,
      bracketing: bracket(tokens, this.#language, evidence),
      serial: this.#bySerial.length,
      frequency: 0,
      id: '',
    };
    this.#drafts.set(key, draft);
    this.#bySerial.push(draft);
    return draft;
  }
}
