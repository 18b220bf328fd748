import type { Zip } from '../../io/archives/zip.ts';
import { requiredPart } from '../../io/office-parts.ts';
import { readElements, textOf, type XmlElement } from '../../io/xml/elements.ts';
import type { Block } from '../blocks/block.ts';
import { BlockWriter, type Treatment, treatments } from '../blocks/writer.ts';
import { charactersStyled, paragraphStyled } from './style-names.ts';

const ELEMENTS = treatments({
  skip: 'Properties Note HiddenText MetadataPacketPreference',
  table: 'Cell',
  aside: 'Footnote TextFrame',
});

/** "ParagraphStyle/Body%3aHeading 1" → "Heading 1". */
const styleName = (reference = ''): string => reference.replace(/^.*(\/|%3a)/, '');

function treatmentOf({ name, attributes }: XmlElement): Treatment {
  if (name === 'ParagraphStyleRange') return paragraphStyled(styleName(attributes.AppliedParagraphStyle));
  if (name === 'Change' && attributes.ChangeType === 'DeletedText') return 'skip';
  if (name !== 'CharacterStyleRange') return ELEMENTS.get(name) ?? 'inline';
  if (/Superscript/.test(attributes.Position ?? '')) return 'raised';
  if (/Bold/.test(attributes.FontStyle ?? '')) return 'keyword';
  return charactersStyled(styleName(attributes.AppliedCharacterStyle));
}

function write(element: XmlElement, writer: BlockWriter): void {
  if (element.name === 'Br') writer.endBlock();
  else if (element.name === 'Content') {
    for (const [index, cell] of textOf(element).split('\t').entries()) {
      if (index > 0) writer.cellBreak();
      writer.text(cell);
    }
  } else {
    writer.open(treatmentOf(element));
    for (const child of element.children) if (typeof child !== 'string') write(child, writer);
    writer.close();
  }
}

/** The stories of an InDesign package, in the order that its design map lists them. */
export async function* idmlBlocks(zip: Zip): AsyncGenerator<Block> {
  const writer = new BlockWriter();
  for await (const { attributes } of readElements(
    requiredPart(zip, 'designmap.xml'),
    (name) => name === 'Story',
  )) {
    for await (const story of readElements(
      requiredPart(zip, attributes.src ?? ''),
      (name) => name === 'Story',
    ))
      write(story, writer);
    yield* writer.finish();
  }
}
