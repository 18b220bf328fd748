import type { Zip } from '../../io/archives/zip.ts';
import type { InputFile } from '../../io/input-file.ts';
import { relatedParts, relationshipId, requiredPart } from '../../io/office-parts.ts';
import { descendant, readElements, textOf, type XmlElement } from '../../io/xml/elements.ts';
import type { Block } from '../blocks/block.ts';
import { BlockWriter, type Treatment, treatments } from '../blocks/writer.ts';
import { charactersStyled, paragraphStyled } from './style-names.ts';

const ELEMENTS = treatments({
  // Deleted text, properties, second copies of drawings, phonetic guides, formulas, and a slide's fields.
  skip: 'del moveFrom Fallback pPr rPr rt oMath fld',
  aside: 'txbxContent',
  table: 'tc',
});
const INDEX_FIELD = /^\s*XE\s+"([^":]+)/;
/** What else holds text: SmartArt, charts and the speaker's notes. */
const EMBEDDED_PART = /(notesSlide|diagrams\/data|charts\/chart)\d*\.xml$/;

/** From the id of a style to its name. */
type Styles = Map<string, string>;

function settingOf(element: XmlElement, ...path: string[]): string | undefined {
  const setting = descendant(element, ...path);
  return setting && (setting.attributes['w:val'] ?? 'true');
}

function runTreatment(run: XmlElement, styles: Styles): Treatment {
  const drawing = descendant(run, 'rPr')?.attributes;
  if (
    settingOf(run, 'rPr', 'vertAlign') === 'superscript' ||
    Number(settingOf(run, 'rPr', 'position') ?? drawing?.baseline) > 2
  )
    return 'raised';
  if (/^(true|1|on)$/.test(settingOf(run, 'rPr', 'b') ?? drawing?.b ?? '')) return 'keyword';
  const style = settingOf(run, 'rPr', 'rStyle');
  return style ? charactersStyled(styles.get(style) ?? style) : 'inline';
}

function treatmentOf(element: XmlElement, styles: Styles): Treatment {
  switch (element.name) {
    case 'r':
      return runTreatment(element, styles);
    case 'p': {
      const style = settingOf(element, 'pPr', 'pStyle') ?? '';
      return paragraphStyled(styles.get(style) ?? style);
    }
    case 'sp': {
      const placeholder = descendant(element, 'nvSpPr', 'nvPr', 'ph')?.attributes.type ?? '';
      if (/^(ftr|hdr|dt|sldNum)$/.test(placeholder)) return 'skip';
      return /title$/i.test(placeholder) ? 'heading' : 'block';
    }
    case 'sdt':
      return descendant(element, 'sdtPr', 'citation') ? 'skip' : 'inline';
    default:
      return ELEMENTS.get(element.name) ?? 'inline';
  }
}

function write(element: XmlElement, writer: BlockWriter, styles: Styles): void {
  const { name, attributes, children } = element;
  if (name === 't') writer.text(textOf(element));
  else if (name === 'noBreakHyphen') writer.text('-');
  else if (name === 'tab' || name === 'ptab') writer.cellBreak();
  else if (name === 'br' || name === 'cr') writer.lineBreak();
  else if (name === 'docPr' || name === 'cNvPr') writer.picture(attributes.descr);
  else if (name === 'instrText') writer.element('index-entry', INDEX_FIELD.exec(textOf(element))?.[1] ?? '');
  else {
    writer.open(treatmentOf(element, styles));
    for (const child of children) if (typeof child !== 'string') write(child, writer, styles);
    writer.close();
  }
}

async function* blocksOf(
  part: InputFile,
  styles: Styles,
  treatment: Treatment = 'block',
): AsyncGenerator<Block> {
  const writer = new BlockWriter();
  writer.open(treatment);
  const isWanted = (name: string): boolean => /^(p|sp|pic)$/.test(name) || ELEMENTS.has(name);
  for await (const element of readElements(part, isWanted)) {
    write(element, writer, styles);
    yield* writer.take();
  }
  yield* writer.finish();
}

async function* withEmbeddedParts(zip: Zip, path: string, styles: Styles): AsyncGenerator<Block> {
  yield* blocksOf(requiredPart(zip, path), styles);
  for (const related of (await relatedParts(zip, path)).values()) {
    const part = zip.members.get(related);
    if (part && EMBEDDED_PART.test(related)) yield* blocksOf(part, styles);
  }
}

async function wordStyles(zip: Zip): Promise<Styles> {
  const styles: Styles = new Map();
  const part = zip.members.get('word/styles.xml');
  for await (const style of part ? readElements(part, (name) => name === 'style') : [])
    styles.set(style.attributes['w:styleId'] ?? '', settingOf(style, 'name') ?? '');
  return styles;
}

/** The body, diagrams, footnotes and endnotes of a Word document, with tracked changes accepted. */
export async function* docxBlocks(zip: Zip): AsyncGenerator<Block> {
  const styles = await wordStyles(zip);
  for (const path of zip.members.keys())
    if (/^word\/document\d*\.xml$/.test(path)) yield* withEmbeddedParts(zip, path, styles);
  for (const [path, part] of zip.members)
    if (/^word\/(foot|end)notes\.xml$/.test(path)) yield* blocksOf(part, styles, 'note');
}

/** Slides in the order they are shown, each with its diagrams and its speaker's notes. */
export async function* pptxBlocks(zip: Zip): AsyncGenerator<Block> {
  const presentation = 'ppt/presentation.xml';
  const parts = await relatedParts(zip, presentation);
  const paths: string[] = [];
  for await (const slide of readElements(requiredPart(zip, presentation), (name) => name === 'sldId')) {
    const path = parts.get(relationshipId(slide));
    if (path) paths.push(path);
  }
  for (const path of paths) yield* withEmbeddedParts(zip, path, new Map());
}
