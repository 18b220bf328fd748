import { describeFault, type Finding, markedPieces, placeOf } from '../../core/checking/finding.ts';
import { groupByTerm } from '../../core/checking/summary.ts';

const STYLES = { bold: '1', faint: '2', source: '1;4', target: '1;4;31' };

/** Grouped by term, with the words marked in both texts: in colour, or else in brackets. */
export function* terminalReport(findings: readonly Finding[], hasColour: boolean): Generator<string> {
  const plain = (text: string): string => text.replace(/\p{Cc}+/gu, ' ');
  const styled = (text: string, style: string): string =>
    hasColour ? `\x1b[${style}m${plain(text)}\x1b[0m` : plain(text);
  for (const group of groupByTerm(findings)) {
    yield `${styled(group.term, STYLES.bold)} (${group.findings.length})\n`;
    for (const finding of group.findings) {
      yield `  ${styled(placeOf(finding), STYLES.faint)}  ${finding.kind}: ${plain(describeFault(finding))}\n`;
      for (const [side, language] of finding.languages.entries()) {
        const pieces = markedPieces(finding.texts[side], finding.marks[side]).map(({ text, isMarked }) =>
          isMarked
            ? styled(hasColour ? text : `[${text}]`, side === 0 ? STYLES.source : STYLES.target)
            : plain(text),
        );
        yield `    ${styled(language, STYLES.faint)}  ${pieces.join('')}\n`;
      }
    }
    yield '\n';
  }
}
