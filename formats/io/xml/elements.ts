import type { InputFile } from '../input-file.ts';
import type { DecodeOptions } from '../text/decode.ts';
import { streamXml } from './stream.ts';

export interface XmlElement {
  name: string;
  attributes: Record<string, string | undefined>;
  children: (XmlElement | string)[];
  line: number;
}

/** Each outermost element whose name is wanted, as a tree. Memory is bounded by the largest of them. */
export async function* readElements(
  file: InputFile,
  isWanted: (name: string, attributes: XmlElement['attributes']) => boolean,
  options: DecodeOptions = {},
): AsyncGenerator<XmlElement> {
  const open: XmlElement[] = [];
  for await (const events of streamXml(file, options)) {
    for (const event of events) {
      const parent = open.at(-1);
      if (event.kind === 'text') {
        parent?.children.push(event.text);
      } else if (event.kind === 'close') {
        open.pop();
        if (parent && open.length === 0) yield parent;
      } else if (parent || isWanted(event.name, event.attributes)) {
        const element = { name: event.name, attributes: event.attributes, children: [], line: event.line };
        parent?.children.push(element);
        open.push(element);
      }
    }
  }
}

export function childElements(parent: XmlElement, name?: string): XmlElement[] {
  return parent.children.filter(
    (child): child is XmlElement => typeof child !== 'string' && (name === undefined || child.name === name),
  );
}

/** All the text within an element. */
export function textOf(node: XmlElement | string): string {
  return typeof node === 'string' ? node : node.children.map(textOf).join('');
}

/** The first element down a path of names. */
export function descendant(element: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  return path.reduce((parent, name) => parent && childElements(parent, name)[0], element);
}
