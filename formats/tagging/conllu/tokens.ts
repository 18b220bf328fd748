import type { TagMapper } from '../../../core/tagsets/universal-tags.ts';
import type { Sentence } from '../../../core/text/token.ts';
import { uposNamed } from '../../../core/text/token.ts';
import { type ConlluSentence, type ConlluWord, conlluWord, hasSpaceAfter } from './sentence.ts';

/**
 * A sentence's tokens as written, the first at `offset`. A contraction such as French "du" is one token, with
 * the analysis of its leading word. A word without a universal tag gets one from its native tag, through `tags`.
 */
export function tokensOf(sentence: ConlluSentence, offset = 0, tags?: TagMapper): Sentence {
  const tokens: Sentence = [];
  let start = offset;
  for (const word of writtenWords(sentence)) {
    const form = word.form || '_';
    const upos = uposNamed(word.upos);
    const mapped = upos ? undefined : tags?.map(nativeTag(word));
    tokens.push({
      form,
      lemma: word.lemma || form,
      upos: upos ?? mapped?.upos ?? 'X',
      tag: upos ? word.xpos : nativeTag(word),
      feats: mapped?.feats || word.feats,
      relation: word.head === null ? '' : word.deprel,
      start,
      head: word.head ?? 0,
    });
    start += form.length + (hasSpaceAfter(word) ? 1 : 0);
  }
  return tokens;
}

/** CoNLL-X files have a coarse native tag where CoNLL-U has the universal one. */
export function nativeTag(word: ConlluWord): string {
  return word.xpos || word.upos;
}

/** Tokens as a CoNLL-U sentence, with a `# text` comment after any given. */
export function conlluOf(tokens: Sentence, comments: string[] = []): ConlluSentence {
  const hasSyntax = tokens.some((token) => token.head > 0 || token.relation !== '');
  const words = tokens.map(({ form, lemma, upos, tag, feats, head, relation, start }, i) =>
    conlluWord({
      form,
      lemma,
      upos,
      xpos: tag,
      feats,
      head: hasSyntax ? head : null,
      deprel: relation,
      misc: tokens[i + 1]?.start === start + form.length ? 'SpaceAfter=No' : '',
    }),
  );
  return {
    comments: [...comments, `text = ${joinWords(words)}`],
    words,
    multiwordTokens: [],
    emptyNodes: [],
  };
}

/** A sentence's text, rebuilt from its tokens. */
export function sentenceText(sentence: ConlluSentence): string {
  return joinWords(writtenWords(sentence));
}

function joinWords(words: ConlluWord[]): string {
  return words
    .map((word) => (hasSpaceAfter(word) ? `${word.form} ` : word.form))
    .join('')
    .trimEnd();
}

function writtenWords({ words, multiwordTokens }: ConlluSentence): ConlluWord[] {
  if (multiwordTokens.length === 0) return words;
  const written: ConlluWord[] = [];
  const positions = [0];
  for (let id = 1; id <= words.length; id = positions.length) {
    const token = multiwordTokens.find(({ first }) => first === id);
    const parts = words.slice(id - 1, token?.last ?? id);
    if (!token) {
      positions.push(written.push(parts[0]));
    } else if (isWordWithClitic(parts, token.form)) {
      for (const part of parts) {
        const misc = part === parts.at(-1) ? token.misc : 'SpaceAfter=No';
        positions.push(written.push({ ...part, misc }));
      }
    } else {
      const leader = parts.find(({ head }) => head === null || head < id || head > token.last) ?? parts[0];
      written.push({ ...leader, form: token.form, misc: token.misc });
      for (const _ of parts) positions.push(written.length);
    }
  }
  return written.map((word) => ({ ...word, head: word.head === null ? null : positions[word.head] }));
}

/** English treebanks give "turbine's" and "don't" as ranges, though each part is written out. */
function isWordWithClitic(parts: ConlluWord[], form: string): boolean {
  return /['’]/.test(form) && parts.map((part) => part.form).join('') === form;
}
