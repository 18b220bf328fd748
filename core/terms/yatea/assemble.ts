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
import {
  type CandidateWord,
  discriminatingWeight,
  joinWords,
  type Occurrence,
  type TermCandidate,
} from './candidate.ts';

/** An occurrence of a ranked term, at tokens `from` up to `to` of a stream. */
export interface TermMention {
  /** The lower-cased variant. It skips some of the tokens where a coordination interrupts it. */
  form: string;
  rank: number;
  weights: Record<string, number>;
  from: number;
  to: number;
  isMaximal: boolean;
}

interface Draft {
  words: CandidateWord[];
  tokens: Sentence;
  bracketing: Bracketing;
  parts?: { head: Draft; modifier: Draft };
  /** The ranked term that it is a form of, unless it is only a part of others. */
  term?: TermMention;
  /** Document, sentence, start, end and maximal, for each occurrence. */
  places: number[];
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
}

const PLACE_FIELDS = 5;

function positionsOf({ form, from, to }: TermMention, tokens: Sentence, first: number): number[] {
  const all = Array.from({ length: to - from }, (_, i) => from - first + i);
  let rest = form;
  const spelling = all.filter((position) => {
    const word = tokens[position].form.toLowerCase();
    if (!rest.startsWith(word)) return false;
    rest = rest.slice(word.length).trimStart();
    return true;
  });
  return rest === '' ? spelling : all;
}

function occurrencesOf({ places }: Draft): Occurrence[] {
  return Array.from({ length: places.length / PLACE_FIELDS }, (_, i) => {
    const [document, sentence, start, end, maximal] = places.slice(i * PLACE_FIELDS, (i + 1) * PLACE_FIELDS);
    return { document, sentence, start, end, isMaximal: maximal === 1 };
  }).sort((a, b) => a.document - b.document || a.sentence - b.sentence || a.start - b.start);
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
 * part of those, so that every id resolves.
 */
export class CandidateAssembler {
  readonly #language: string;
  readonly #attested: AttestedPhrases;
  readonly #drafts = new Map<string, Draft>();
  /** A long text is spread over several streams. */
  readonly #texts = new Map<string, { document: number; sentences: number }>();

  constructor(language: string, attested: AttestedPhrases) {
    this.#language = language;
    this.#attested = attested;
  }

  /** Give every stream of the corpus, in reading order. */
  add(stream: TokenStream, mentions: readonly TermMention[]): void {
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
        context = { tokens, document, sentence: sentence + shift, starts, hasSyntax, counted: new Set() };
        [first, end] = [stream.sentenceStarts[sentence], stream.sentenceStarts[sentence + 1]];
      }
      const draft = this.#count(context, positionsOf(mention, context.tokens, first), mention.isMaximal);
      draft.term ??= mention;
    }
  }

  /** In the order of the ranking, and then those that are only parts. */
  *candidates(): Generator<TermCandidate> {
    const rankOf = (draft: Draft): number => draft.term?.rank ?? Number.MAX_SAFE_INTEGER;
    const drafts = [...this.#drafts.values()].sort(
      (a, b) => rankOf(a) - rankOf(b) || b.places.length - a.places.length,
    );
    for (const [i, draft] of drafts.entries()) draft.id = `term${i}`;
    const total = drafts.reduce((sum, draft) => sum + draft.places.length / PLACE_FIELDS, 0);
    const corpus = { meanFrequency: total / drafts.length, documents: this.#texts.size };

    for (const draft of drafts) {
      const { id, words, tokens, term } = draft;
      const occurrences = occurrencesOf(draft);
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
    draft.places.push(document, sentence, starts[positions[0]], end, Number(isMaximal));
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
      places: [],
      id: '',
    };
    this.#drafts.set(key, draft);
    return draft;
  }
}
