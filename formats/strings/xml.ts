import { CODE_MARK } from '../../core/alignment/segment.ts';
import { childElements, readElements, textOf, type XmlElement } from '../io/xml/elements.ts';
import { type KeyedString, type StringsReader, unescaped } from './string.ts';

/** `xliff:g` marks what must not be translated. */
function androidMarkup(node: XmlElement | string): string {
  if (typeof node === 'string') return node;
  return node.name === 'g' ? CODE_MARK : node.children.map(androidMarkup).join('');
}

function androidText(element: XmlElement): string {
  const text = androidMarkup(element)
    .replace(/[ \t\n]+/g, ' ')
    .trim();
  // A reference to another resource.
  if (/^[@?][\w.:]+\/\S+$/.test(text)) return '';
  return unescaped(text.replace(/\\.|"/gs, (found) => (found === '"' ? '' : found)));
}

export const readAndroidStrings: StringsReader = async (file, options) => {
  const strings: KeyedString[] = [];
  const isText = (name: string): boolean => ['string', 'plurals', 'string-array'].includes(name);
  for await (const element of readElements(file, isText, options)) {
    const { name = '', product, translatable } = element.attributes;
    if (translatable === 'false') continue;
    const add = (key: string, holder: XmlElement): number =>
      strings.push({ key, text: androidText(holder), line: holder.line });
    if (element.name === 'string') add(product ? `${name}.${product}` : name, element);
    for (const [index, item] of childElements(element, 'item').entries())
      add(`${name}.${item.attributes.quantity ?? index}`, item);
  }
  return strings;
};

/** Pictures and sizes have a type, and a form's layout has names that start with ">>". */
export const readResx: StringsReader = async (file, options) => {
  const strings: KeyedString[] = [];
  for await (const data of readElements(file, (name) => name === 'data', options)) {
    const { name = '', type = 'System.String', mimetype } = data.attributes;
    const [value] = childElements(data, 'value');
    if (value && !mimetype && type.startsWith('System.String') && !name.startsWith('>>'))
      strings.push({ key: name, text: textOf(value), line: value.line });
  }
  return strings;
};

const PLURAL_CATEGORY = /^(zero|one|two|few|many|other)$/;
const FORMAT_KEY = 'NSStringLocalizedFormatKey';

function entriesOf(dictionary: XmlElement): Map<string, XmlElement> {
  const children = childElements(dictionary);
  return new Map(
    children.flatMap((key, i) =>
      key.name === 'key' && children[i + 1] ? [[textOf(key), children[i + 1]]] : [],
    ),
  );
}

/** A message's variables are filled in, once for each plural category. */
function pluralForms(key: string, message: XmlElement): KeyedString[] {
  const entries = entriesOf(message);
  const format = entries.get(FORMAT_KEY);
  if (!format) return [];
  const variables = new Map([...entries].map(([name, value]) => [name, entriesOf(value)]));
  const lines = new Map([...variables.values()].flatMap((forms) => [...forms]));
  return [...lines]
    .filter(([category]) => PLURAL_CATEGORY.test(category))
    .map(([category, { line }]) => ({
      key: `${key}.${category}`,
      line,
      text: textOf(format).replace(/%(?:\d+\$)?#@(\w+)@/g, (_, name) => {
        const forms = variables.get(name);
        return textOf(forms?.get(category) ?? forms?.get('other') ?? CODE_MARK);
      }),
    }));
}

export const readStringsDict: StringsReader = async (file, options) => {
  const strings: KeyedString[] = [];
  for await (const root of readElements(file, (name) => name === 'dict', options))
    for (const [key, message] of entriesOf(root)) strings.push(...pluralForms(key, message));
  return strings;
};
