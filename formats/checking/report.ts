import type { Finding } from '../../core/checking/finding.ts';
import type { CheckSummary } from '../../core/checking/summary.ts';
import type { Row } from '../exports/cells.ts';
import type { Chunks } from '../exports/formats.ts';
import { gather } from '../exports/gather.ts';
import { exportRows } from '../exports/rows.ts';
import { junitReport, sarifReport } from './ci.ts';
import { fingerprintOf } from './fingerprints.ts';
import type { ReportFormat } from './formats.ts';
import { htmlReport } from './html.ts';
import { terminalReport } from './terminal.ts';

const COLUMNS =
  'file segment kind source expected found line side sourceText targetText note fingerprint'.split(' ');

async function* rowsOf(findings: AsyncIterable<Finding>): AsyncGenerator<Row> {
  for await (const finding of findings) {
    const [sourceText, targetText] = finding.texts;
    yield { ...finding, sourceText, targetText, fingerprint: fingerprintOf(finding) };
  }
}

export async function* exportFindings(
  format: ReportFormat,
  findings: AsyncIterable<Finding>,
  summary: CheckSummary,
  { hasColour = false } = {},
): Chunks {
  if (format !== 'table' && format !== 'html' && format !== 'sarif' && format !== 'junit')
    return yield* exportRows(format, COLUMNS, rowsOf(findings));
  const all: Finding[] = [];
  for await (const finding of findings) all.push(finding);
  if (format === 'table') return yield* gather(terminalReport(all, hasColour));
  yield* gather({ html: htmlReport, sarif: sarifReport, junit: junitReport }[format](all, summary));
}
