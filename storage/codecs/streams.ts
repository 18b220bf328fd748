import { StringNumbering } from '../../core/collections/string-numbering.ts';
import { TermloomError } from '../../core/errors.ts';
import type { TaggedSide } from '../../core/glossaries/tagged-side.ts';
import { uposNamed, type WordType } from '../../core/text/token.ts';
import type { Segment, TokenStream } from '../../core/text/token-stream.ts';
import { pack, unpack } from './packed.ts';
import { storable } from './storable.ts';

const VERSION = 1;

/** Offsets and sentence starts are kept as differences, which are small and compress to almost nothing. */
interface StoredStream {
  version: number;
  /** A line per type, its fields separated by tabs. An empty lemma stands for the form. */
  types: string;
  tokens: Uint16Array | Uint32Array;
  gaps: Int8Array;
  /** The gaps that do not fit a byte, each marked in `gaps` by `WIDE`. */
  wideGaps: number[];
  heads: Uint16Array | null;
  /** The first release stored none. */
  roles?: Uint16Array | null;
  sentenceLengths: Uint32Array;
  segments: Segment[];
}

const WIDE = -128;

export function encodeStream(stream: TokenStream, { compress = true } = {}): Buffer {
  const { types, tokens, starts, sentenceStarts } = stream;
  const gaps = new Int8Array(tokens.length);
  const wideGaps: number[] = [];
  const lengths = formLengths(types);
  let end = 0;
  for (let i = 0; i < tokens.length; i++) {
    const gap = starts[i] - end;
    if (Math.abs(gap) > 127) wideGaps.push(gap);
    gaps[i] = Math.abs(gap) > 127 ? WIDE : gap;
    end = starts[i] + lengths[tokens[i]];
  }
  const stored: StoredStream = {
    version: VERSION,
    types: storable(encodeTypes(types)),
    tokens: types.length <= 0x10000 ? new Uint16Array(tokens) : tokens,
    gaps,
    wideGaps,
    heads: stream.heads,
    roles: stream.roles,
    sentenceLengths: sentenceStarts.subarray(1).map((next, i) => next - sentenceStarts[i]),
    segments: stream.segments,
  };
  return pack(stored, { compress });
}

export function decodeStream(bytes: Uint8Array): TokenStream {
  const stored = unpack<StoredStream>(bytes);
  if (stored.version !== VERSION) {
    throw new TermloomError(`a token stream has version ${stored.version}, which needs a newer termloom`);
  }
  const types = decodeTypes(stored.types);
  const lengths = formLengths(types);
  const { gaps, wideGaps } = stored;
  const tokens = new Uint32Array(stored.tokens);
  const starts = new Uint32Array(tokens.length);
  for (let i = 0, end = 0, wide = 0; i < tokens.length; i++) {
    starts[i] = end + (gaps[i] === WIDE ? wideGaps[wide++] : gaps[i]);
    end = starts[i] + lengths[tokens[i]];
  }
  const sentenceStarts = new Uint32Array(stored.sentenceLengths.length + 1);
  for (let i = 1; i < sentenceStarts.length; i++) {
    sentenceStarts[i] = sentenceStarts[i - 1] + stored.sentenceLengths[i - 1];
  }
  const { heads, roles = null, segments } = stored;
  return { types, tokens, starts, heads, roles, sentenceStarts, segments };
}

/** To be passed on. One string is packed many times faster than a list of objects. */
export interface EncodedSide extends Omit<TokenStream, 'types'>, Pick<TaggedSide, 'unitStarts'> {
  types: string;
}

export function encodeSide({ stream, unitStarts }: TaggedSide): EncodedSide {
  return { ...stream, types: encodeTypes(stream.types), unitStarts };
}

export function decodeSide({ types, unitStarts, ...columns }: EncodedSide): TaggedSide {
  return { stream: { types: decodeTypes(types), ...columns }, unitStarts };
}

function formLengths(types: readonly WordType[]): Int32Array {
  return new Int32Array(types.map(({ form }) => form.length));
}

function encodeTypes(types: readonly WordType[]): string {
  const safe = (field: string): string =>
    field !== '' && /[\t\n]/.test(field) ? field.replace(/[\t\n]/g, ' ') : field;
  const lines = types.map(
    ({ form, lemma, upos, tag, feats, relation }) =>
      `${safe(form)}\t${lemma === form ? '' : safe(lemma)}\t${upos}\t${safe(tag)}\t${safe(feats)}\t${safe(relation)}`,
  );
  return lines.join('\n');
}

function decodeTypes(text: string): WordType[] {
  const types: WordType[] = [];
  // Few types differ in their tags, which are so split only once, and then shared.
  const tagSets = new StringNumbering();
  const tagged: Omit<WordType, 'form' | 'lemma'>[] = [];
  for (let from = 0; from < text.length; ) {
    const formEnd = text.indexOf('\t', from);
    const lemmaEnd = text.indexOf('\t', formEnd + 1);
    const lineBreak = text.indexOf('\n', lemmaEnd);
    const end = lineBreak < 0 ? text.length : lineBreak;
    const tagSet = tagSets.numberOf(text, lemmaEnd + 1, end);
    if (tagSet === tagged.length) {
      const [upos, tag, feats, relation] = tagSets.strings[tagSet].split('\t');
      tagged.push({ upos: uposNamed(upos) ?? 'X', tag, feats, relation });
    }
    const form = text.slice(from, formEnd);
    const { upos, tag, feats, relation } = tagged[tagSet];
    types.push({ form, lemma: text.slice(formEnd + 1, lemmaEnd) || form, upos, tag, feats, relation });
    from = end + 1;
  }
  return types;
}
