import { ROLE_BIT, type RoleSpan } from './roles/role.ts';
import type { TaggedColumns } from './tagged-columns.ts';
import { isWord, type Sentence, type WordType } from './token.ts';

/** The sentences that one text contributes to a stream. Document frequencies count texts. */
export interface Segment {
  documentId: number;
  /** Which text of the file this is, from 0: some formats hold many. */
  part: number;
  firstSentence: number;
}

/** A shard's tokens, as columns. */
export interface TokenStream {
  types: WordType[];
  /** Per token, an index into `types`. */
  tokens: Uint32Array;
  /** Per token, its offset in its document's text. */
  starts: Uint32Array;
  /** Per token, as `Token.head`; null when no sentence has syntax. */
  heads: Uint16Array | null;
  /** Per token, as `Token.roles`; null when all is running text. */
  roles: Uint16Array | null;
  /** The first token of each sentence, followed by the number of tokens. */
  sentenceStarts: Uint32Array;
  segments: Segment[];
}

/**
 * A shard holds either whole texts, or one piece of a text too long for a shard. The pieces of such a text
 * share a `splitText` key and are always merged one after another, so the text can be counted once.
 */
export interface ShardIdentity {
  id: number;
  splitText: string | null;
}

export class TokenStreamBuilder {
  readonly #types: WordType[] = [];
  readonly #typesByForm = new Map<string, number[]>();
  #tokens = new Uint32Array(0);
  #starts = new Uint32Array(0);
  #heads = new Uint16Array(0);
  #roles = new Uint16Array(0);
  #size = 0;
  readonly #sentenceStarts: number[] = [];
  readonly #segments: Segment[] = [];
  #hasSyntax = false;
  #hasRoles = false;
  /** For the types of the latest numbered text: the id of each here, plus one, or 0 if it has not come up. */
  #renumbering = { types: [] as TaggedColumns['types'], ids: new Uint32Array(0) };

  get tokenCount(): number {
    return this.#size;
  }

  add(documentId: number, part: number, sentences: Iterable<Sentence>): this {
    for (const sentence of sentences) {
      if (sentence.length === 0) continue;
      this.#enter(documentId, part, this.#sentenceStarts.length);
      this.#sentenceStarts.push(this.#size);
      this.#reserve(sentence.length);
      for (const token of sentence) {
        this.#tokens[this.#size] = this.#typeId(token);
        this.#starts[this.#size] = token.start;
        this.#roles[this.#size] = token.roles ?? 0;
        this.#heads[this.#size++] = token.head;
        if (token.head > 0) this.#hasSyntax = true;
        if (token.roles) this.#hasRoles = true;
      }
    }
    return this;
  }

  /** `offset` is added to each token's start. */
  addNumbered(documentId: number, part: number, text: TaggedColumns, offset = 0): this {
    const { types, tokens, starts, sentenceStarts } = text;
    if (tokens.length === 0) return this;
    const first = this.#size;
    this.#enter(documentId, part, this.#sentenceStarts.length);
    for (let i = 0; i < sentenceStarts.length - 1; i++) this.#sentenceStarts.push(first + sentenceStarts[i]);
    this.#reserve(tokens.length);
    const ids = this.#renumberingOf(types);
    for (let i = 0; i < tokens.length; i++) {
      const type = tokens[i];
      if (ids[type] === 0) ids[type] = this.#typeId(types[type]) + 1;
      this.#tokens[first + i] = ids[type] - 1;
      this.#starts[first + i] = starts[i] + offset;
    }
    this.#size += tokens.length;
    return this;
  }

  /** Gives the tokens from `first` on the roles of the spans that they start in. The spans count from `offset`. */
  markRoles(first: number, spans: readonly RoleSpan[], offset: number): void {
    const starts = this.#starts.subarray(first, this.#size);
    for (const { from, to, role } of spans) {
      for (let i = lastAtMost(starts, from + offset); i < starts.length && starts[i] < to + offset; i++) {
        if (starts[i] < from + offset) continue;
        this.#roles[first + i] |= ROLE_BIT[role];
        this.#hasRoles = true;
      }
    }
  }

