import type { Zip } from '../io/archives/zip.ts';
import type { InputFile } from '../io/input-file.ts';
import { relatedParts, relationshipId, requiredPart } from '../io/office-parts.ts';
import { childElements, readElements, type XmlElement } from '../io/xml/elements.ts';

/** Deleted text, comments, field codes, second copies of drawings, phonetic guides and generated contents. */
const NOT_TEXT = new Set([
  ...['del', 'moveFrom', 'Fallback', 'pPr', 'rPr', 'rt', 'oMath', 'fld'],
  ...[
    'tracked-changes',
    'annotation',
    'note-citation',
    'table-of-content',
    'alphabetical-index',
    'ruby-text',
    'title',
    'desc',
    'binary-data',
  ],
]);
const CHARACTERS = new Map(
  Object.entries({
    tab: '\n',
    ptab: '\n',
    br: '\n',
    cr: '\n',
    'line-break': '\n',
    s: ' ',
    noBreakHyphen: '-',
  }),
);
const isParagraph = (name: string): boolean => name === 'p' || name === 'h';

function descendant(element: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  return path.reduce((parent, name) => parent && childElements(parent, name)[0], element);
}

/** Entries in a table of contents, and a slide's footer, date and number, which repeat other text. */
function isFurniture(element: XmlElement): boolean {
  const style = descendant(element, 'pPr', 'pStyle')?.attributes['w:val'] ?? '';
  const placeholder = descendant(element, 'nvSpPr', 'nvPr', 'ph')?.attributes.type ?? '';
  return /^TOC\d$/i.test(style) || /^(ftr|hdr|dt|sldNum)$/.test(placeholder);
}

/** Collects paragraphs. One within another, in a footnote or a text box, comes after it. */
function collect(element: XmlElement, paragraphs: string[], current: number, isOpenDocument: boolean): void {
  if (NOT_TEXT.has(element.name) || isFurniture(element)) return;
  const index = isParagraph(element.name) ? paragraphs.push('') - 1 : current;
  paragraphs[index] += CHARACTERS.get(element.name) ?? '';
  for (const child of element.children) {
    if (typeof child !== 'string') collect(child, paragraphs, index, isOpenDocument);
    else if (isOpenDocument || element.name === 't') paragraphs[index] += child.replace(/\s+/g, ' ');
  }
}

async function* paragraphsOf(part: InputFile, isOpenDocument = false): AsyncGenerator<string> {
  const isWanted = (name: string): boolean => isParagraph(name) || name === 'sp' || NOT_TEXT.has(name);
  for await (const element of readElements(part, isWanted)) {
    const paragraphs = [''];
    collect(element, paragraphs, 0, isOpenDocument);
    yield paragraphs.join('\n');
  }
}

/** The body, footnotes and endnotes of a Word document, with tracked changes accepted. */
export async function* docxParagraphs(zip: Zip): AsyncGenerator<string> {
  for (const pattern of [/^word\/document\d*\.xml$/, /^word\/(foot|end)notes\.xml$/]) {
    for (const [path, part] of zip.members) if (pattern.test(path)) yield* paragraphsOf(part);
  }
}

/** Slides in the order they are shown, each with its diagrams and its speaker's notes. */
export async function* pptxParagraphs(zip: Zip): AsyncGenerator<string> {
  const presentation = 'ppt/presentation.xml';
  const parts = await relatedParts(zip, presentation);
  const paths: string[] = [];
  for await (const slide of readElements(requiredPart(zip, presentation), (name) => name === 'sldId')) {
    const path = parts.get(relationshipId(slide));
    if (path) paths.push(path);
  }
  for (const path of paths) {
    yield* paragraphsOf(requiredPart(zip, path));
    for (const related of (await relatedParts(zip, path)).values()) {
      const part = zip.members.get(related);
      if (part && /(notesSlide|diagrams\/data)\d*\.xml$/.test(related)) yield* paragraphsOf(part);
    }
  }
}

/** The text of an OpenDocument text, presentation or spreadsheet. */
export function openDocumentParagraphs(zip: Zip): AsyncGenerator<string> {
  return paragraphsOf(requiredPart(zip, 'content.xml'), true);
}
