import { ipadic } from '../../tagsets/ipadic.ts';
import { tagToUniversal, type UniversalTag } from '../../tagsets/universal-tags.ts';
import type { Analyser } from '../../text/analyser.ts';
import { splitSentences } from '../../text/sentences.ts';
import { isWord, type Sentence } from '../../text/token.ts';
import type { RawToken } from '../../text/tokenise.ts';
import { ja } from './profile.ts';

/** A word as an analyser with the IPADIC dictionary gives it. */
export interface Morpheme {
  form: string;
  /** The dictionary form, if the word is known. */
  lemma?: string;
  /** Such as 名詞-一般. */
  tag: string;
}

/** The analyser's lattice grows with the square of a run of unknown characters. */
const MAX_PIECE_LENGTH = 300;
const JAPANESE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]/u;

/** Adapts a morphological analyser, keeping our own sentences and our own numbers, URLs and Latin words. */
export function japaneseAnalyser(
  segment: (text: string) => Morpheme[],
): Analyser & { language: string; tag(forms: readonly string[]): Sentence } {
  const universalTags = new Map<string, UniversalTag | undefined>();

  function tokenFor({ form, lemma = form, tag }: Morpheme, start: number): Sentence[number] {
    if (!universalTags.has(tag)) universalTags.set(tag, tagToUniversal(tag, ipadic));
    const upos = uposOverride(form, tag) ?? universalTags.get(tag)?.upos ?? 'X';
    return { form, lemma, upos, tag, feats: '', relation: '', start, head: 0 };
  }

  /** The morphemes of some neighbouring spans, merged again within each span that `staysWhole`. */
  function analysePiece(text: string, spans: RawToken[], staysWhole: (span: RawToken) => boolean): Sentence {
    const from = spans[0].start;
    const piece = text.slice(from, endOf(spans[spans.length - 1]));
    // The dictionary has no characters beyond the basic plane, and its analyser miscounts them.
    const morphemes = segment(piece.replace(/[\ud800-\udfff]/g, '〓'));
    const tagAt: Morpheme[] = morphemes.flatMap((morpheme) => Array(morpheme.form.length).fill(morpheme));
    const tokens: Sentence = [];
    for (const span of spans) {
      for (let start = span.start; start < endOf(span); ) {
        const morpheme = tagAt[start - from];
        let end = staysWhole(span) ? endOf(span) : start + 1;
        while (end < endOf(span) && (tagAt[end - from] === morpheme || isLowSurrogate(text, end))) end++;
        const form = text.slice(start, end);
        tokens.push(
          tokenFor({ form, tag: morpheme.tag, lemma: form === morpheme.form ? morpheme.lemma : form }, start),
        );
        start = end;
      }
    }
    return tokens;
  }

  return {
    language: ja.code,
    analyse(text, offset = 0) {
      return Array.from(splitSentences(text, ja.conventions), (sentence) =>
        pieces(joinJapanese(sentence))
          .flatMap((spans) => analysePiece(text, spans, ({ form }) => !JAPANESE.test(form)))
          .map((token) => ({ ...token, start: token.start + offset })),
      );
    },
    tag(forms) {
      let text = '';
      const spans = forms.map((form) => {
        text += form;
        return { form, start: text.length - form.length };
      });
      return pieces(spans).flatMap((piece) => analysePiece(text, piece, () => true));
    },
  };
}

/** IPADIC calls ASCII punctuation a noun, and so too the function words こと, もの and ため. */
function uposOverride(form: string, tag: string): UniversalTag['upos'] | undefined {
  if (!isWord(form)) return /^\p{P}/u.test(form) ? 'PUNCT' : 'SYM';
  if (!/\p{L}/u.test(form)) return 'NUM';
  if (tag.startsWith('名詞-非自立')) return 'PART';
  const isPrefix = tag.startsWith('接頭詞-名詞接続');
  return isPrefix || tag.startsWith('記号') || !JAPANESE.test(form) ? 'NOUN' : undefined;
}

/** Undoes our tokeniser's splitting of Japanese script, which the analyser does better. */
function joinJapanese(spans: RawToken[]): RawToken[] {
  const joined: RawToken[] = [];
  for (const span of spans) {
    const last = joined.at(-1);
    const continues = last && endOf(last) === span.start && last.form.length < MAX_PIECE_LENGTH / 2;
    if (continues && JAPANESE.test(last.form) && JAPANESE.test(span.form)) last.form += span.form;
    else joined.push({ ...span });
  }
  return joined;
}

function pieces(spans: RawToken[]): RawToken[][] {
  const groups: RawToken[][] = [];
  for (const span of spans) {
    const last = groups.at(-1);
    if (last && endOf(span) - last[0].start <= MAX_PIECE_LENGTH) last.push(span);
    else groups.push([span]);
  }
  return groups;
}

function endOf({ form, start }: RawToken): number {
  return start + form.length;
}

function isLowSurrogate(text: string, at: number): boolean {
  return (text.charCodeAt(at) & 0xfc00) === 0xdc00;
}
