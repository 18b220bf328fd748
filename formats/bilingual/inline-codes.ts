import { CODE_MARK } from '../../core/alignment/segment.ts';
import type { XmlElement } from '../io/xml/elements.ts';

/** These stand for something, such as a variable or a picture, so the words on either side are not neighbours. */
const STANDALONE = new Set(['ph', 'x']);
/** These hold or stand for formatting. */
const FORMATTING = new Set(['bpt', 'ept', 'it', 'ut', 'bx', 'ex', 'sc', 'ec', 'cp']);

function isDeleted({ attributes }: XmlElement): boolean {
  return attributes.mtype === 'x-sdl-deleted' || attributes['mq:tctype'] === 'del';
}

/** The text of a TMX or XLIFF segment, without its inline codes and tracked deletions. */
export function segmentText(node: XmlElement | string | undefined): string {
  if (typeof node !== 'object') return node ?? '';
  if (STANDALONE.has(node.name)) return CODE_MARK;
  if (FORMATTING.has(node.name) || isDeleted(node)) return '';
  return node.children.map(segmentText).join('');
}
