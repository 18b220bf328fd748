import { describeFault, type Finding, markedPieces, placeOf } from '../../core/checking/finding.ts';
import { type CheckSummary, describeSummary, groupByTerm } from '../../core/checking/summary.ts';
import { escapeAttribute, escapeXml } from '../io/xml/escape.ts';
import { fingerprintOf } from './fingerprints.ts';

const HEAD = `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="termloom check">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Terminology check</title>
<style>
body { font: 15px/1.5 system-ui, sans-serif; color: #1d2330; max-width: 76rem; margin: 2rem auto; padding: 0 1rem }
h2 { font-size: 1.1rem; margin: 2rem 0 .4rem }
table { border-collapse: collapse; width: 100%; table-layout: fixed }
th, td { text-align: start; vertical-align: top; padding: .45rem .6rem; border-top: 1px solid #d9dde5; overflow-wrap: anywhere }
tr { break-inside: avoid }
th, small { color: #566074; font-size: .85rem; font-weight: normal }
small { display: block }
mark { background: #ffe9a8; border-radius: 2px }
td:nth-child(3) mark { background: #ffd0cc }
</style>
</head>
<body>
<h1>Terminology check</h1>
`;

function textCell({ texts, marks, languages }: Finding, side: number): string {
  const pieces = markedPieces(texts[side], marks[side]).map(({ text, isMarked }) =>
    isMarked ? `<mark>${escapeXml(text)}</mark>` : escapeXml(text),
  );
  return `<td lang="${escapeAttribute(languages[side] ?? '')}" dir="auto">${pieces.join('')}</td>`;
}

/** One file for a client, with no script and nothing to fetch. */
export function* htmlReport(findings: readonly Finding[], summary: CheckSummary): Generator<string> {
  yield HEAD;
  yield `<p>${escapeXml(summary.files.map(({ name }) => name).join(', '))}</p>\n`;
  yield `<p>${describeSummary(summary).map(escapeXml).join('<br>')}</p>\n`;
  for (const { name, reason } of summary.failures)
    yield `<p><b>Not checked:</b> ${escapeXml(`${name}: ${reason}`)}</p>\n`;
  const sides = summary.files.some(({ languages }) => languages.length > 1)
    ? ['Source', 'Translation']
    : ['Text'];
  const headings = ['Finding', ...sides].map((heading) => `<th scope="col">${heading}</th>`).join('');
  for (const group of groupByTerm(findings)) {
    yield `<h2>${escapeXml(group.term)} (${group.findings.length})</h2>\n<table>\n<tr>${headings}</tr>\n`;
    for (const finding of group.findings) {
      const details = [placeOf(finding), finding.note].flatMap((text) =>
        text ? `<small>${escapeXml(text)}</small>` : [],
      );
      const fault = `<td><b>${finding.kind}</b>: ${escapeXml(describeFault(finding))}${details.join('')}</td>`;
      yield `<tr data-fingerprint="${fingerprintOf(finding)}">${fault}${sides.map((_, side) => textCell(finding, side)).join('')}</tr>\n`;
    }
    yield '</table>\n';
  }
  yield '</body>\n</html>\n';
}
