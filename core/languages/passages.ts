// A passage is a line of a document's text, which is mostly a paragraph.
import { hashPair } from '../hash.ts';
import { compareText } from '../text/compare.ts';
import { lengthInLetters } from '../text/token.ts';
import type { DetectedLanguage } from './detect.ts';
import { passageLanguage } from './passage-language.ts';

/** How many characters of a document are surely in each language. */
export type LanguageSizes = Record<string, number>;

export const SAMPLE_CHARACTERS = 30_000;
/** Less of a document than this is quotations and titles, which the ranker discounts by itself. */
const LEAST_SHARE = 0.05;
/** Passages that are surely in one language decide for the document from this share and size on. */
const DECISIVE = { share: 0.2, characters: 120 };
/** Up to this size every passage is judged. Then it is one in two for as long again, one in three, and so on. */
const JUDGED_WHOLE = 500_000;

/** Finds the languages of a document as it is read. Those of a long one are estimated from a sample. */
export class LanguageTally {
  readonly #sizes = new Map<string, number>();
  /** Of the same passages, with each ideograph or syllable counted as several letters. */
  readonly #letters = new Map<string, number>();
  #characters = 0;
  #passages = 0;
  #sample = '';
  /** Of the passages that are too short, or in a language too little known, to be told alone. */
  #doubtfulSample = '';

  add(text: string): void {
    const oneIn = 1 + Math.floor(this.#characters / JUDGED_WHOLE);
    this.#characters += text.length;
    if (this.wantsSample) this.addToSample(text);
    for (const passage of text.split('\n')) {
      // By a hash, since the languages may take turns.
      if (hashPair(this.#passages++, 0) % oneIn !== 0) continue;
      const language = passageLanguage(passage);
      if (language) {
        this.#sizes.set(language, (this.#sizes.get(language) ?? 0) + oneIn * passage.length);
        this.#letters.set(language, (this.#letters.get(language) ?? 0) + oneIn * lengthInLetters(passage));
      } else if (this.#doubtfulSample.length < SAMPLE_CHARACTERS) {
        this.#doubtfulSample += `${passage}\n`;
      }
    }
  }

  /** For text of which no passage can be left out, such as what came tagged. */
  addToSample(text: string): void {
    this.#sample += `${text}\n`;
  }

  get wantsSample(): boolean {
    return this.#sample.length < SAMPLE_CHARACTERS;
  }

  /** The languages that take a fair share. */
  sizes(): LanguageSizes {
    const sizes = [...this.#sizes].filter(([, size]) => size >= LEAST_SHARE * this.#characters);
    return Object.fromEntries(sizes.map(([language, size]) => [language, Math.min(size, this.#characters)]));
  }

  async main(): Promise<DetectedLanguage | undefined> {
    const [first, second] = [...this.#letters].sort(([a, x], [b, y]) => y - x || compareText(a, b));
    const [language, size = 0] = first ?? [];
    if (!language || size < Math.max(DECISIVE.characters, DECISIVE.share * this.#characters))
      return languageOfSample(this.#sample);
    const doubtful = [...this.#sizes.values()].reduce((rest, each) => rest - each, this.#characters);
    const rest =
      doubtful + (second?.[1] ?? 0) > size ? await languageOfSample(this.#doubtfulSample) : undefined;
    if (rest?.confident && doubtful + (this.#letters.get(rest.language) ?? 0) > size) return rest;
    return { language, confident: true };
  }
}

/** Trigram tables take longer to load than a short document to read, and most documents need none. */
async function languageOfSample(sample: string): Promise<DetectedLanguage | undefined> {
  return (await import('./detect.ts')).detectLanguage(sample.slice(0, SAMPLE_CHARACTERS));
}

/** The text with its passages in these languages blanked, so that the rest keep their offsets. */
export function withoutPassagesIn(languages: readonly string[], text: string): string {
  if (languages.length === 0) return text;
  return text.replace(/[^\n]+/g, (passage) =>
    languages.includes(passageLanguage(passage) ?? '') ? ' '.repeat(passage.length) : passage,
  );
}
