import { TagMapper } from '../../core/tagsets/universal-tags.ts';
import type { Sentence, Upos } from '../../core/text/token.ts';
import { normaliseTaggedLine, offsetAfter, taggedLines, UNKNOWN_TAGSET } from '../tagging/lines.ts';
import { parseTreeTaggerLine, type TreeTaggerLine, tagsOfLines } from '../tagging/treetagger.ts';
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
  let waiting: string[] = [];
  for await (const lines of taggedLines(file, options)) {
    waiting = waiting.concat(lines);
    if (!builder && waiting.length < SAMPLE_LINES) continue;
    builder ??= new SentenceBuilder(waiting.slice(0, SAMPLE_LINES), options);
    yield* builder.add(waiting);
    waiting = [];
  }
  builder ??= new SentenceBuilder(waiting, options);
  yield* builder.add([...waiting, '</s>']);

  const unknownTags = builder.tags.tagset ? builder.tags.report() : UNKNOWN_TAGSET;
  if (unknownTags) options.warn(unknownTags);
};

type Line = TreeTaggerLine & { joinsPrevious: boolean; joinsNext: boolean };

class SentenceBuilder {
  readonly tags: TagMapper;
  /** Where sentence ends are marked, nothing else ends one; elsewhere blank lines and full stops do. */
  readonly #marksEnds: boolean;
  readonly #lines = new Map<string, Line>();
  #sentence: Sentence = [];
  #joinsNext = false;
  readonly #finished: Sentence[] = [];
  #offset = 0;
  #textStart = 0;

  constructor(sample: string[], options: ReadOptions) {
    const tags = tagsOfLines(sample.map(normaliseTaggedLine));
    this.tags = new TagMapper(tags, options);
    const languages = this.tags.tagset?.languages;
    if (languages?.length === 1) options.declareLanguage?.(languages[0]);
    this.#marksEnds = tags.includes('SENT') || sample.includes('</s>');
  }

  *add(lines: string[]): Iterable<Passage> {
    for (const text of lines) {
      const line = this.#lines.get(text) ?? this.#parse(text);
      if (line.kind === 'token') {
        this.#addToken(line);
      } else if (line.kind === 'new document') {
        this.#endSentence();
        yield* this.#flush();
        if (this.#offset > this.#textStart) yield { kind: 'boundary' };
        this.#textStart = this.#offset;
      } else if (line.kind === 'sentence end' || (line.kind === 'blank' && !this.#marksEnds)) {
        this.#endSentence();
      }
    }
    yield* this.#flush();
  }

  #parse(text: string): Line {
    // A copy, since a slice would keep its whole block of the file in memory.
    const own = structuredClone(text);
    const parsed = parseTreeTaggerLine(normaliseTaggedLine(own));
    const form = parsed.kind === 'token' ? parsed.form : '';
    const line = Object.assign(parsed, {
      joinsPrevious: JOINS_PREVIOUS.test(form),
      joinsNext: JOINS_NEXT.test(form),
    });
    if (this.#lines.size === LINES_REMEMBERED) this.#lines.clear();
    this.#lines.set(own, line);
    return line;
  }

  #addToken({ form, tag, lemma, joinsPrevious, joinsNext }: Line & { kind: 'token' }): void {
    const universal = this.tags.map(tag);
    const upos: Upos = universal?.upos ?? 'X';
    const isJoined = joinsPrevious || this.#joinsNext;
    this.#joinsNext = joinsNext;
    const start = this.#sentence.length > 0 ? offsetAfter(this.#sentence) - Number(isJoined) : this.#offset;
    this.#sentence.push({
      form,
      lemma,
      upos,
      tag,
      feats: universal?.feats ?? '',
      relation: '',
      start,
      head: 0,
    });
    const endsSentence = tag === 'SENT' || (!this.#marksEnds && /^[.!?。]+$/.test(form));
    if (endsSentence || this.#sentence.length >= MAX_SENTENCE_TOKENS) this.#endSentence();
  }

  #endSentence(): void {
    if (this.#sentence.length === 0) return;
    this.#offset = offsetAfter(this.#sentence);
    this.#finished.push(this.#sentence);
    this.#sentence = [];
  }

  *#flush(): Iterable<Passage> {
    const sentences = this.#finished.splice(0);
    if (sentences.length === 0) return;
    yield this.tags.tagset
      ? { kind: 'sentences', sentences }
      : { kind: 'text', text: sentences.map(textOfTokens).join('\n') };
  }
}

function textOfTokens(sentence: Sentence): string {
  return sentence.reduce((text, { form, start }) => text.padEnd(start - sentence[0].start) + form, '');
}
