import { buffer } from 'node:stream/consumers';
import { pack } from 'tar-stream';
import { ZipFile } from 'yazl';
import { escapeXml } from '../../formats/io/xml/escape.ts';

/** Small files in the formats that users bring, made from plain values. */

export function zipOf(members, options = {}) {
  const zip = new ZipFile();
  for (const [path, content] of Object.entries(members)) {
    zip.addBuffer(Buffer.from(content), path, { mtime: new Date(2020, 0, 1), ...options });
  }
  zip.end();
  return buffer(zip.outputStream);
}

export function tarOf(members) {
  const tar = pack();
  for (const [name, content] of Object.entries(members))
    tar.entry({ name, mtime: new Date(0) }, Buffer.from(content));
  tar.finalize();
  return buffer(tar);
}

const each = (items, write) => items.map(write).join('');

function relationships(targets) {
  return `<Relationships>${each(targets, (target, i) => `<Relationship Id="r${i}" Target="${target}"/>`)}</Relationships>`;
}

export function docxWithBody(body, parts = {}) {
  return zipOf({
    'word/document.xml': `<w:document xmlns:w="w"><w:body>${body}</w:body></w:document>`,
    ...parts,
  });
}

export function docxOf(paragraphs) {
  return docxWithBody(each(paragraphs, (text) => `<w:p><w:r><w:t>${escapeXml(text)}</w:t></w:r></w:p>`));
}

export function odtWithBody(body, parts = {}) {
  const content = `<office:document-content><office:body>${body}</office:body></office:document-content>`;
  return zipOf({ mimetype: 'application/vnd.oasis.opendocument.text', 'content.xml': content, ...parts });
}

export function odtOf(paragraphs) {
  return odtWithBody(each(paragraphs, (text) => `<text:p>${escapeXml(text)}</text:p>`));
}

/** A slide for each paragraph, with a footer. The parts are stored in reverse, as after slides are moved. */
export function pptxOf(paragraphs) {
  const paths = paragraphs.map((_, i) => `slides/slide${paragraphs.length - i}.xml`);
  const shape = (type, text) =>
    `<p:sp><p:nvSpPr><p:nvPr><p:ph type="${type}"/></p:nvPr></p:nvSpPr><p:txBody><a:p><a:r><a:t>${escapeXml(text)}</a:t></a:r></a:p></p:txBody></p:sp>`;
  const slides = paragraphs.map((text, i) => [
    `ppt/${paths[i]}`,
    `<p:sld>${shape('body', text)}${shape('ftr', 'Company footer')}</p:sld>`,
  ]);
  return zipOf({
    'ppt/presentation.xml': `<p:presentation>${each(paths, (_, i) => `<p:sldId id="${256 + i}" r:id="r${i}"/>`)}</p:presentation>`,
    'ppt/_rels/presentation.xml.rels': relationships(paths),
    ...Object.fromEntries(slides.reverse()),
  });
}

/** Sheets by name, each a list of rows. Text goes in shared strings, as Excel keeps it. */
export function xlsxOf(sheets) {
  const strings = [];
  const cell = (value, column, row) => {
    const reference = `${String.fromCharCode(65 + column)}${row + 1}`;
    if (typeof value === 'number') return `<c r="${reference}"><v>${value}</v></c>`;
    return value === '' ? '' : `<c r="${reference}" t="s"><v>${strings.push(value) - 1}</v></c>`;
  };
  const parts = Object.values(sheets).map((rows, i) => [
    `xl/worksheets/sheet${i + 1}.xml`,
    `<worksheet><sheetData>${each(rows, (row, r) => `<row r="${r + 1}">${each(row, (value, c) => cell(value, c, r))}</row>`)}</sheetData></worksheet>`,
  ]);
  return zipOf({
    'xl/workbook.xml': `<workbook><sheets>${each(Object.keys(sheets), (name, i) => `<sheet name="${name}" r:id="r${i}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([...parts.map(([path]) => `/${path}`), 'sharedStrings.xml']),
    'xl/sharedStrings.xml': `<sst>${each(strings, (text) => `<si><t>${escapeXml(text)}</t></si>`)}</sst>`,
    ...Object.fromEntries(parts),
  });
}

/** Pages of `{ text, x, y, size, font }`, in Windows-1252. The fonts are `plain`, `bold` and `code`. */
export function pdfOf(pages, trailer = '') {
  const font = (name) => `<< /Type /Font /Subtype /Type1 /BaseFont /${name} /Encoding /WinAnsiEncoding >>`;
  const fonts = `/plain ${font('Helvetica')} /bold ${font('Helvetica-Bold')} /code ${font('Courier')}`;
  const show = ({ text, x = 72, y, size = 10, font = 'plain' }) =>
    `BT /${font} ${size} Tf ${x} ${y} Td (${text.replace(/[()\\]/g, '\\$&')}) Tj ET\n`;
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${pages.length} /Kids [${each(pages, (_, i) => `${3 + 2 * i} 0 R `)}] >>`,
    ...pages.flatMap((lines, i) => [
      `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Resources << /Font << ${fonts} >> >> /Contents ${4 + 2 * i} 0 R >>`,
      `<< /Length ${each(lines, show).length} >>\nstream\n${each(lines, show)}endstream`,
    ]),
  ];
  let pdf = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [i, object] of objects.entries()) {
    table += `${String(pdf.length).padStart(10, '0')} 00000 n \n`;
    pdf += `${i + 1} 0 obj\n${object}\nendobj\n`;
  }
  const end = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R ${trailer} >>\nstartxref\n${pdf.length}\n%%EOF\n`;
  return Buffer.from(pdf + table + end, 'latin1');
}

/** A paragraph's lines, broken at spaces as a text editor would. */
export function wrap(paragraph, width) {
  return paragraph.match(new RegExp(`\\S(.{0,${width - 1}}(?= |$)|\\S*)`, 'g'));
}

/** Paragraphs set over several pages, under a running header and over a page number. */
export function typesetPdf(paragraphs) {
  const lines = paragraphs.flatMap((paragraph) => [...wrap(paragraph, 70), '']);
  const pages = [];
  while (lines.length > 0) {
    pages.push([
      { text: 'Annual engineering report', y: 800 },
      ...lines.splice(0, 7).map((text, i) => ({ text, y: 760 - 12 * i })),
      { text: `Page ${pages.length + 1}`, x: 280, y: 40 },
    ]);
  }
  return pdfOf(pages);
}
