import { UsageError } from '../../../core/errors.ts';
import { parsePattern } from '../../../core/patterns/syntax.ts';
import { displayWidth } from '../../../formats/exports/cells.ts';
import type { CorpusFlags } from '../client/flags.ts';
import type { OutputFlags } from '../flags.ts';
import { printable } from '../messages.ts';
import { outputFormat, writeOutput, writeRows } from '../output.ts';
import { withIndexedCorpus } from '../workspace/indexed.ts';
import type { ConcordanceRow as Line } from '../workspace/workspace.ts';

const USUAL_WIDTH = 8;
const COLUMNS_PER_TOKEN = 5;
const MATCH_COLUMNS = 20;

type Flags = CorpusFlags & OutputFlags & { phrase?: string; pattern?: string; width?: number; top?: number };

export async function showConcordance(paths: string[], flags: Flags): Promise<void> {
  const format = outputFormat(flags);
  const { phrase, pattern, width = USUAL_WIDTH } = flags;
  if (pattern !== undefined) parsePattern(pattern);
  else if (phrase === undefined)
    throw new UsageError('say what to find, with --phrase or --pattern, as in --phrase "heat pump"');
  await withIndexedCorpus(paths, flags, undefined, (workspace) => {
    const lines = workspace.concordance({ phrase, pattern, width }, flags.top);
    if (format === 'table') return writeOutput(centred(lines, width * COLUMNS_PER_TOKEN), flags.out);
    return writeRows(['left', 'match', 'right', 'document', 'offset'], trimmed(lines), flags);
  });
}

async function* trimmed(lines: AsyncIterable<Line>): AsyncGenerator<Line> {
  for await (const line of lines) yield { ...line, left: line.left.trimEnd(), right: line.right.trimStart() };
}

/** The classic layout: matches one below another, with up to `columns` of context on each side. */
async function* centred(lines: AsyncIterable<Line>, columns: number): AsyncGenerator<string> {
  const padding = (text: string, width: number): string =>
    ' '.repeat(Math.max(0, width - displayWidth(text)));
  for await (const line of lines) {
    let { left, right } = line;
    // A word at a time, or a letter where there are no spaces.
    while (displayWidth(left) > columns) left = left.replace(/^\S{1,20} |^./su, '');
    while (displayWidth(right) > columns) right = right.replace(/ \S{1,20}$|.$/su, '');
    const rest = `[${line.match}]${right}`;
    yield `${printable(`${padding(left, columns)}${left}${rest}${padding(rest, columns + MATCH_COLUMNS)}  ${line.document}`)}\n`;
  }
}
