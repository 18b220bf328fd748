import type { DefinitionCues, Language } from '../languages/language.ts';
import { isWord, type Span, type Token } from '../text/token.ts';
import type { TokenStream } from '../text/token-stream.ts';

type Word = Pick<Token, 'form' | 'upos' | 'start'>;

/** Whether a sentence defines its tokens `from` up to `to`. */
export type Definiendum = (from: number, to: number) => boolean;

/** A longer sentence would be shown cut short. */
const MOST_TOKENS = 70;
/** What a definition has beside the term and the cue. */
const LEAST_WORDS = 3;
const QUOTE = /^["'“”„«»‘’「」『』]$/;
const OPENING_BRACKET = /^[(（]$/;
const NOMINAL = new Set(['NOUN', 'PROPN', 'ADJ']);

const patterns = new WeakMap<DefinitionCues, RegExp>();

/** "Is called" and "is defined as" are tried before "is". A glossary has a colon or a dash for its copula. */
function patternOf(cues: DefinitionCues): RegExp {
  let pattern = patterns.get(cues);
  if (!pattern) {
    const letter = '[\\p{sc=Latin}\\p{sc=Cyrillic}\\p{sc=Greek}]';
    const groups = (['beforeName', 'afterName', 'meaning', 'copula'] as const).flatMap((kind) =>
      cues[kind] ? `(?<${kind}>${cues[kind]})` : [],
    );
    const anyCue = `(?<!${letter}(?=${letter}))(?:${groups.join('|') || '(?!)'})(?!${letter})`;
    pattern = new RegExp(`${anyCue}|(?<glossary>[:：]|(?<= )[–—-](?= ))`, 'giu');
    patterns.set(cues, pattern);
  }
  return pattern;
}

/** Each cue in a sentence, with its tokens. */
function cuesIn(words: readonly Word[], cues: DefinitionCues): { kind: string; from: number; to: number }[] {
  let text = '';
  const offsets = words.map(({ form, start }, i) => {
    if (i > 0 && start !== words[i - 1].start + words[i - 1].form.length) text += ' ';
    text += form;
    return text.length - form.length;
  });
  const pattern = patternOf(cues);
  const found: ReturnType<typeof cuesIn> = [];
  // Unlike `matchAll`, this does not copy the pattern for each sentence.
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const { index, groups = {} } = match;
    const kind = Object.keys(groups).find((name) => groups[name] !== undefined) ?? '';
    const from = offsets.indexOf(index);
    const to = offsets.findLastIndex((offset) => offset < pattern.lastIndex) + 1;
    if (from > 0) found.push({ kind, from, to });
  }
  return found;
}

/** Where the phrase begins that starts at `at`, after an article and an opening quotation mark. */
function phraseStart(words: readonly Word[], at: number, { articles }: DefinitionCues): number {
  const start = articles?.has(words[at]?.form.toLowerCase().replace('’', "'") ?? '') ? at + 1 : at;
  return QUOTE.test(words[start]?.form ?? '') ? start + 1 : start;
}

/** Where the phrase ends that stands before `at`, without a gloss in brackets and a closing quotation mark. */
function phraseEnd(words: readonly Word[], at: number): number {
  const end = /^[)）]$/.test(words[at - 1].form)
    ? words.findLastIndex(({ form }, i) => i < at && OPENING_BRACKET.test(form))
    : at;
  return QUOTE.test(words[end - 1]?.form ?? '') ? end - 1 : end;
}

/** Whether a noun phrase starts at `at` that names a kind of thing, and is not the subject of another clause. */
function isGenus(words: readonly Word[], at: number, cues: DefinitionCues): boolean {
  const start = phraseStart(words, at, cues);
  // Without an article, "is pumping water" has a verb, and "is Hermitian" an adjective.
  const modifiers = start > at ? ['ADJ', 'ADV', 'VERB'] : ['ADJ'];
  let i = start;
  while (
    i < words.length &&
    (modifiers.includes(words[i].upos) || (i > start && /^[-,]$/.test(words[i].form)))
  )
    i++;
  if (words[i]?.upos !== 'NOUN' && !(start > at && words[i]?.upos === 'PROPN')) return false;
  while (NOMINAL.has(words[i]?.upos)) i++;
  return words[i]?.upos !== 'AUX';
}

/**
 * What a sentence defines, after Pearson (1998): the subject of "X is a …", "X means …" or a glossary's "X: …", and
 * the name in "… is called X".
 */
export function definiendumOf(words: readonly Word[], language: Language): Definiendum {
  const cues = language.definitionCues;
  if (words.length > MOST_TOKENS || !/^[.;。]$/.test(words.at(-1)?.form ?? '')) return () => false;
  const opening = Math.max(
    0,
    words.findIndex(({ form }) => /\p{L}/u.test(form)),
  );
  const subject = phraseStart(words, opening, cues);
  let tests: Definiendum[] | undefined;
  // Looking for cues takes long, and most phrases stand where nothing is defined.
  return (from, to) => {
    if (from !== subject && !endsName(words[to]) && !cues.afterName) return false;
    tests ??= testsOfCues(words, subject, language);
    return tests.some((test) => test(from, to));
  };
}

