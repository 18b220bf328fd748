import { StringNumbering } from '../../core/collections/string-numbering.ts';
import { TagMapper } from '../../core/tagsets/universal-tags.ts';
import { sentencesOf } from '../../core/text/tagged-columns.ts';
import type { Sentence, WordType } from '../../core/text/token.ts';
import { readLineRuns } from '../io/text/decode.ts';
import { normaliseTaggedLine, UNKNOWN_TAGSET } from '../tagging/lines.ts';
import { parseTreeTaggerLine, tagsOfLines } from '../tagging/treetagger.ts';
import type { DocumentReader, Passage, ReadOptions } from './passage.ts';

const SAMPLE_LINES = 5000;

/** A file that never ends a sentence is cut at this length. */
const MAX_SENTENCE_TOKENS = 1000;

/** Most lines repeat an earlier one, and are not parsed again. */
const LINES_REMEMBERED = 100_000;

// The format keeps no spacing. These restore the likely one, so that "l'énergie" reads as it was written.
const JOINS_PREVIOUS = /^([,.)\]]|['’](s|re|ve|ll|d|m)|n['’]t)$/i;
const JOINS_NEXT = /^([([]|([cdjlmnst]|\p{L}*qu|\p{L}*ll|un)['’])$/iu;

/** A token a line, as TreeTagger and most other taggers can write it, in any known tagset. */
export const readTreeTaggerDocument: DocumentReader = async function* (file, options) {
  let builder: SentenceBuilder | undefined;
  let sample: string[] = [];
  for await (const run of readLineRuns(file, options)) {
    if (builder) {
      yield* builder.add(run);
      continue;
    }
    sample = sample.concat(run.split('\n'));
    if (sample.length < SAMPLE_LINES) continue;
    builder = new SentenceBuilder(sample.slice(0, SAMPLE_LINES), options);
    yield* builder.add(sample.splice(0).join('\n'));
  }
  builder ??= new SentenceBuilder(sample, options);
  yield* builder.add([...sample, '</s>'].join('\n'));

  const unknownTags = builder.tags.tagset ? builder.tags.report() : UNKNOWN_TAGSET;
  if (unknownTags) options.warn(unknownTags);
};

/** What a line does, as bits of one number, which is quicker to fetch than an object. A token's length lies above. */
const Line = {
  isToken: 1,
  hasKnownTag: 2,
  joinsPrevious: 4,
  joinsNext: 8,
  endsSentence: 16,
  startsDocument: 32,
} as const;
const LENGTH_SHIFT = 6;

class SentenceBuilder {
  readonly tags: TagMapper;
  /** Where sentence ends are marked, nothing else ends one; elsewhere blank lines and full stops do. */
  readonly #marksEnds: boolean;
  #numbering = new StringNumbering();
  /** By the number of a line. */
  #lines: number[] = [];
  #types: WordType[] = [];
  /** The tokens that have not been passed on. The last of `#sentenceStarts` is that of the unfinished sentence. */
  #tokens: number[] = [];
  #starts: number[] = [];
  #sentenceStarts = [0];
  #sentenceLength = 0;
  #joinsNext = false;
  /** Where the next token starts, if a space comes before it. */
  #offset = 0;
  #textStart = 0;

  constructor(sample: string[], options: ReadOptions) {
    const tags = tagsOfLines(sample.map(normaliseTaggedLine));
    this.tags = new TagMapper(tags, options);
    const languages = this.tags.tagset?.languages;
    if (languages?.length === 1) options.declareLanguage?.(languages[0]);
    this.#marksEnds = tags.includes('SENT') || sample.includes('</s>');
  }

  add(text: string): Passage[] {
    if (this.#lines.length > LINES_REMEMBERED) this.#forgetLines();
    const passages: Passage[] = [];
    for (let from = 0; from <= text.length; ) {
      const lineBreak = text.indexOf('\n', from);
      const to = lineBreak < 0 ? text.length : lineBreak;
      const number = this.#numbering.numberOf(text, from, to);
      const isNew = number === this.#lines.length;
      if (isNew) this.#parse(this.#numbering.strings[number]);
      const line = this.#lines[number];
      from = to + 1;
      if (line & Line.isToken) {
        // The mapper counts every use of a tag that it does not know.
        if (!(line & Line.hasKnownTag) && !isNew) this.tags.map(this.#types[number].tag);
        this.#addToken(number, line);
      }
      if (line & Line.endsSentence || this.#sentenceLength >= MAX_SENTENCE_TOKENS) this.#endSentence();
      if (line & Line.startsDocument) {
        passages.push(...this.#flush());
        if (this.#offset > this.#textStart) passages.push({ kind: 'boundary' });
        this.#textStart = this.#offset;
      }
    }
    return [...passages, ...this.#flush()];
  }

  #parse(text: string): void {
    const parsed = parseTreeTaggerLine(normaliseTaggedLine(text));
    const { form, tag, lemma } = parsed.kind === 'token' ? parsed : { form: '', tag: '', lemma: '' };
    const universal = this.tags.map(tag);
    const { upos = 'X', feats = '' } = universal ?? {};
    this.#types.push({ form, lemma, upos, tag, feats, relation: '' });
    const isMark = parsed.kind === 'sentence end' || parsed.kind === 'new document' || tag === 'SENT';
    const looksLikeEnd = parsed.kind === 'blank' || /^[.!?。]+$/.test(form);
    this.#lines.push(
      (form.length << LENGTH_SHIFT) |
        (parsed.kind === 'token' ? Line.isToken : 0) |
        (universal ? Line.hasKnownTag : 0) |
        (JOINS_PREVIOUS.test(form) ? Line.joinsPrevious : 0) |
        (JOINS_NEXT.test(form) ? Line.joinsNext : 0) |
        (isMark || (looksLikeEnd && !this.#marksEnds) ? Line.endsSentence : 0) |
        (parsed.kind === 'new document' ? Line.startsDocument : 0),
    );
  }

  /** Keeps those of the unfinished sentence. */
  #forgetLines(): void {
    const [numbering, lines, types] = [this.#numbering, this.#lines, this.#types];
    const kept = [...new Set(this.#tokens)];
    this.#numbering = new StringNumbering();
    this.#tokens = this.#tokens.map((number) => this.#numbering.numberOf(numbering.strings[number]));
    this.#lines = kept.map((number) => lines[number]);
    this.#types = kept.map((number) => types[number]);
  }

  #addToken(number: number, line: number): void {
    const isJoined = this.#sentenceLength > 0 && (line & Line.joinsPrevious || this.#joinsNext);
    const start = isJoined ? this.#offset - 1 : this.#offset;
    this.#tokens.push(number);
    this.#starts.push(start);
    this.#sentenceLength++;
    this.#offset = start + (line >>> LENGTH_SHIFT) + 1;
    this.#joinsNext = (line & Line.joinsNext) !== 0;
  }

  #endSentence(): void {
    if (this.#sentenceLength > 0) this.#sentenceStarts.push(this.#tokens.length);
    this.#sentenceLength = 0;
  }

  #flush(): Passage[] {
    const finished = this.#tokens.length - this.#sentenceLength;
    if (finished === 0) return [];
    const numbered = {
      types: this.#types,
      tokens: this.#tokens.splice(0, finished),
      starts: this.#starts.splice(0, finished),
      sentenceStarts: this.#sentenceStarts,
    };
    this.#sentenceStarts = [0];
    if (!this.tags.tagset)
      return [{ kind: 'text', text: sentencesOf(numbered).map(textOfTokens).join('\n') }];
    return [
      {
        kind: 'sentences',
        numbered,
        get sentences() {
          return sentencesOf(numbered);
        },
      },
    ];
  }
}

function textOfTokens(sentence: Sentence): string {
  return sentence.reduce((text, { form, start }) => text.padEnd(start - sentence[0].start) + form, '');
}
