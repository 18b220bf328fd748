import type { PtdEntry } from '../../core/dictionaries/ptd.ts';
import { LIMITS } from '../io/limits.ts';
import { type EntryBatch, isCount, isProbability } from './batch.ts';
import { unescapeJson, unescapePerl } from './escapes.ts';
import { NEEDS_MORE, Scanner, SyntaxFault, type Unescape } from './scanner.ts';

interface Dialect {
  separator: string;
  undoEscapes: Unescape;
}

const PERL: Dialect = { separator: '=>', undoEscapes: unescapePerl };
const JSON_OBJECT: Dialect = { separator: ':', undoEscapes: unescapeJson };

/**
 * Parses, and never runs, a Perl dump or its JSON twin, an entry at a time:
 *
 *     file      = json-map | statement { ";" statement } [ ";" ]
 *     statement = "use" name | "$" name "=" map
 *     map       = "{" [ key "=>" value { "," key "=>" value } [ "," ] ] "}"
 */
export class DumpParser {
  readonly #scanner = new Scanner();
  #dialect = PERL;
  #state: 'statement' | 'entries' | 'after' | 'done' = 'statement';
  #batches: EntryBatch[] = [];
  #dictionaries = 0;
  /** Where the step that ran out of text began. */
  #resumeAt = 0;
  #unparsed = 0;
  #waiting = '';

  /** Takes the next piece of text, and returns the entries that it completes. Throws a `SyntaxFault`. */
  write(text: string, isLast = false): EntryBatch[] {
    this.#waiting += text;
    // An entry is parsed again only when its text has doubled, so that a huge one takes linear time.
    if (!isLast && this.#waiting.length < this.#unparsed) return [];
    const end = this.#resumeAt + this.#unparsed + this.#waiting.length;
    this.#scanner.resume(this.#resumeAt, this.#waiting, isLast);
    this.#waiting = '';
    try {
      while (this.#state !== 'done') {
        this.#step();
        this.#resumeAt = this.#scanner.offset;
      }
    } catch (signal) {
      if (signal !== NEEDS_MORE) throw signal;
    }
    this.#unparsed = end - this.#resumeAt;
    if (this.#unparsed > LIMITS.recordCharacters) {
      throw new SyntaxFault('the entry that starts here does not end; is a quote missing?', this.#resumeAt);
    }
    const batches = this.#batches;
    this.#batches = batches.slice(-1).map((batch) => ({ ...batch, entries: [] }));
    return batches;
  }

  /** Each step changes the parser only after its last token, so it can be tried again. */
  #step(): void {
    const scanner = this.#scanner;
    if (this.#state === 'entries') this.#headword();
    else if (this.#dictionaries > 0 && scanner.isAtEnd()) this.#state = 'done';
    else if (this.#dialect === JSON_OBJECT) scanner.unexpected('the end of the file');
    else if (scanner.take(';')) this.#state = 'statement';
    else if (this.#state === 'after') scanner.unexpected('";"');
    else this.#statement();
  }

  #statement(): void {
    const scanner = this.#scanner;
    const start = scanner.nextOffset();
    if (this.#dictionaries === 0 && scanner.take('{')) {
      this.#dialect = JSON_OBJECT;
      this.#open('');
    } else if (scanner.take('$')) {
      const name = scanner.bareWord() ?? scanner.unexpected('a name');
      scanner.expect('=');
      scanner.expect('{');
      this.#open(name);
    } else if (scanner.bareWord() === 'use' && /^(utf8|strict|warnings)$/.test(scanner.bareWord() ?? '')) {
      this.#state = 'after';
    } else {
      const isEmpty = scanner.offset === start && scanner.isAtEnd();
      if (isEmpty) throw new SyntaxFault('the file is empty: it holds no dictionary', start);
      throw new SyntaxFault('expected a dictionary, which starts like "$a = {"', start);
    }
  }

  #open(name: string): void {
    this.#batches.push({ index: this.#dictionaries++, name, entries: [] });
    this.#state = 'entries';
  }

  #headword(): void {
    const word = this.#key();
    if (word === undefined) {
      this.#state = 'after';
    } else if (word.startsWith(' ')) {
      // Lingua::PTD's bookkeeping, such as " size ".
      this.#skipValue(0);
      this.#endPair();
    } else {
      const entry = this.#entry();
      this.#endPair();
      this.#batches[this.#batches.length - 1].entries.push([word, entry]);
    }
  }

  /** The next key of a map, with its separator; undefined after the closing brace. */
  #key(): string | undefined {
    const scanner = this.#scanner;
    if (scanner.take('}')) return undefined;
    const key =
      scanner.string(this.#dialect.undoEscapes) ?? scanner.bareWord() ?? scanner.unexpected('a word or "}"');
    scanner.expect(this.#dialect.separator);
    return key;
  }

  #endPair(): void {
    if (!this.#scanner.isAt('}')) this.#scanner.expect(',', '"," or "}"');
  }

  #entry(): PtdEntry {
    const start = this.#scanner.nextOffset();
    let count: number | undefined;
    let translations: Map<string, number> | undefined;
    let hasOtherKeys = false;
    this.#scanner.expect('{');
    for (let key = this.#key(); key !== undefined; key = this.#key()) {
      if (key === 'count') count = this.#number(isCount, 'a count (a whole number, 0 or more)');
      else if (key === 'trans') translations = this.#translations();
      else {
        hasOtherKeys = true;
        this.#skipValue(0);
      }
      this.#endPair();
    }
    if (hasOtherKeys && (count === undefined || !translations)) {
      throw new SyntaxFault('expected an entry, which has "count" and "trans"', start);
    }
    return { count: count ?? 0, translations: translations ?? new Map() };
  }

  #translations(): Map<string, number> {
    const translations = new Map<string, number>();
    this.#scanner.expect('{');
    for (let word = this.#key(); word !== undefined; word = this.#key()) {
      translations.set(word, this.#number(isProbability, 'a probability'));
      this.#endPair();
    }
    return translations;
  }

  #number(isValid: (value: number) => boolean, wanted: string): number {
    const start = this.#scanner.nextOffset();
    const value = this.#scanner.number();
    if (isValid(value)) return value;
    if (Number.isNaN(value)) this.#scanner.unexpected(wanted);
    throw new SyntaxFault(`expected ${wanted} but found ${value}`, start);
  }

  #skipValue(depth: number): void {
    const scanner = this.#scanner;
    if (depth > LIMITS.markupDepth) throw new SyntaxFault('maps are nested too deeply', scanner.offset);
    if (scanner.take('{')) {
      while (this.#key() !== undefined) {
        this.#skipValue(depth + 1);
        this.#endPair();
      }
    } else if (scanner.string((raw) => raw) === undefined && Number.isNaN(scanner.number())) {
      const start = scanner.offset;
      if (!/^(undef|null|true|false)$/.test(scanner.bareWord() ?? '')) {
        throw new SyntaxFault('expected a number, a string or a map', start);
      }
    }
  }
}
