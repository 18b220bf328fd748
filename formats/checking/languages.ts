import { detectLanguage } from '../../core/languages/detect.ts';
import { languageOf } from '../../core/languages/registry.ts';
import { splitWords } from '../../core/matching/words.ts';
import { UNDETERMINED } from '../../core/termbases/entry.ts';
import { primaryLanguage } from '../../core/text/language-code.ts';
import { type Languages, languageTag } from '../bilingual/languages.ts';
import { readUnits } from '../bilingual/read.ts';
import type { UnitSource } from '../bilingual/sources.ts';

const SAMPLE_CHARACTERS = 10_000;

interface GuessOptions {
  termLanguages: string[];
  warn(message: string, file?: string): void;
}

/** Where a text is too short to be sure of, it is most likely in a language of the terms. */
export function guessLanguage(text: string, { termLanguages, warn }: GuessOptions, file: string): string {
  const detected = detectLanguage(text);
  if (detected?.confident) return detected.language;
  const words = splitWords(text.slice(0, SAMPLE_CHARACTERS).toLowerCase());
  const evidence = (code: string): number => {
    const { functionWords, stopWords } = languageOf(code);
    return (
      words.filter((word) => (functionWords ?? stopWords).has(word.text)).length +
      (code === detected?.language ? 1.5 : 0)
    );
  };
  const candidates = [...new Set(termLanguages.map(primaryLanguage))].sort(
    (a, b) => evidence(b) - evidence(a),
  );
  const isLikely =
    candidates.length > 0 &&
    2 * evidence(candidates[0]) >= evidence(detected?.language ?? UNDETERMINED) - 1.5;
  const language = isLikely ? candidates[0] : (detected?.language ?? UNDETERMINED);
  if (language !== detected?.language || !isLikely)
    warn(
      `its language was guessed to be ${language}; if it is not, add --lang, or --source and --target`,
      file,
    );
  return language;
}

/** The tags of a source's two languages, of which it may name neither. */
export async function guessLanguages(
  source: UnitSource,
  named: Languages,
  options: GuessOptions,
): Promise<string[]> {
  const samples = ['', ''];
  if (named.includes(undefined)) {
    for await (const { texts } of readUnits({ ...source, units: () => source.units(false) }, named)) {
      if (texts[0] !== texts[1]) for (const side of [0, 1]) samples[side] += `${texts[side]}\n`;
      if (samples.every(({ length }) => length > SAMPLE_CHARACTERS)) break;
    }
  }
  const languages = [...named];
  for (const side of [0, 1]) {
    const other = primaryLanguage(languages[1 - side] ?? UNDETERMINED);
    const termLanguages = options.termLanguages.filter((tag) => primaryLanguage(tag) !== other);
    languages[side] ??= guessLanguage(samples[side], { ...options, termLanguages }, source.name);
  }
  return languages.map((language) => languageTag(language ?? UNDETERMINED));
}
