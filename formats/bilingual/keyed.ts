import { InputError } from '../../core/errors.ts';
import type { KeyedString, StringsReader } from '../strings/string.ts';
import { languagesInNames } from './file-names.ts';
import { languageTag, sameLanguage } from './languages.ts';
import type { BilingualInput, BilingualOptions, Unit } from './unit.ts';

const PLURAL_FORM = /([._])(zero|one|two|few|many|other)$/;

/** A file of strings by key. */
export interface KeyedInput extends BilingualInput {
  read: StringsReader;
  /** By its name. */
  language?: string;
}

interface Column {
  file: string;
  language?: string;
  strings: Map<string, KeyedString>;
}

/** The files that translate each other: those whose names differ only in a language, or the only two. */
export function groupKeyedFiles(inputs: KeyedInput[]): KeyedInput[][] {
  const groups = new Map<string, KeyedInput[]>();
  for (const [index, { stem, language }] of languagesInNames(inputs.map(({ file }) => file.name)).entries())
    groups.set(stem, [...(groups.get(stem) ?? []), { ...inputs[index], language }]);
  return inputs.length === 2 ? [[...groups.values()].flat()] : [...groups.values()];
}

/** An application may have a hundred languages, of which two are wanted. The source comes first: by default, English. */
function wantedFiles(group: KeyedInput[], { source, target }: BilingualOptions): KeyedInput[] {
  const isIn = (code: string | undefined) => (input: KeyedInput) =>
    code !== undefined && input.language !== undefined && sameLanguage(input.language, code);
  const defaults = group.filter(({ language }) => language === undefined);
  const targets = group.filter(isIn(target));
  const english = group.filter(isIn('en')).filter((input) => !targets.includes(input));
  const sources = [group.filter(isIn(source)), defaults, english].find(({ length }) => length > 0);
  return [...new Set([...(sources ?? []), ...(sources && targets.length > 0 ? targets : group)])];
}

async function columnsOf(
  { file, read, language, options }: KeyedInput,
  warn: BilingualOptions['warn'],
): Promise<Column[]> {
  const columns = new Map<string | undefined, Column>();
  for (const string of await read(file, { ...options, warn })) {
    const tag = string.language && languageTag(string.language);
    const column = columns.get(tag) ?? { file: file.name, language: tag ?? language, strings: new Map() };
    columns.set(tag, column);
    column.strings.set(string.key, string);
  }
  // Beside texts in several languages, those in none are ids and comments.
  if (columns.size > 2) columns.delete(undefined);
  return columns.size > 0 ? [...columns.values()] : [{ file: file.name, language, strings: new Map() }];
}

/** A language may have fewer plural forms than the source, or more. */
function translationOf(key: string, { strings }: Column): KeyedString | undefined {
  return strings.get(key) ?? strings.get(key.replace(PLURAL_FORM, '$1other')) ?? strings.get(`${key}.other`);
}

/** A unit for each key of the first language, with the line of its translation. */
export async function* readKeyedFiles(group: KeyedInput[], options: BilingualOptions): AsyncGenerator<Unit> {
  const columns: Column[] = [];
  for (const input of wantedFiles(group, options)) columns.push(...(await columnsOf(input, options.warn)));
  const [source, ...others] = columns;
  const file = source.file;
  if (others.length === 0)
    throw new InputError('has strings in one language, and no file goes with it: give its translation too', {
      file,
    });
  const keys = [...source.strings.keys()];
  if (!others.some((column) => keys.some((key) => translationOf(key, column))))
    throw new InputError(`has no key in common with ${others[0].file}`, { file });

  const isTarget = ({ language }: Column): boolean =>
    !!options.target && sameLanguage(language ?? '', options.target);
  const target = columns.find(isTarget) ?? others[0];
  const strays = [...target.strings.keys()].filter(
    (key) => !source.strings.has(key) && !PLURAL_FORM.test(key),
  );
  if (strays.length > 0)
    options.warn?.(
      `lacks keys that ${target.file} has: ${strays.length}, such as "${strays[0]}"; they were passed over`,
    );
  for (const key of keys) {
    const { line, isFinished } = translationOf(key, target) ?? {};
    const state = isFinished ? 'approved' : 'unconfirmed';
    yield {
      id: key,
      line,
      file: target.file,
      state: isFinished === undefined ? undefined : state,
      variants: columns.map((column) => ({
        language: column.language,
        text: translationOf(key, column)?.text ?? '',
      })),
    };
  }
}
