import { InputError } from '../../../core/errors.ts';
import type { InputFile } from '../../io/input-file.ts';
import type { DecodeOptions } from '../../io/text/decode.ts';
import { childElements, textOf, type XmlElement } from '../../io/xml/elements.ts';
import { streamXml, type XmlEvent } from '../../io/xml/stream.ts';

export const YATEA_ROOT = 'TERM_EXTRACTION_RESULTS';

export const YATEA_PROLOGUE = `<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE ${YATEA_ROOT} SYSTEM "yatea.dtd">\n`;

/** A TERM_CANDIDATE element, whole, or one of the events around such elements. */
export type YateaPiece = XmlEvent | { kind: 'candidate'; element: XmlElement };

/** All of a YaTeA file, many pieces at a time. Memory is bounded by the largest candidate. */
export async function* streamYatea(file: InputFile, options: DecodeOptions): AsyncGenerator<YateaPiece[]> {
  const open: XmlElement[] = [];
  let root: string | undefined;
  for await (const events of streamXml(file, options)) {
    const pieces: YateaPiece[] = [];
    for (const event of events) {
      const parent = open.at(-1);
      if (event.kind === 'open') root ??= event.name;
      if (root !== YATEA_ROOT && root !== 'LIST_TERM_CANDIDATES') {
        throw new InputError(`is not YaTeA's XML: its root is ${root}, not ${YATEA_ROOT}`, {
          file: file.name,
        });
      }
      if (event.kind === 'open' && (parent || event.name === 'TERM_CANDIDATE')) {
        const element = { name: event.name, attributes: event.attributes, children: [], line: event.line };
        parent?.children.push(element);
        open.push(element);
      } else if (!parent) pieces.push(event);
      else if (event.kind === 'text') parent.children.push(event.text);
      else if (open.pop() && open.length === 0) pieces.push({ kind: 'candidate', element: parent });
    }
    yield pieces;
  }
}

/** The text of an element's first child of that name, without YaTeA's padding; empty if there is none. */
export function childText(parent: XmlElement, name: string): string {
  const [child] = childElements(parent, name);
  return child ? textOf(child).trim() : '';
}
