// The reports that continuous integration reads.
import {
  describeFault,
  FINDING_KINDS,
  type Finding,
  type FindingKind,
  placeOf,
} from '../../core/checking/finding.ts';
import type { CheckSummary } from '../../core/checking/summary.ts';
import { packageManifest } from '../io/package-path.ts';
import { escapeAttribute, escapeXml } from '../io/xml/escape.ts';
import { fingerprintOf } from './fingerprints.ts';

const RULES: Record<FindingKind, string> = {
  missing: 'The source has a term, and the target has no permitted translation of it.',
  forbidden: 'A forbidden term is used.',
  translated: 'A term that is not to be translated was changed.',
  case: 'A term whose case matters is written otherwise.',
  inconsistent: 'Permitted synonyms are mixed within one document.',
};

function uriOf(path: string): string {
  const uri = path.toWellFormed().split(/[/\\]/).map(encodeURIComponent).join('/');
  return uri.replace(/^\//, 'file:///').replace(/^([A-Za-z])%3A\//, 'file:///$1:/');
}

/** SARIF 2.1.0. */
export function* sarifReport(findings: readonly Finding[], { failures }: CheckSummary): Generator<string> {
  const rules = FINDING_KINDS.map((id) => ({ id, shortDescription: { text: RULES[id] } }));
  const results = findings.map((finding) => ({
    ruleId: finding.kind,
    ruleIndex: FINDING_KINDS.indexOf(finding.kind),
    level: finding.kind === 'inconsistent' ? 'warning' : 'error',
    message: { text: describeFault(finding) },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: uriOf(finding.file) },
          region: finding.line === undefined ? undefined : { startLine: finding.line },
        },
        logicalLocations: [{ name: finding.segment }],
      },
    ],
    partialFingerprints: { 'termloom/v1': fingerprintOf(finding) },
  }));
  const invocation = {
    executionSuccessful: failures.length === 0,
    toolExecutionNotifications: failures.map(({ name, reason }) => ({
      level: 'error',
      message: { text: `${name}: ${reason}` },
    })),
  };
  const run = {
    tool: { driver: { name: 'termloom', version: packageManifest().version, rules } },
    invocations: [invocation],
    results,
  };
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
  yield `${JSON.stringify(log, null, 2)}\n`;
}

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeAttribute(String(value))}"`))
    .join('');
}

function failedCase(finding: Finding): string {
  const { file, line, segment, kind, source, texts } = finding;
  const details = escapeXml([placeOf(finding), ...texts.filter(Boolean), fingerprintOf(finding)].join('\n'));
  const failure = `<failure${attributes({ type: kind, message: describeFault(finding) })}>${details}</failure>`;
  return `<testcase${attributes({ classname: file, name: `segment ${segment}: ${kind}: ${source}`, file, line })}>${failure}</testcase>`;
}

/** A suite for each file. A clean file has one test that passes, since many servers refuse a report with none. */
export function* junitReport(
  findings: readonly Finding[],
  { files, failures }: CheckSummary,
): Generator<string> {
  const suites = new Map([...files, ...failures].map(({ name }) => [name, [] as string[]]));
  for (const finding of findings) suites.get(finding.file)?.push(failedCase(finding));
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  yield `<testsuites${attributes({ name: 'termloom check', failures: findings.length, errors: failures.length })}>\n`;
  for (const [name, failed] of suites) {
    const whole = (content: string): string =>
      `<testcase${attributes({ classname: name, name: 'terminology' })}>${content}</testcase>`;
    const errors = failures
      .filter((one) => one.name === name)
      .map(({ reason }) => whole(`<error${attributes({ message: reason })}/>`));
    const cases = failed.length + errors.length > 0 ? [...failed, ...errors] : [whole('')];
    yield `  <testsuite${attributes({ name, tests: cases.length, failures: failed.length, errors: errors.length })}>\n`;
    for (const one of cases) yield `    ${one}\n`;
    yield '  </testsuite>\n';
  }
  yield '</testsuites>\n';
}
