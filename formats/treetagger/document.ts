import { TagMapper } from '../../core/morphology/tagsets/universal-tags.ts';
import type { Sentence, Upos } from '../../core/text/token.ts';
import type { DocumentReader, Passage, ReadOptions } from '../documents/passage.ts';
import { offsetAfter, taggedLines, UNKNOWN_TAGSET } from '../tagged/lines.ts';
import { parseTreeTaggerLine, tagsOfLines } from './lines.ts';

const SAMPLE_LINES = 5000;

/** A file that never ends a sentence is cut at this length. */
const MAX_SENTENCE_TOKENS = 1000;

// The format keeps no spacing. These restore the likely one, so that "l'énergie" reads as it was written.
const JOINS_PREVIOUS = /^([,.)\]]|['’](s|re|ve|ll|d|m)|n['’]t)$/i;
const JOINS_NEXT = /^([([]|([cdjlmnst]|\p{L}*qu|\p{L}*ll|un)['’])$/iu;

/** A token a line, as TreeTagger and most other taggers can write it, in any known tagset. */
export const readTreeTaggerDocument: DocumentReader = async function* (file, options) {
  let builder: SentenceBuilder | undefined;
  let waiting: string[] = [];
  for await (const lines of taggedLines(file, { ...options, normalise: true })) {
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

class SentenceBuilder {
  readonly tags: TagMapper;
  /** Where sentence ends are marked, nothing else ends one; elsewhere blank lines and full stops do. */
  readonly #marksEnds: boolean;
  #sentence: Sentence = [];
  readonly #finished: Sentence[] = [];
  #offset = 0;
  #textStart = 0;

  constructor(sample: string[], options: ReadOptions) {
    const tags = tagsOfLines(sample);
    this.tags = new TagMapper(tags, options);
    const languages = this.tags.tagset?.languages;
    if (languages?.length === 1) options.declareLanguage?.(languages[0]);
    this.#marksEnds = tags.includes('SENT') || sample.includes('</s>');
  }

  *add(lines: string[]): Iterable<Passage> {
    for (const text of lines) {
      const line = parseTreeTaggerLine(text);
      if (line.kind === 'token') {
        this.#addToken(line.form, line.tag, line.lemma);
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

  #addToken(form: string, tag: string, lemma: string): void {
    const universal = this.tags.map(tag);
    const upos: Upos = universal?.upos ?? 'X';
    const previous = this.#sentence.at(-1);
    const isJoined = previous && (JOINS_PREVIOUS.test(form) || JOINS_NEXT.test(previous.form));
    const start = previous ? offsetAfter(this.#sentence) - (isJoined ? 1 : 0) : this.#offset;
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
