import { isMap, isScalar, isSeq, LineCounter, parseAllDocuments, type YAMLMap } from 'yaml';
import { InputError } from '../../core/errors.ts';
import { isLanguageTag } from '../../core/text/language-code.ts';
import { readText } from '../io/text/decode.ts';
import type { KeyedString, StringsReader } from './string.ts';

/** Where a message is an object, as for browser extensions and FormatJS, the rest of it is for the translator. */
const MESSAGE_FIELDS = ['message', 'defaultMessage', 'string'];
const ABOUT_MESSAGE =
  /^(description|placeholders|context|comment|developer_comment|character_limit|id|meaning)$/;
/** ARB's and others' metadata. */
const NOT_MESSAGE = /^(@|\$schema$|_comment|\/\/)/;
const JSON_COMMENT = /("[^"\\\n]*(?:\\.[^"\\\n]*)*")|\/\/.*|\/\*[\s\S]*?\*\//g;

const keysOf = (map: YAMLMap): string[] => map.items.map(({ key }) => String(key));

function messageField(map: YAMLMap): string | undefined {
  const [field, ...others] = keysOf(map).filter((key) => !ABOUT_MESSAGE.test(key));
  return others.length === 0 && MESSAGE_FIELDS.includes(field) ? field : undefined;
}

/** Rails puts a file under its language. Others put the languages side by side, at the top or under each key. */
function isByLanguage(map: YAMLMap, isTop: boolean): boolean {
  const keys = keysOf(map);
  const isWrapper = isTop && map.items.every(({ value }) => isMap(value));
  // Keys such as "id", "no" and "to" are languages' codes by chance.
  return (
    keys.every(isLanguageTag) && (isWrapper || (keys.length > 1 && keys.some((key) => /^en\b/i.test(key))))
  );
}

function stringsIn(text: string, syntax: 'JSON' | 'YAML', file: string): KeyedString[] {
  const lineCounter = new LineCounter();
  const strings: KeyedString[] = [];
  function collect(node: unknown, path: string[], language: string | undefined): void {
    if (isScalar(node) && typeof node.value === 'string') {
      const { line } = lineCounter.linePos(node.range?.[0] ?? 0);
      strings.push({ key: path.join('.'), text: node.value, line, language });
    } else if (isSeq(node)) {
      for (const [index, item] of node.items.entries()) {
        const id = isMap(item) ? (item.get('id') ?? item.get('key')) : undefined;
        if (isMap(item)) item.items = item.items.filter(({ key }) => !/^(id|key)$/.test(String(key)));
        collect(item, [...path, String(id ?? index)], language);
      }
    } else if (isMap(node) && path.length > 0 && messageField(node)) {
      collect(node.get(messageField(node), true), path, language);
    } else if (isMap(node)) {
      const hasLanguages = language === undefined && isByLanguage(node, path.length === 0);
      const declared = node.get('@@locale');
      for (const { key, value } of node.items) {
        if (hasLanguages) collect(value, path, String(key));
        else if (!NOT_MESSAGE.test(String(key)))
          collect(value, [...path, String(key)], typeof declared === 'string' ? declared : language);
      }
    }
  }
  for (const { contents, errors } of parseAllDocuments(text, {
    lineCounter,
    uniqueKeys: false,
    prettyErrors: false,
  })) {
    if (errors.length > 0) {
      const { line } = lineCounter.linePos(errors[0].pos[0]);
      throw new InputError(`is not valid ${syntax}`, { file, line }, { cause: errors[0] });
    }
    collect(contents, [], undefined);
  }
  return strings;
}

export const readYamlStrings: StringsReader = async (file, options) =>
  stringsIn(await readText(file, options), 'YAML', file.name);

/** JSON is YAML too, whose parser keeps the order of keys and tells their lines. */
export const readJsonStrings: StringsReader = async (file, options) => {
  const text = await readText(file, options);
  const uncommented = text.replace(JSON_COMMENT, (found, quoted) => quoted ?? found.replace(/./g, ''));
  return stringsIn(uncommented.replaceAll('\t', ' '), 'JSON', file.name);
};
