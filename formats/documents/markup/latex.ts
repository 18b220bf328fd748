import type { Node } from '@unified-latex/unified-latex-types';
import { LatexPegParser } from '@unified-latex/unified-latex-util-pegjs';
import { CODE_MARK } from '../../../core/alignment/segment.ts';
import type { InputFile } from '../../io/input-file.ts';
import { readText } from '../../io/text/decode.ts';
import { BlockWriter } from '../blocks/writer.ts';
import type { Passage, ReadOptions } from '../passage.ts';
import { textPassages } from '../passages.ts';
import { ACCENTS, CITATION, environmentTreatment, MACROS, SYMBOLS } from './latex-macros.ts';

const LIGATURES: [RegExp, string][] = [
  [/``|''/g, '"'],
  [/---/g, '—'],
  [/--/g, '–'],
  [/`/g, "'"],
];
/** German's shorthands. In other languages the quotation mark is only that. */
const SHORTHAND = /(?<!\\)"([aouAOUsz=~|"`'-])/g;
const SHORTHANDS: Record<string, string> = { s: 'ß', z: 'ß', '=': '-', '~': '-', '`': '„', "'": '“' };

function withoutShorthands(source: string): string {
  if (!/\\usepackage(\[[^\]]*\bn?german|\{n?german)|\p{L}"[aous]\p{L}/u.test(source)) return source;
  return source.replace(
    SHORTHAND,
    (_, key: string) => SHORTHANDS[key] ?? (/\w/.test(key) ? `${key}\u0308` : ''),
  );
}

const isString = (node: Node | undefined, text: string): boolean =>
  node?.type === 'string' && node.content === text;

/** Takes the arguments at the front of `nodes`, which is reversed, and returns those in braces. */
function takeArguments(nodes: Node[]): Node[][] {
  const groups: Node[][] = [];
  if (isString(nodes.at(-1), '*')) nodes.pop();
  for (let next = nodes.at(-1); next; next = nodes.at(-1)) {
    const end = isString(next, '[') ? nodes.findLastIndex((node) => isString(node, ']')) : -1;
    if (next.type === 'group') groups.push(next.content);
    else if (end < 0) break;
    nodes.length = end < 0 ? nodes.length - 1 : end;
  }
  return groups;
}

function writeAccent(accent: string, rest: Node[], writer: BlockWriter): void {
  if (rest.at(-1)?.type === 'whitespace') rest.pop();
  const next = rest.pop();
  const [base] = next?.type === 'group' ? next.content : [next];
  if (base?.type === 'macro' && rest.at(-1)?.type === 'whitespace' && base === next) rest.pop();
  if (base?.type === 'string' || base?.type === 'macro')
    writer.text(base.content[0] + accent + base.content.slice(1));
}

function writeMacro(name: string, rest: Node[], writer: BlockWriter): void {
  const [accent, symbol] = [ACCENTS.get(name), SYMBOLS.get(name)];
  const treatment = CITATION.test(name) ? 'skip' : MACROS.get(name);
  if (accent) writeAccent(accent, rest, writer);
  else if (symbol !== undefined) {
    // TeX swallows the space after a letter's macro: "Stra\ss e".
    if (/^[a-z]{1,2}$/i.test(name) && /\p{L}/u.test(symbol) && rest.at(-1)?.type === 'whitespace') rest.pop();
    writer.text(symbol);
  } else if (/^(\\|newline|item|bibitem|par|tabularnewline)$/.test(name)) {
    if (name === '\\' || name === 'newline') writer.lineBreak();
    else writer.endBlock();
    if (name !== 'item' && !(name === '\\' && rest.at(-1)?.type === 'group')) takeArguments(rest);
  } else if (/^[egx]?def$/.test(name)) {
    rest.length = Math.max(
      0,
      rest.findLastIndex(({ type }) => type === 'group'),
    );
  } else if (treatment) {
    if (/newcommand$/.test(name) && rest.at(-1)?.type === 'macro') rest.pop();
    const content = takeArguments(rest).at(-1) ?? [];
    writer.open(treatment);
    writeNodes(content, writer);
    writer.close();
    if (/^(.*ref|url|ensuremath)$/.test(name) && treatment === 'skip') writer.text(CODE_MARK);
  } else if (/^[ ,;:\n]$|quad$/.test(name)) writer.text(' ');
  else if (/rule$|^hline$/.test(name)) writer.endBlock();
  else if (isString(rest.at(-1), '[')) for (const group of takeArguments(rest)) writeNodes(group, writer);
}

function writeNodes(nodes: Node[], writer: BlockWriter, isTable = false): void {
  const rest = nodes.toReversed();
  for (let node = rest.pop(); node; node = rest.pop()) {
    switch (node.type) {
      case 'string':
        if (node.content === '&') writer.endBlock();
        else writer.text(node.content.replace('~', ' '));
        break;
      case 'macro':
        if (isTable && node.content === '\\') writer.endBlock();
        writeMacro(node.content, rest, writer);
        break;
      case 'group':
        writeNodes(node.content, writer);
        break;
      case 'environment': {
        const treatment = environmentTreatment(node.env);
        const content = node.content.toReversed();
        takeArguments(content);
        writer.open(treatment);
        writeNodes(content.reverse(), writer, treatment === 'table');
        writer.close();
        break;
      }
      case 'verb':
        writer.element('inline-code', node.content);
        break;
      case 'verbatim':
        writer.element(node.env === 'comment' ? 'skip' : 'code', node.content);
        break;
      case 'inlinemath':
        // An index or an exponent belongs to its word: "CO$_2$".
        if (
          isString(node.content[0], '_') ||
          (node.content[0]?.type === 'macro' && node.content[0].content === '_')
        )
          writeNodes(node.content.slice(1), writer);
        else writer.text(CODE_MARK);
        break;
      case 'whitespace':
        writer.text(' ');
        break;
      case 'comment':
        if (node.leadingWhitespace) writer.text(' ');
        if (node.suffixParbreak) writer.endBlock();
        break;
      default:
        writer.endBlock();
    }
  }
}

/** The prose of a LaTeX source: no preamble, comments, formulas, citations or listings. */
export async function* readLatex(file: InputFile, options: ReadOptions): AsyncGenerator<Passage> {
  const source = withoutShorthands(await readText(file, options));
  const start = source.search(/^[^%\n]*\\begin\{document\}/m);
  const title = /^\\title\{.*\}/m.exec(source.slice(0, Math.max(0, start)))?.[0] ?? '';
  const writer = new BlockWriter();
  writeNodes(LatexPegParser.parse(`${title}\n${source.slice(Math.max(0, start))}`).content, writer);
  const blocks = writer.finish().map((block) => ({
    ...block,
    text: LIGATURES.reduce((text, [from, to]) => text.replace(from, to), block.text).replace(
      / +(?=[.,](?: |$))/g,
      '',
    ),
  }));
  yield* textPassages(blocks, options);
}