function endsName(next: Word | undefined): boolean {
  return next?.upos === 'PUNCT' || next?.upos === 'CCONJ';
}

/** For each cue in a sentence, what it defines. */
function testsOfCues(
  words: readonly Word[],
  subject: number,
  { definitionCues: cues, generalWords }: Language,
): Definiendum[] {
  const wordsIn = (from: number, to: number) =>
    words.slice(from, to).filter(({ form }) => isWord(form)).length;

  return cuesIn(words, cues).flatMap((cue): Definiendum | [] => {
    if (cue.kind === 'beforeName') {
      const start = phraseStart(words, cue.to, cues);
      if (wordsIn(0, cue.from) < LEAST_WORDS) return [];
      return (from, to) => from === start && endsName(words[to]);
    }
    const end = phraseEnd(words, cue.from);
    if (cue.kind === 'afterName')
      return (from, to) =>
        to === end && !NOMINAL.has(words[from - 1]?.upos) && wordsIn(0, from) >= LEAST_WORDS;
    if (wordsIn(cue.to, words.length) < LEAST_WORDS) return [];
    if (cue.kind !== 'meaning' && !isGenus(words, cue.to, cues)) return [];
    // "Example: a pump with two stages." and "The result is a lower cost." define nothing.
    if (end === subject + 1 && generalWords?.nouns.has(words[subject].form.toLowerCase())) return [];
    return (from, to) => from === subject && to === end;
  });
}

/** A stream's tokens as one text, and where each begins with the space before it. */
function spelledOut(
  { types, tokens }: TokenStream,
  spaces: Uint8Array,
): { text: string; offsets: Uint32Array } {
  const all = types.map(({ form }) => ` ${form}`).join('');
  const codes = new Uint16Array(all.length);
  for (let at = 0; at < codes.length; at++) codes[at] = all.charCodeAt(at);
  const starts = new Uint32Array(types.length + 1);
  for (let type = 0; type < types.length; type++)
    starts[type + 1] = starts[type] + 1 + types[type].form.length;
  const offsets = new Uint32Array(tokens.length + 1);
  for (let i = 0; i < tokens.length; i++)
    offsets[i + 1] = offsets[i] + starts[tokens[i] + 1] - starts[tokens[i]] - 1 + spaces[i];
  // Joining as many strings takes several times as long.
  const written = new Uint16Array(offsets[tokens.length]);
  for (let i = 0, at = 0; i < tokens.length; i++) {
    const end = starts[tokens[i] + 1];
    for (let from = starts[tokens[i]] + 1 - spaces[i]; from < end; from++) written[at++] = codes[from];
  }
  return { text: new TextDecoder('utf-16le', { ignoreBOM: true }).decode(written), offsets };
}

/** A subject begins at most this far after a sentence's first letters: there may be an article and a quotation mark. */
const LATEST_SUBJECT = 2;

/**
 * `definiendumOf` for a stream's sentence and its candidates, given which tokens have a space before them. Most
 * sentences plainly define none, and get nothing.
 */
export function definiendaIn(
  stream: TokenStream,
  spaces: Uint8Array,
  language: Language,
): (sentence: number, candidates: readonly Span[]) => Definiendum | undefined {
  const { types, tokens, starts, sentenceStarts } = stream;
  const { beforeName, afterName } = language.definitionCues;
  const naming = new RegExp([beforeName, afterName].filter(Boolean).join('|') || '(?!)', 'iu');
  const cueHere = new RegExp(patternOf(language.definitionCues), 'iuy');
  const hasLetter = types.map(({ form }) => /\p{L}/u.test(form));
  const isAside = types.map(({ form }) => OPENING_BRACKET.test(form) || QUOTE.test(form));
  const { text: all, offsets } = spelledOut(stream, spaces);

  return (sentence, candidates) => {
    const start = sentenceStarts[sentence];
    const end = sentenceStarts[sentence + 1];
    if (candidates.length === 0 || end - start > MOST_TOKENS) return undefined;
    let opening = start;
    while (opening < end && !hasLetter[tokens[opening]]) opening++;
    const text = all.slice(offsets[start], offsets[end]);
    let hasSubject = false;
    for (let i = 0; i < candidates.length && candidates[i].from <= opening + LATEST_SUBJECT; i++) {
      const { to } = candidates[i];
      if (to === end) continue;
      cueHere.lastIndex = offsets[to] + spaces[to] - offsets[start];
      hasSubject ||= isAside[tokens[to]] || cueHere.test(text);
    }
    if (!hasSubject && !naming.test(text)) return undefined;

    const words: Word[] = [];
    for (let i = start; i < end; i++) {
      const { form, upos } = types[tokens[i]];
      words.push({ form, upos, start: starts[i] });
    }
    return definiendumOf(words, language);
  };
}
