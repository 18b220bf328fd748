import type { InputFile } from '../../io/input-file.ts';
import { readText } from '../../io/text/decode.ts';
import type { Block } from '../blocks/block.ts';
import { BlockWriter, type Treatment, treatments } from '../blocks/writer.ts';
import type { Passage, ReadOptions } from '../passage.ts';
import { textPassages } from '../passages.ts';

const ADORNMENT = /^([!-/:-@[-`{-~])\1{2,}$/;
const DIRECTIVE = /^\.\. +(?:\|[^|]+\| +)?([\w:-]+?)::(?: +(.*))?$/;
const FOOTNOTE = /^\.\. +\[(\d+|#[\w-]*|\*|([^\]]+))\] */;
const ITEM = /^(?:[-*+•|]|\(?(?:\d+|[a-zA-Z#])[.)]|:[^:`]+:)(?: +|$)/;
const GRID_BORDER = /^\+[-=+]+\+$/;
const SIMPLE_BORDER = /^=+(?: +=+)+$/;
const INLINE =
  /``(.+?)``|(?::([\w:.-]+):)?`([^`]+)`_{0,2}|\*\*(.+?)\*\*|(?<![\w*])\*(?=\S)([^*]+)\*|\s?\[(?:\d+|[#*][\w-]*|[\w.-]+)\]_|\|[\w -]+\|_{0,2}|(?<=\p{L})_{1,2}(?![\p{L}\d_])|\\(.)/gu;

/** The directives whose content is not prose. Any other's is, since extensions add many. */
const DIRECTIVES = treatments({
  code: 'code code-block sourcecode literalinclude parsed-literal doctest testcode testoutput productionlist graphviz',
  navigation: 'toctree contents autosummary',
  references: 'bibliography',
  skip: 'raw math include index meta highlight replace unicode image sectionauthor moduleauthor role',
  caption: 'figure',
  table: 'list-table csv-table table',
});
/** Their argument is prose too, where others' is a path or a signature. */
const ADMONITION =
  /^(note|warning|tip|hint|important|caution|danger|error|attention|admonition|seealso|topic|sidebar|rubric|(list-|csv-)?table)$/;
const ROLES = treatments({
  inline: 'ref doc numref any emphasis title guilabel menuselection abbr sub subscript download',
  keyword: 'term dfn strong index',
  raised: 'sup superscript',
  skip: 'math eq cite cite:p cite:t footcite',
});

function writeInline(text: string, writer: BlockWriter): void {
  let end = 0;
  for (const match of text.matchAll(INLINE)) {
    const [whole, literal, role, interpreted, strong, emphasis, escaped] = match;
    writer.text(text.slice(end, match.index));
    end = match.index + whole.length;
    if (literal) writer.element('inline-code', literal);
    else if (strong) writer.element('keyword', strong);
    else if (interpreted) {
      const title = interpreted.replace(/\s*<[^<>]*>$/, '');
      // A reference without a title of its own shows only a label.
      const isLabel = /^(ref|doc|numref)$/.test(role ?? '') && title === interpreted;
      writer.element(
        role && (isLabel || !ROLES.has(role)) ? 'inline-code' : (ROLES.get(role) ?? 'inline'),
        title,
      );
    } else writer.text(emphasis ?? escaped?.trim() ?? '');
  }
  writer.text(text.slice(end));
}

/** The lines from `start` on that are indented, without their common indent, and where they end. */
function indented(lines: string[], start: number): [body: string[], end: number] {
  let end = start;
  while (end < lines.length && !/^\S/.test(lines[end])) end++;
  const body = lines.slice(start, end);
  const indent = body.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return [body.map((line) => line.slice(indent)), end];
}

function writeAs(treatment: Treatment, lines: string[], writer: BlockWriter): void {
  writer.open(treatment);
  if (treatment === 'code') writer.text(lines.join('\u2029'));
  else if (treatment !== 'skip') writeBody(lines, writer);
  writer.close();
}

function writeExplicit(line: string, body: string[], writer: BlockWriter): void {
  const [, name, argument = ''] = DIRECTIVE.exec(line) ?? [];
  const note = FOOTNOTE.exec(line);
  if (note) writeAs(note[2] ? 'references' : 'note', [line.slice(note[0].length), ...body], writer);
  // What is neither a note nor a directive is a target or a comment.
  if (!name) return;
  let options = 0;
  while (/^:[\w -]+:( |$)/.test(body[options] ?? ''))
    writer.picture(/^:alt: (.*)/.exec(body[options++])?.[1]);
  const content = body.slice(options);
  const lead = ADMONITION.test(name) ? [argument] : [];
  writeAs(DIRECTIVES.get(name) ?? 'block', [...lead, ...content], writer);
}

/** A row of a grid table ends at a border, and its cells are read downwards. */
function writeGrid(lines: string[], writer: BlockWriter): void {
  let cells: string[][] = [];
  for (const line of lines) {
    if (line.startsWith('|')) {
      for (const [column, text] of line.split('|').entries())
        cells[column] = [...(cells[column] ?? []), text.trim()];
    } else {
      for (const cell of cells) writeAs('table', cell, writer);
      cells = [];
    }
  }
}

/** Writes a paragraph, a title or a table, and says whether it announces a literal block. */
function writeParagraph(lines: string[], writer: BlockWriter): boolean {
  if (GRID_BORDER.test(lines[0])) writeGrid(lines, writer);
  else if (SIMPLE_BORDER.test(lines[0]) || SIMPLE_BORDER.test(lines.at(-1) ?? '')) {
    for (const line of lines.filter((each) => !/^[-= ]+$/.test(each)))
      for (const cell of line.trim().split(/ {2,}/)) writeAs('table', [cell], writer);
  } else if (lines[0].startsWith('>>> ')) writeAs('code', lines, writer);
  else {
    const text = lines.filter((line) => !ADORNMENT.test(line)).join(' ');
    writer.open(ADORNMENT.test(lines.at(-1) ?? '') ? 'heading' : 'block');
    writeInline(text.replace(/(^| )::$/, '').replace(/::$/, ':'), writer);
    writer.close();
    return text.endsWith('::');
  }
  return false;
}

function paragraphEnd(lines: string[], start: number): number {
  const isFramed = ADORNMENT.test(lines[start]) || SIMPLE_BORDER.test(lines[start]);
  let end = start + 1;
  while (lines[end] && (isFramed || !lines[end].startsWith(' '))) if (ADORNMENT.test(lines[end++])) break;
  return end;
}

function writeBody(lines: string[], writer: BlockWriter): void {
  let isLiteralNext = false;
  for (let at = 0; at < lines.length; ) {
    const line = lines[at];
    const marker = ADORNMENT.test(lines[at + 1] ?? '') ? undefined : ITEM.exec(line)?.[0];
    let body: string[];
    if (line === '') at++;
    else if (line.startsWith(' ')) {
      [body, at] = indented(lines, at);
      writeAs(isLiteralNext ? 'code' : 'block', body, writer);
    } else if (/^(\.\.|__)( |$)/.test(line)) {
      [body, at] = indented(lines, at + 1);
      writeExplicit(line, body, writer);
    } else if (marker) {
      const next = lines.slice(at + 1, indented(lines, at + 1)[1]);
      at += 1 + next.length;
      const outdent = new RegExp(`^ {1,${marker.length}}`);
      writeAs('block', [line.slice(marker.length), ...next.map((each) => each.replace(outdent, ''))], writer);
    } else {
      body = lines.slice(at, paragraphEnd(lines, at));
      at += body.length;
      isLiteralNext = writeParagraph(body, writer);
      continue;
    }
    if (line !== '') isLiteralNext = false;
  }
}

function restBlocks(source: string): Block[] {
  const writer = new BlockWriter();
  writeBody(
    source.split('\n').map((line) => line.replaceAll('\t', '        ').trimEnd()),
    writer,
  );
  return writer.finish();
}

/** The prose of reStructuredText, with Sphinx's roles and directives. */
export async function* readRestructuredText(file: InputFile, options: ReadOptions): AsyncGenerator<Passage> {
  yield* textPassages(restBlocks(await readText(file, options)), options);
}
