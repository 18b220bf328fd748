import { isLanguageTag, primaryLanguage } from '../../core/text/language-code.ts';
import { namesLanguage } from '../tables/language-headings.ts';
import { headingKey } from '../tables/outline.ts';

/** A column of a table or a field of JSON records, with its first values. */
export interface Field {
  name: string;
  samples: string[];
}

const TEXT_NAMES = [
  'text',
  'content',
  'contents',
  'body',
  'full text',
  'abstract',
  'sentence',
  'texte',
  'tekst',
  'texto',
];

export function isTextName(name: string): boolean {
  return TEXT_NAMES.includes(headingKey(name));
}

/** Letters in running words: ids, dates and addresses count for little. */
function proseSize({ samples }: Field): number {
  if (samples.every(isLanguageTag)) return 0;
  const words = samples.flatMap((sample) => sample.slice(0, 5000).split(/\s+/));
  return words.filter((word) => /\p{L}/u.test(word) && !/^[!-~]*[\d/@_][!-~]*$/.test(word)).join('').length;
}

/** The field that holds the text: by its name, else by its language, else by its size. A guess is reported. */
export async function chooseTextField(
  fields: Field[],
  language: string | undefined,
  warn: (message: string) => void,
): Promise<Field | undefined> {
  const sizes = new Map(fields.map((field) => [field, proseSize(field)]));
  const size = (field: Field): number => sizes.get(field) ?? 0;
  const ranked = fields.filter(size).sort((a, b) => size(b) - size(a));
  const named =
    ranked.find(({ name }) => language && namesLanguage(name, language)) ??
    ranked.find(({ name }) => isTextName(name));
  if (named) return named;
  // Translations are of about one size, so among such rivals the first wins unless the language decides.
  const rivals = fields.filter((field) => size(field) > 0 && size(field) > 0.6 * size(ranked[0]));
  let chosen: Field | undefined = rivals[0];
  if (language && rivals.length > 1) {
    const { detectLanguage } = await import('../../core/languages/detect.ts');
    const isInLanguage = ({ samples }: Field): boolean =>
      detectLanguage(samples.join(' '))?.language === primaryLanguage(language);
    chosen = rivals.find(isInLanguage) ?? chosen;
  }
  if (chosen && ranked.length > 1)
    warn(`read the text in column ${JSON.stringify(chosen.name)}; --column chooses another`);
  return chosen;
}
