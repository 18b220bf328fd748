import type { InputFile } from '../../io/input-file.ts';
import { descendant, readElements, textOf, type XmlElement } from '../../io/xml/elements.ts';
import type { Block } from '../blocks/block.ts';
import { BlockWriter, type Treatment, treatments } from '../blocks/writer.ts';
import type { Passage, ReadOptions } from '../passage.ts';
import { textPassages } from '../passages.ts';
import { charactersStyled, paragraphStyled } from './style-names.ts';

const ELEMENTS = treatments({
  skip: 'tracked-changes annotation note-citation bibliography-mark ruby-text binary-data master-styles meta',
  navigation: 'table-of-content alphabetical-index illustration-index table-index',
  references: 'bibliography',
  heading: 'h',
  table: 'table-cell',
  aside: 'note-body text-box',
});

/** Formatting that is applied by hand becomes a style with a made-up name, such as `T1`. */
type Styles = Map<string, XmlElement>;

function treatmentOf({ name, attributes }: XmlElement, styles: Styles): Treatment {
  if (name !== 'p' && name !== 'span') return ELEMENTS.get(name) ?? 'inline';
  const styleName = attributes['text:style-name'] ?? '';
  const style = styles.get(styleName);
  if (name === 'p') {
    const own = paragraphStyled(styleName);
    return own === 'block' && /^P\d+$/.test(styleName)
      ? paragraphStyled(style?.attributes['style:parent-style-name'])
      : own;
  }
  const properties = descendant(style, 'text-properties')?.attributes;
  if (/^(super|[1-9])/.test(properties?.['style:text-position'] ?? '')) return 'raised';
  return properties?.['fo:font-weight'] === 'bold' ? 'keyword' : charactersStyled(styleName);
}

function write(node: XmlElement | string, writer: BlockWriter, styles: Styles): void {
  if (typeof node === 'string') writer.text(node);
  else if (node.name === 's') writer.text(' ');
  else if (node.name === 'tab') writer.cellBreak();
  else if (node.name === 'line-break') writer.lineBreak();
  else if (node.name === 'title' || node.name === 'desc') writer.picture(textOf(node));
  else if (node.name === 'alphabetical-index-mark')
    writer.element('index-entry', node.attributes['text:string-value'] ?? '');
  else {
    writer.open(treatmentOf(node, styles));
    for (const child of node.children) write(child, writer, styles);
    writer.close();
  }
}

/** The text of an OpenDocument text, presentation or spreadsheet, from its `content.xml` or its flat file. */
export async function* openDocumentBlocks(content: InputFile): AsyncGenerator<Block> {
  const writer = new BlockWriter();
  const styles: Styles = new Map();
  const isWanted = (name: string): boolean => name === 'p' || name === 'style' || ELEMENTS.has(name);
  for await (const element of readElements(content, isWanted)) {
    if (element.name === 'style') styles.set(element.attributes['style:name'] ?? '', element);
    else write(element, writer, styles);
    yield* writer.take();
  }
}

export function readFlatOpenDocument(file: InputFile, options: ReadOptions): AsyncIterable<Passage> {
  return textPassages(openDocumentBlocks(file), options);
}
