import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { docxOf, odtOf, pptxOf, typesetPdf, wrap, xlsxOf } from './file-builders.ts';

export const PARAGRAPHS = [
  'A wind turbine turns the energy of moving air into electricity. Each rotor blade is fixed to the rotor hub, and the pitch system turns it to suit the wind speed.',
  'The operator\'s manual calls the gear box the "weak link" of a wind turbine, because the gear box carries the full load of every rotor blade.',
  'Above the rated wind speed, the pitch system keeps the power curve flat. The façade of the control room shows the power curve of each wind turbine in the wind farm.',
  'An offshore wind farm meets a higher wind speed, so the rotor hub and the gear box are inspected more often than in a wind farm on land.',
];

const text = `${PARAGRAPHS.join('\n\n')}\n`;
const curly = text.replace(/"(.*?)"/g, '“$1”').replaceAll("'", '’');
const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;
const cues = (mark) =>
  PARAGRAPHS.flatMap((paragraph) => wrap(paragraph, 70))
    .map(
      (line, i) =>
        `${i + 1}\n00:00:${10 + i}${mark}000 --> 00:00:${10 + i}${mark}900\n${wrap(line, 40).join('\n')}\n`,
    )
    .join('\n');

/** One text, saved in every way that must give the same terms. */
export const SAVED_FORMS = {
  'UTF-8': text,
  'UTF-8 with a byte order mark': `\ufeff${text}`,
  'UTF-16LE': iconv.encode(curly, 'utf-16le'),
  'UTF-16BE': iconv.encode(curly, 'utf-16be'),
  'UTF-16LE with a byte order mark': iconv.encode(text, 'utf-16le', { addBOM: true }),
  'UTF-16BE with a byte order mark': iconv.encode(text, 'utf-16be', { addBOM: true }),
  'Windows-1252': iconv.encode(curly, 'windows-1252'),
  'Latin-2': iconv.encode(text, 'iso-8859-2'),
  'CRLF line ends': text.replaceAll('\n', '\r\n'),
  'CR line ends': text.replaceAll('\n', '\r'),
  decomposed: text.normalize('NFD'),
  typeset: curly
    .replaceAll('wind t', 'wind\u00a0t')
    .replaceAll('rotor', 'ro\u00adtor')
    .replaceAll('gear', 'ge\u200bar')
    .replaceAll('fi', 'ﬁ')
    .replaceAll('fl', 'ﬂ'),
  'hard-wrapped': PARAGRAPHS.map((paragraph) => wrap(paragraph, 60).join('\n')).join('\n\n'),
  gzip: gzipSync(text),
  Markdown: `---\ntitle: Notes\n---\n${text.replace('rotor hub', '**rotor hub**').replace('gear box', '[gear box](https://example.org/a)')}`,
  HTML: `<!doctype html><nav>Home page</nav>${PARAGRAPHS.map((paragraph) => `<p>${paragraph.replace('ç', '&ccedil;').replace('rotor', '<b>rotor</b>')}`).join('')}`,
  XML: `<?xml version="1.0"?><report>${PARAGRAPHS.map((paragraph) => `<note>${paragraph}</note>`).join('')}</report>`,
  DOCX: await docxOf(PARAGRAPHS),
  ODT: await odtOf(PARAGRAPHS),
  PPTX: await pptxOf(PARAGRAPHS),
  PDF: typesetPdf(PARAGRAPHS),
  SRT: cues(','),
  VTT: `WEBVTT\n\nNOTE made for a test\n\n${cues('.')}`,
  'JSON Lines': PARAGRAPHS.map((paragraph, id) => `${JSON.stringify({ id, text: paragraph })}\n`).join(''),
  CSV: `id,text\n${PARAGRAPHS.map((paragraph, id) => `${id},${quoted(paragraph)}\n`).join('')}`,
  XLSX: await xlsxOf({ Notes: [['ID', 'Text'], ...PARAGRAPHS.map((paragraph, id) => [id, paragraph])] }),
};