  /** Adds a whole stream, whose first text may continue the last one here. */
  append({ types, tokens, starts, heads, roles, sentenceStarts, segments }: TokenStream): this {
    const ids = types.map((type) => this.#typeId(type));
    const sentences = this.#sentenceStarts.length;
    for (const { documentId, part, firstSentence } of segments)
      this.#enter(documentId, part, sentences + firstSentence);
    for (const start of sentenceStarts.subarray(0, -1)) this.#sentenceStarts.push(this.#size + start);
    this.#reserve(tokens.length);
    for (let i = 0; i < tokens.length; i++) this.#tokens[this.#size + i] = ids[tokens[i]];
    this.#starts.set(starts, this.#size);
    if (heads) this.#heads.set(heads, this.#size);
    if (roles) this.#roles.set(roles, this.#size);
    this.#hasSyntax ||= heads !== null;
    this.#hasRoles ||= roles?.some(Boolean) ?? false;
    this.#size += tokens.length;
    return this;
  }

  build(): TokenStream {
    return {
      types: this.#types,
      tokens: this.#tokens.slice(0, this.#size),
      starts: this.#starts.slice(0, this.#size),
      heads: this.#hasSyntax ? this.#heads.slice(0, this.#size) : null,
      roles: this.#hasRoles ? this.#roles.slice(0, this.#size) : null,
      sentenceStarts: new Uint32Array(this.#sentenceStarts.concat(this.#size)),
      segments: this.#segments,
    };
  }

  #enter(documentId: number, part: number, firstSentence: number): void {
    const last = this.#segments.at(-1);
    if (last?.documentId !== documentId || last.part !== part)
      this.#segments.push({ documentId, part, firstSentence });
  }

  #renumberingOf(types: TaggedColumns['types']): Uint32Array {
    const isSame = this.#renumbering.types === types;
    if (!isSame || this.#renumbering.ids.length < types.length) {
      const ids = new Uint32Array(2 * types.length);
      if (isSame) ids.set(this.#renumbering.ids);
      this.#renumbering = { types, ids };
    }
    return this.#renumbering.ids;
  }

  #reserve(tokens: number): void {
    if (this.#size + tokens <= this.#tokens.length) return;
    const room = 2 * (this.#size + tokens);
    const grown = <Column extends Uint16Array | Uint32Array>(column: Column, earlier: Column): Column => {
      column.set(earlier);
      return column;
    };
    this.#tokens = grown(new Uint32Array(room), this.#tokens);
    this.#starts = grown(new Uint32Array(room), this.#starts);
    this.#heads = grown(new Uint16Array(room), this.#heads);
    this.#roles = grown(new Uint16Array(room), this.#roles);
  }

  #typeId({ form, lemma, upos, tag, feats, relation }: WordType): number {
    let ids = this.#typesByForm.get(form);
    if (!ids) {
      ids = [];
      this.#typesByForm.set(form, ids);
    }
    for (const id of ids) {
      const type = this.#types[id];
      const sameTags = type.upos === upos && type.tag === tag && type.feats === feats;
      if (sameTags && type.lemma === lemma && type.relation === relation) return id;
    }
    ids.push(this.#types.length);
    return this.#types.push({ form, lemma, upos, tag, feats, relation }) - 1;
  }
}

export function sentenceCount(stream: TokenStream): number {
  return stream.sentenceStarts.length - 1;
}

export function wordCount(stream: TokenStream): number {
  const words = stream.types.map((type) => isWord(type.form));
  let count = 0;
  for (let i = 0; i < stream.tokens.length; i++) if (words[stream.tokens[i]]) count++;
  return count;
}

/** The sentence after a segment's last. */
export function segmentEnd(stream: TokenStream, segment: number): number {
  return stream.segments[segment + 1]?.firstSentence ?? sentenceCount(stream);
}

export function sentenceAt(stream: TokenStream, sentence: number): Sentence {
  const tokens: Sentence = [];
  for (let i = stream.sentenceStarts[sentence]; i < stream.sentenceStarts[sentence + 1]; i++) {
    const { form, lemma, upos, tag, feats, relation } = stream.types[stream.tokens[i]];
    const head = stream.heads?.[i] ?? 0;
    tokens.push({ form, lemma, upos, tag, feats, relation, start: stream.starts[i], head });
    if (stream.roles?.[i]) tokens[tokens.length - 1].roles = stream.roles[i];
  }
  return tokens;
}

export function sentenceOfToken(stream: TokenStream, token: number): number {
  return Math.min(lastAtMost(stream.sentenceStarts, token), sentenceCount(stream) - 1);
}

const segmentStarts = new WeakMap<Segment[], Uint32Array>();

export function segmentOfSentence(stream: TokenStream, sentence: number): number {
  let firstSentences = segmentStarts.get(stream.segments);
  if (!firstSentences) {
    firstSentences = Uint32Array.from(stream.segments, (segment) => segment.firstSentence);
    segmentStarts.set(stream.segments, firstSentences);
  }
  return lastAtMost(firstSentences, sentence);
}

/** Whether white space stood between a token and the one before it. */
export function hasSpaceBefore(stream: TokenStream, token: number): boolean {
  if (token === 0) return false;
  return (
    stream.starts[token] !== stream.starts[token - 1] + stream.types[stream.tokens[token - 1]].form.length
  );
}

/** Tokens `from` up to `to` as written, with each run of white space as one space. */
export function spanText(stream: TokenStream, from: number, to: number): string {
  let text = '';
  for (let i = from; i < to; i++) {
    if (i > from && hasSpaceBefore(stream, i)) text += ' ';
    text += stream.types[stream.tokens[i]].form;
  }
  return text;
}

/** The index of the last of some rising values that is not above `limit`. */
export function lastAtMost(values: Uint32Array, limit: number): number {
  let low = 0;
  let high = values.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (values[middle] <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}
