import { InputError } from '../../core/errors.ts';
import { readText } from '../io/text/decode.ts';
import type { KeyedString, StringsReader } from './string.ts';

const DEEPEST_VARIATION = 12;

const membersOf = (value: unknown): Record<string, unknown> =>
  typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};

/** A text may vary by plural, by device and by substitution, one within another. */
function* unitsIn(node: unknown, path: string[]): Generator<KeyedString> {
  if (path.length > DEEPEST_VARIATION) return;
  for (const [name, inner] of Object.entries(typeof node === 'string' ? {} : membersOf(node))) {
    const { value, state } = membersOf(inner);
    if (name === 'stringUnit' && typeof value === 'string')
      yield {
        key: path.join('.'),
        text: value.replace(/%#@\w+@|%arg\b/g, '%@'),
        isFinished: state === 'translated',
      };
    else
      yield* unitsIn(inner, /^(variations|substitutions|plural|device)$/.test(name) ? path : [...path, name]);
  }
}

/** Xcode's string catalogue, which holds every language. A key that has no source text is its own. */
export const readStringCatalogue: StringsReader = async (file, options) => {
  const text = await readText(file, options);
  let catalogue: Record<string, unknown>;
  try {
    catalogue = membersOf(JSON.parse(text));
  } catch (cause) {
    throw new InputError('is not valid JSON', { file: file.name }, { cause });
  }
  const source = String(catalogue.sourceLanguage);
  return Object.entries(membersOf(catalogue.strings)).flatMap(([key, entry]) => {
    const { localizations, shouldTranslate } = membersOf(entry);
    if (shouldTranslate === false) return [];
    const languages = { [source]: { stringUnit: { value: key } }, ...membersOf(localizations) };
    return Object.entries(languages).flatMap(([language, node]) =>
      Array.from(unitsIn(node, [key]), (unit) => ({ ...unit, language })),
    );
  });
};
