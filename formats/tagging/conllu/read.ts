import { InputError } from '../../../core/errors.ts';
import type { InputFile } from '../../io/input-file.ts';
import { columnsOf, type TaggedTextOptions, taggedLines } from '../lines.ts';
import type { ConlluSentence, ConlluWord } from './sentence.ts';

const COLUMNS = 10;

/** Token streams keep heads in 16 bits. */
const MAX_SENTENCE_WORDS = 65_535;

/** Whether the start of a file has numbered lines of ten columns, as CoNLL-U and CoNLL-X do. */
export function looksLikeConllu(head: string): boolean {
  return /^(?:[ \t]*\n|#.*\n)*(?:1|1-\d+|0\.1)(?:\t[^\t\n]*){5}\t(?:\d+|_)(?:\t[^\t\n]*){3}/.test(head);
}

/** The sentences of a CoNLL-U file. */
export async function* readConllu(
  file: InputFile,
  options: TaggedTextOptions = {},
): AsyncIterable<ConlluSentence> {
  for await (const batch of readConlluBatches(file, options)) yield* batch;
}

/** The sentences of a CoNLL-U file, many at a time. With `onBadSentence`, a malformed one is left out. */
export async function* readConlluBatches(
  file: InputFile,
  options: TaggedTextOptions & { onBadSentence?(error: InputError): void } = {},
): AsyncIterable<ConlluSentence[]> {
  const parser = new ConlluParser(file.name, options.onBadSentence);
  for await (const lines of taggedLines(file, options)) yield parser.parse(lines);
  yield parser.parse(['']);
}

/** The sentences of CoNLL-U text that is already in memory. */
export function parseConllu(text: string, name = 'CoNLL-U'): ConlluSentence[] {
  return new ConlluParser(name).parse([...text.split(/\r?\n/), '']);
}

class ConlluParser {
  readonly #file: string;
  readonly #onBadSentence?: (error: InputError) => void;
  #line = 0;
  #sentence = newSentence();
  #skipping = false;
  #finished: ConlluSentence[] = [];

  constructor(file: string, onBadSentence?: (error: InputError) => void) {
    this.#file = file;
    this.#onBadSentence = onBadSentence;
  }

  parse(lines: string[]): ConlluSentence[] {
    this.#finished = [];
    for (const line of lines) {
      this.#line++;
      if (line.trim() === '') this.#endSentence();
      else if (line.startsWith('#')) this.#addComment(line);
      else if (!this.#skipping) this.#addColumns(columnsOf(line));
    }
    return this.#finished;
  }

  #addComment(line: string): void {
    this.#sentence.comments.push(line.slice(line[1] === ' ' ? 2 : 1));
  }

  #addColumns(columns: string[]): void {
    if (columns.length < COLUMNS) {
      this.#reject(`a CoNLL-U line has ${COLUMNS} tab-separated columns, but this has ${columns.length}`);
      return;
    }
    const id = columns[0];
    // Files that were joined end to end often lack the blank line between them.
    if (this.#sentence.words.length > 0 && (id === '1' || id.startsWith('1-'))) this.#endSentence();
    const { words, multiwordTokens, emptyNodes } = this.#sentence;
    const word = wordOf(columns);
    const next = words.length + 1;
    if (word.head !== null && !(Number.isInteger(word.head) && word.head >= 0)) {
      this.#reject(`the head "${columns[6]}" is not a word's number`);
    } else if (next > MAX_SENTENCE_WORDS) {
      this.#reject(`a sentence has more than ${MAX_SENTENCE_WORDS} words`);
    } else if (Number(id) === next) {
      words.push(word);
    } else if (/^\d+-\d+$/.test(id) && id.startsWith(`${next}-`)) {
      multiwordTokens.push({ ...word, first: next, last: Number(id.split('-')[1]) });
    } else if (/^\d+\.\d+$/.test(id)) {
      emptyNodes.push({ ...word, after: words.length });
    } else {
      this.#reject(`expected word ${next}, but found "${id}"`);
    }
  }

  #endSentence(): void {
    const { words, multiwordTokens } = this.#sentence;
    // Comments that stand alone, such as `# newdoc`, belong to the next sentence.
    if (words.length === 0 && !this.#skipping) return;
    if (!this.#skipping) {
      if (words.some(({ head }) => head !== null && head > words.length)) {
        this.#reject('the sentence that ends here has a head beyond its last word');
      } else if (multiwordTokens.some(({ first, last }) => last < first || last > words.length)) {
        this.#reject('the sentence that ends here has a range that does not fit its words');
      } else {
        this.#finished.push(this.#sentence);
      }
    }
    this.#sentence = newSentence();
    this.#skipping = false;
  }

  #reject(reason: string): void {
    const error = new InputError(reason, { file: this.#file, line: this.#line });
    if (!this.#onBadSentence) throw error;
    this.#onBadSentence(error);
    this.#skipping = true;
  }
}

function newSentence(): ConlluSentence {
  return { comments: [], words: [], multiwordTokens: [], emptyNodes: [] };
}

function wordOf(columns: string[]): ConlluWord {
  return {
    form: columns[1],
    lemma: columns[1] === '_' ? columns[2] : specified(columns[2]),
    upos: specified(columns[3]),
    xpos: specified(columns[4]),
    feats: specified(columns[5]),
    head: columns[6] === '_' ? null : Number(columns[6]),
    deprel: specified(columns[7]),
    deps: specified(columns[8]),
    misc: specified(columns[9]),
  };
}

function specified(column: string): string {
  return column === '_' ? '' : column;
}
