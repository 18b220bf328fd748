import { TermloomError } from '../../core/errors.ts';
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

export function encodeStream(stream: TokenStream): Buffer {
  const { types, tokens, starts, sentenceStarts } = stream;
  const gaps = new Int8Array(tokens.length);
  const wideGaps: number[] = [];
  let end = 0;
  for (let i = 0; i < tokens.length; i++) {
    const gap = starts[i] - end;
    if (Math.abs(gap) > 127) wideGaps.push(gap);
    gaps[i] = Math.abs(gap) > 127 ? WIDE : gap;
    end = starts[i] + types[tokens[i]].form.length;
  }
  const stored: StoredStream = {
    version: VERSION,
    types: storable(types.map(encodeType).join('\n')),
    tokens: types.length <= 0x10000 ? new Uint16Array(tokens) : tokens,
    gaps,
    wideGaps,
    heads: stream.heads,
    roles: stream.roles,
    sentenceLengths: sentenceStarts.subarray(1).map((next, i) => next - sentenceStarts[i]),
    segments: stream.segments,
  };
  return pack(stored, { compress: true });
}

export function decodeStream(bytes: Uint8Array): TokenStream {
  const stored = unpack<StoredStream>(bytes);
  if (stored.version !== VERSION) {
    throw new TermloomError(`a token stream has version ${stored.version}, which needs a newer termloom`);
  }
  const types = stored.types ? stored.types.split('\n').map(decodeType) : [];
  const tokens = new Uint32Array(stored.tokens);
  const starts = new Uint32Array(tokens.length);
  for (let i = 0, end = 0, wide = 0; i < tokens.length; i++) {
    starts[i] = end + (stored.gaps[i] === WIDE ? stored.wideGaps[wide++] : stored.gaps[i]);
    end = starts[i] + types[tokens[i]].form.length;
  }
  const sentenceStarts = new Uint32Array(stored.sentenceLengths.length + 1);
  for (let i = 1; i < sentenceStarts.length; i++) {
    sentenceStarts[i] = sentenceStarts[i - 1] + stored.sentenceLengths[i - 1];
  }
  const { heads, roles = null, segments } = stored;
  return { types, tokens, starts, heads, roles, sentenceStarts, segments };
}

function encodeType({ form, lemma, upos, tag, feats, relation }: WordType): string {
  const fields = [form, lemma === form ? '' : lemma, upos, tag, feats, relation];
  return fields.map((field) => field.replace(/[\t\n]/g, ' ')).join('\t');
}

function decodeType(line: string): WordType {
  const [form, lemma, upos, tag, feats, relation] = line.split('\t');
  return { form, lemma: lemma || form, upos: uposNamed(upos) ?? 'X', tag, feats, relation };
}
