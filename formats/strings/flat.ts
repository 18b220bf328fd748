import { InputError } from '../../core/errors.ts';
import { readLines, readText } from '../io/text/decode.ts';
import { type KeyedString, type StringsReader, unescaped } from './string.ts';

const PROPERTY = /^((?:[^\s=:\\]|\\.)*)\s*[=:]?\s*(.*)$/s;

const goesOn = (line: string): boolean => line.endsWith('\\') && line.replaceAll('\\\\', '').endsWith('\\');

/** As `java.util.Properties` reads it. */
export const readProperties: StringsReader = async (file, options) => {
  const strings: KeyedString[] = [];
  const add = (entry: string, line: number): void => {
    const [, key = '', value = ''] = PROPERTY.exec(entry) ?? [];
    // `MessageFormat` wants its apostrophes doubled.
    strings.push({ key: unescaped(key), text: unescaped(value).replaceAll("''", "'"), line });
  };
  let [held, start, number] = ['', 0, 0];
  for await (const rawLine of readLines(file, options)) {
    number++;
    const line = rawLine.trimStart();
    if (held === '' && /^([#!]|$)/.test(line)) continue;
    if (held === '') start = number;
    held += goesOn(line) ? line.slice(0, -1) : line;
    if (goesOn(line)) continue;
    add(held, start);
    held = '';
  }
  if (held !== '') add(held, start);
  return strings;
};

const QUOTED = String.raw`"([^"\\]*(?:\\.[^"\\]*)*)"`;
const APPLE_ITEM = String.raw`\s+|//[^\n]*|/\*.*?\*/|(?:${QUOTED}|([\w.-]+))\s*(?:=\s*${QUOTED}\s*)?;`;

/** Lines of `"key" = "value";`, among comments. */
export const readAppleStrings: StringsReader = async (file, options) => {
  const text = await readText(file, options);
  const items = new RegExp(APPLE_ITEM, 'ys');
  const strings: KeyedString[] = [];
  for (let line = 1; items.lastIndex < text.length; ) {
    const item = items.exec(text);
    if (!item)
      throw new InputError('is not a valid .strings file: expected "key" = "value";', {
        file: file.name,
        line,
      });
    const key = item[1] ?? item[2];
    if (key !== undefined) strings.push({ key: unescaped(key), text: unescaped(item[3] ?? key), line });
    line += item[0].split('\n').length - 1;
  }
  return strings;
};
