import { looksLikeJson, rootElement } from '../io/text/recognise.ts';
import type { StringsReader } from './string.ts';

export interface StringFormat {
  name: string;
  /** Sees the start of a file's decoded text. Its name decides only where plain text could look the same. */
  matches(head: string, fileName: string): boolean;
  load(): Promise<StringsReader>;
}

const xml = () => import('./xml.ts');
const flat = () => import('./flat.ts');
const nested = () => import('./nested.ts');

/** Whether nearly all lines, comments aside, have a shape. */
function hasLinesLike(head: string, shape: RegExp): boolean {
  const lines = head.split('\n', 200).filter((line) => !/^\s*([#!]|---|$)/.test(line));
  return lines.length >= 2 && lines.filter((line) => shape.test(line)).length >= 0.9 * lines.length;
}

function looksLikeProperties(head: string, fileName: string): boolean {
  if (/\.properties(\.\w+)?$/i.test(fileName)) return true;
  return /^\w+[._][\w.-]+ ?=/m.test(head) && hasLinesLike(head.replaceAll('\\\n', ''), /^\s*[\w.-]+\s*=/);
}

function looksLikeYaml(head: string, fileName: string): boolean {
  if (/\.ya?ml(\.\w+)?$/i.test(fileName)) return true;
  return /^[\w-]+: *\n +[\w"'.-]+:\s/m.test(head) && hasLinesLike(head, /^[\w"'.-]+:(\s|$)|^ +\S/);
}

const withoutComments = (head: string): string => head.replace(/^(?:\s|\/\/.*|\/\*[\s\S]*?(?:\*\/|$))+/, '');

export const STRING_FORMATS: StringFormat[] = [
  {
    name: 'Android',
    matches: (head) => rootElement(head) === 'resources' && /<(string|plurals)[\s-]/.test(head),
    load: async () => (await xml()).readAndroidStrings,
  },
  {
    name: 'RESX',
    matches: (head) => rootElement(head) === 'root' && /<(resheader|data) name=|ResX Schema/.test(head),
    load: async () => (await xml()).readResx,
  },
  {
    name: 'Apple .stringsdict',
    matches: (head) => rootElement(head) === 'plist' && head.includes('NSStringLocalizedFormatKey'),
    load: async () => (await xml()).readStringsDict,
  },
  {
    name: 'Apple .strings',
    matches: (head) => /^("([^"\\\n]|\\.)*"|[\w.]+)\s*=\s*"([^"\\]|\\.)*"\s*;/.test(withoutComments(head)),
    load: async () => (await flat()).readAppleStrings,
  },
  {
    name: 'Apple .xcstrings',
    matches: (head) => looksLikeJson(head) && /"sourceLanguage"\s*:/.test(head) && /"strings"\s*:/.test(head),
    load: async () => (await import('./catalogue.ts')).readStringCatalogue,
  },
  {
    name: 'JSON',
    // JSON Lines is no one object.
    matches: (head) => /^(\[\s*)?\{\s*"/.test(withoutComments(head)) && !/\}\s*\n\{/.test(head),
    load: async () => (await nested()).readJsonStrings,
  },
  { name: 'Java .properties', matches: looksLikeProperties, load: async () => (await flat()).readProperties },
  { name: 'YAML', matches: looksLikeYaml, load: async () => (await nested()).readYamlStrings },
];

export function stringFormatOf(head: string, fileName: string): StringFormat | undefined {
  return STRING_FORMATS.find((format) => format.matches(head, fileName));
}
