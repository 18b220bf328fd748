import type { Rejection, RuleField, RuleSet } from '../../../core/terms/rules/rule.ts';
import type { InputFile } from '../../io/input-file.ts';
import type { DecodeOptions } from '../../io/text/decode.ts';
import type { XmlElement } from '../../io/xml/elements.ts';
import { escapeAttribute, escapeXml } from '../../io/xml/escape.ts';
import { applyRules } from '../rules/apply.ts';
import { childText, streamYatea, YATEA_PROLOGUE } from './elements.ts';

export interface FilterOptions extends DecodeOptions {
  /** Leave rejected candidates out, instead of marking them. */
  remove?: boolean;
  /** Hears of every candidate, a batch at a time: undefined stands for one that is kept. */
  onBatch?(rejections: (Rejection | undefined)[]): void;
}

function startTag(name: string, attributes: XmlElement['attributes']): string {
  const pairs = Object.entries(attributes).map(([key, value = '']) => ` ${key}="${escapeAttribute(value)}"`);
  return `<${name}${pairs.join('')}>`;
}

function serialise(node: XmlElement | string): string {
  if (typeof node === 'string') return escapeXml(node);
  return `${startTag(node.name, node.attributes)}${node.children.map(serialise).join('')}</${node.name}>`;
}

function marked(element: XmlElement, isDismissed: boolean): string {
  const { DISMISSED: _earlier, ...others } = element.attributes;
  return serialise({ ...element, attributes: { DISMISSED: isDismissed ? 'TRUE' : 'FALSE', ...others } });
}

function fieldOf(element: XmlElement, field: RuleField): string {
  return childText(element, field).normalize('NFC');
}

/** BioYaTeA's filter, as a stream: the same XML, with `DISMISSED` set on every candidate. */
export async function* filterYatea(
  file: InputFile,
  rules: RuleSet,
  options: FilterOptions = {},
): AsyncGenerator<string> {
  let xml = YATEA_PROLOGUE;
  /** Held back, so that a removed candidate takes its indentation with it. */
  let space = '';
  for await (const pieces of streamYatea(file, options)) {
    const elements = pieces.flatMap((piece) => (piece.kind === 'candidate' ? piece.element : []));
    const rejections = applyRules(rules, elements, fieldOf);
    options.onBatch?.(rejections);
    let next = 0;
    for (const piece of pieces) {
      if (piece.kind === 'text') {
        space += escapeXml(piece.text);
        continue;
      }
      if (piece.kind === 'open') xml += space + startTag(piece.name, piece.attributes);
      else if (piece.kind === 'close') xml += `${space}</${piece.name}>`;
      else {
        const isDismissed = rejections[next++] !== undefined;
        xml += isDismissed && options.remove ? space.trim() : space + marked(piece.element, isDismissed);
      }
      space = '';
    }
    yield xml;
    xml = '';
  }
  yield '\n';
}
