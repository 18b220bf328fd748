import { InputError } from '../../../core/errors.ts';
import { decompressed } from '../../io/archives/decompress.ts';
import { fileOf, type InputFile, readBytes } from '../../io/input-file.ts';
import type { DecodeOptions } from '../../io/text/decode.ts';
import { readElements, type XmlElement } from '../../io/xml/elements.ts';
import { escapeAttribute, escapeXml } from '../../io/xml/escape.ts';

/** A whole XML file as a tree, within the limit on files that are held in memory. */
export async function readRootElement(file: InputFile, options: DecodeOptions): Promise<XmlElement> {
  const whole = fileOf(file.name, await readBytes(decompressed(file)));
  let root: XmlElement | undefined;
  for await (const element of readElements(whole, () => true, options)) root ??= element;
  if (!root) throw new InputError('is empty', { file: file.name });
  return root;
}

export function newElement(
  name: string,
  attributes: XmlElement['attributes'] = {},
  children: XmlElement['children'] = [],
): XmlElement {
  return { name, attributes, children, line: 0 };
}

/** Elements go on lines of their own, except among text, where that would add to it. */
export function formatElement(
  { name, attributes, children }: XmlElement,
  indent: string | null = '',
): string {
  const pairs = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const start = name + pairs.map(([key, value = '']) => ` ${key}="${escapeAttribute(value)}"`).join('');
  if (children.length === 0) return `<${start}/>`;
  const inner = indent === null || children.some((child) => typeof child === 'string') ? null : `${indent}  `;
  const parts = children.map((child) =>
    typeof child === 'string' ? escapeXml(child) : formatElement(child, inner),
  );
  const content = inner === null ? parts.join('') : `\n${inner}${parts.join(`\n${inner}`)}\n${indent}`;
  return `<${start}>${content}</${name}>`;
}
