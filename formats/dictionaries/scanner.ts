/** The text so far ends inside a token or an entry: read more, and start the entry again. */
export const NEEDS_MORE = Symbol('needs more text');

export class SyntaxFault extends Error {
  /** In characters from the start of the file. */
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

/** Undoes the escapes between two quotes. Returns undefined if they do not spell text. */
export type Unescape = (raw: string, quote: string) => string | undefined;

const END = -1;
const BARE_WORD = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*/uy;
const NUMERAL = /[-+.\w]*/y;
const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));

/** The tokens that Perl dumps and JSON share, read from text that arrives in pieces. */
export class Scanner {
  #text = '';
  #position = 0;
  #discarded = 0;
  #isComplete = false;

  get offset(): number {
    return this.#discarded + this.#position;
  }

  /** Goes back to `offset`, forgets all before it, and adds text. */
  resume(offset: number, text: string, isLast: boolean): void {
    // Joining makes a flat string, which is faster to index than the rope that `+` makes.
    this.#text = [this.#text.slice(offset - this.#discarded), text].join('');
    this.#discarded = offset;
    this.#position = 0;
    this.#isComplete = isLast;
  }

  /** Skips white space and comments, and gives the code of the next character. */
  #peek(): number {
    const text = this.#text;
    for (let position = this.#position; position < text.length; position++) {
      const code = text.charCodeAt(position);
      if (code === 0x20) continue;
      if (code === 0x23) {
        while (position < text.length && text[position] !== '\n' && text[position] !== '\r') position++;
      } else if (code > 0x20 && code !== 0xa0 && code !== 0xfeff) {
        this.#position = position;
        return code;
      }
    }
    this.#reach(text.length);
    this.#position = text.length;
    return END;
  }

  /** Makes sure that the character at `position` has arrived, if there is one. */
  #reach(position: number): void {
    if (position >= this.#text.length && !this.#isComplete) throw NEEDS_MORE;
  }

  /** Where the next token starts. */
  nextOffset(): number {
    this.#peek();
    return this.offset;
  }

  isAtEnd(): boolean {
    return this.#peek() === END;
  }

  isAt(punctuation: string): boolean {
    if (this.#peek() !== punctuation.charCodeAt(0)) return false;
    if (punctuation.length === 1) return true;
    this.#reach(this.#position + 1);
    return this.#text.charCodeAt(this.#position + 1) === punctuation.charCodeAt(1);
  }

  /** Passes one or two characters of punctuation, if they are next. */
  take(punctuation: string): boolean {
    const isNext = this.isAt(punctuation);
    if (isNext) this.#position += punctuation.length;
    return isNext;
  }

  expect(punctuation: string, wanted?: string): void {
    if (!this.take(punctuation)) this.unexpected(wanted ?? `"${punctuation}"`);
  }

  unexpected(wanted: string): never {
    if (this.isAtEnd()) throw new SyntaxFault(`the file ends where ${wanted} should be`, this.offset);
    this.#reach(this.#position + 40);
    const found = /^(?:(["'])(.*?)\1|\w+|.)/su.exec(this.#text.slice(this.#position, this.#position + 40));
    throw new SyntaxFault(
      `expected ${wanted} but found ${JSON.stringify(found?.[2] ?? found?.[0])}`,
      this.offset,
    );
  }

  #match(token: RegExp): string | undefined {
    this.#peek();
    token.lastIndex = this.#position;
    const match = token.exec(this.#text)?.[0];
    this.#reach(this.#position + (match?.length ?? 0));
    this.#position += match?.length ?? 0;
    return match;
  }

  bareWord(): string | undefined {
    return this.#match(BARE_WORD);
  }

  string(undoEscapes: Unescape): string | undefined {
    const quote = this.#peek();
    if (quote !== 0x27 && quote !== 0x22) return undefined;
    const text = this.#text;
    const start = this.#position;
    let isPlain = true;
    for (let end = start + 1; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === quote) {
        const raw = text.slice(start + 1, end);
        const value = isPlain ? raw : undoEscapes(raw, text[start]);
        if (value === undefined) throw new SyntaxFault('the string has a wrong escape', this.offset);
        this.#position = end + 1;
        return value;
      }
      if (code === 0x5c) end++;
      if (code === 0x5c || (code >= 0x80 && code <= 0xbf)) isPlain = false;
    }
    this.#reach(text.length);
    throw new SyntaxFault('the file ends inside the string that starts here', this.offset);
  }

  /** A number, bare or in quotes. NaN, with nothing passed, if something else is next. */
  number(): number {
    return this.#plainDecimal() ?? this.#anyNumber();
  }

  /** Nearly every number is a few digits and a point. With 15 digits or fewer, one division gives it exactly. */
  #plainDecimal(): number | undefined {
    this.#peek();
    const text = this.#text;
    let value = 0;
    let digits = 0;
    let beforePoint = -1;
    for (let position = this.#position; position < text.length; position++) {
      const code = text.charCodeAt(position);
      if (code >= 0x30 && code <= 0x39) {
        value = value * 10 + (code - 0x30);
        digits++;
      } else if (code === 0x2e && beforePoint < 0) {
        beforePoint = digits;
      } else {
        if (digits === 0 || digits > 15 || (code !== 0x2c && code !== 0x7d && code > 0x20)) break;
        this.#position = position;
        return beforePoint < 0 ? value : value / POWERS_OF_TEN[digits - beforePoint];
      }
    }
    return undefined;
  }

  #anyNumber(): number {
    const start = this.#position;
    const numeral = this.string((raw) => raw) ?? this.#match(NUMERAL) ?? '';
    if (numeral.length < 400 && NUMBER.test(numeral)) return Number(numeral);
    this.#position = start;
    return Number.NaN;
  }
}
