import { StringNumbering } from '../collections/string-numbering.ts';
import { chunkTokens } from './chunk-tokens.ts';
import type { Conventions } from './conventions.ts';

/** A token before tagging: `form` is the text at `start`. */
export interface RawToken {
  form: string;
  start: number;
}

/** Tokens as columns: the number of each one's form, and its offset. */
export interface NumberedTokens {
  ids: number[];
  starts: number[];
}

/** A longer chunk is an address or unspaced text, which seldom comes twice. */
const LONGEST_REMEMBERED = 40;
const MOST_CHUNKS = 250_000;
const DEPENDS_ON_CONTEXT = -1;

/** Splits text into tokens, and numbers their forms. Most chunks between spaces repeat, so each is split only once. */
export class Tokeniser {
  readonly conventions: Conventions;
  readonly forms: StringNumbering;
  #chunks = new StringNumbering();
  /** By chunk, where its tokens begin in `#pieces`. */
  #firstPieces: number[] = [];
  /** Pairs of a form's number and its length. */
  #pieces: number[] = [];

  constructor(conventions: Conventions, forms = new StringNumbering()) {
    this.conventions = conventions;
    this.forms = forms;
  }

  /** Adds the tokens of `text` from `from` up to `to`. */
  scan(text: string, from: number, to: number, { ids, starts }: NumberedTokens): void {
    if (this.#firstPieces.length > MOST_CHUNKS) this.#forgetChunks();
    const pieces = this.#pieces;
    for (let start = from; start < to; start++) {
      let end = start;
      while (end < to && !isSpace(text.charCodeAt(end))) end++;
      if (end === start) continue;
      let piece =
        end - start > LONGEST_REMEMBERED ? DEPENDS_ON_CONTEXT : this.#firstPiece(text, start, end, to);
      if (piece === DEPENDS_ON_CONTEXT) {
        for (const form of chunkTokens(text, { from: start, to: end }, to, this.conventions).forms) {
          ids.push(this.forms.numberOf(form));
          starts.push(start);
          start += form.length;
        }
      }
      for (; start < end; piece += 2) {
        ids.push(pieces[piece]);
        starts.push(start);
        start += pieces[piece + 1];
      }
    }
  }

  /** Tokens `from` up to `to` as objects. */
  spelled({ ids, starts }: NumberedTokens, from = 0, to = ids.length): RawToken[] {
    const tokens: RawToken[] = [];
    for (let i = from; i < to; i++) tokens.push({ form: this.forms.strings[ids[i]], start: starts[i] });
    return tokens;
  }

  #firstPiece(text: string, from: number, to: number, lineEnd: number): number {
    const chunk = this.#chunks.numberOf(text, from, to);
    if (chunk === this.#firstPieces.length) this.#remember(text, from, to, lineEnd);
    return this.#firstPieces[chunk];
  }

  #remember(text: string, from: number, to: number, lineEnd: number): void {
    const { forms, dependsOnContext } = chunkTokens(text, { from, to }, lineEnd, this.conventions);
    this.#firstPieces.push(dependsOnContext ? DEPENDS_ON_CONTEXT : this.#pieces.length);
    if (!dependsOnContext)
      for (const form of forms) this.#pieces.push(this.forms.numberOf(form), form.length);
  }

  #forgetChunks(): void {
    this.#chunks = new StringNumbering();
    this.#firstPieces = [];
    this.#pieces = [];
  }
}

const MOST_FORMS = 100_000;
const tokenisers = new WeakMap<Conventions, Tokeniser>();

/** For callers that keep no numbers from one text to the next. */
export function tokeniserOf(conventions: Conventions): Tokeniser {
  let tokeniser = tokenisers.get(conventions);
  if (!tokeniser || tokeniser.forms.strings.length > MOST_FORMS) {
    tokeniser = new Tokeniser(conventions);
    tokenisers.set(conventions, tokeniser);
  }
  return tokeniser;
}

export function tokenise(text: string, conventions: Conventions): RawToken[] {
  const tokeniser = tokeniserOf(conventions);
  const tokens: NumberedTokens = { ids: [], starts: [] };
  tokeniser.scan(text, 0, text.length, tokens);
  return tokeniser.spelled(tokens);
}

/** White space, control characters and zero-width spaces. */
function isSpace(code: number): boolean {
  if (code <= 0xa0) return code <= 0x20 || code >= 0x7f;
  return code >= 0x1680 && /[\s\u200b]/.test(String.fromCharCode(code));
}
