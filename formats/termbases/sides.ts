import { detectLanguage } from '../../core/languages/detect.ts';
import { type Entry, UNDETERMINED } from '../../core/termbases/entry.ts';
import { tagOf } from '../../core/termbases/tags.ts';
import { primaryLanguage } from '../../core/text/language-code.ts';
import type { TermbaseOptions } from './options.ts';

/** What readers call the two languages of a file that does not name them. */
export const SIDES = ['source', 'target'];

/** BCP 47's "uncoded", for a second language that cannot be told either. */
export const UNCODED = 'mis';

const SAMPLE_ENTRIES = 300;

function guessOf(entries: Entry[], side: string): string | undefined {
  const sections = entries.slice(0, SAMPLE_ENTRIES).flatMap((entry) => entry.sections);
  const terms = sections.flatMap(({ language, terms }) => (language === side ? terms : []));
  return detectLanguage(terms.map(({ text }) => text).join(' '))?.language;
}

export interface NamedSides {
  tags: Map<string, string>;
  guessed: string[];
}

/** The languages of the unnamed sides: those given, in the order that the terms show, or else a guess. */
export function nameSides(entries: Entry[], languages: string[], options: TermbaseOptions): NamedSides {
  const named = languages.filter((language) => !SIDES.includes(language));
  const sides = SIDES.filter((side) => languages.includes(side));
  const isFree = (code: string | undefined): code is string =>
    code !== undefined && !named.some((tag) => tag === tagOf(code) || tag.startsWith(`${tagOf(code)}-`));
  let given = [options.source, options.target].map((code) => (isFree(code) ? tagOf(code) : undefined));
  if (sides.length === 1) given = Array(2).fill(given[SIDES.indexOf(sides[0])] ?? given.find(Boolean));
  const needsGuess = sides.length === 2 || !given[0];
  const guesses = SIDES.map((side) =>
    needsGuess && sides.includes(side) ? guessOf(entries, side) : undefined,
  );
  const isReversed = given.every(
    (tag, i) => !tag || (guesses[1 - i] === primaryLanguage(tag) && guesses[i] !== primaryLanguage(tag)),
  );
  if (sides.length === 2 && given.some(Boolean) && isReversed) {
    given.reverse();
    const second = given[1] ?? guesses[1];
    options.warn?.(`names no languages; its second column reads as "${second}", and was taken for that`);
  }
  const result: NamedSides = { tags: new Map(), guessed: [] };
  for (const side of sides) {
    const i = SIDES.indexOf(side);
    const taken = [...named, ...given, ...result.tags.values()].map((tag) => tag && primaryLanguage(tag));
    const tag =
      given[i] ?? [guesses[i], UNDETERMINED].find((code) => code && !taken.includes(code)) ?? UNCODED;
    result.tags.set(side, tag);
    if (!given[i]) result.guessed.push(tag);
  }
  return result;
}
