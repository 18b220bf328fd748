import type { Adequacy, AdequacyMeasures } from '../../../core/adequacy/measures.ts';
import type { AdequacyReport } from '../../../core/adequacy/report.ts';
import type { Row } from '../../../formats/exports/cells.ts';
import { printable } from '../messages.ts';

/** From four lists there are no terms to report. */
type Report = Adequacy & Partial<AdequacyReport>;

export const REPORT_COLUMNS = ['kind', 'name', 'value'];

const TERMS_SHOWN = 15;

export function* reportRows({
  measures,
  statistics,
  used = [],
  unused = [],
  missing = [],
}: Report): Generator<Row> {
  for (const [name, value] of Object.entries(measures)) yield { kind: 'measure', name, value };
  for (const [list, figures] of Object.entries(statistics)) {
    for (const [name, value] of Object.entries(figures))
      yield { kind: 'statistic', name: `${list}.${name}`, value };
  }
  for (const { term, frequency } of missing) yield { kind: 'missing', name: term, value: frequency };
  for (const term of unused) yield { kind: 'unused', name: term, value: 0 };
  for (const { term, frequency } of used) yield { kind: 'used', name: term, value: frequency };
}

function share(part: number, whole: number): string {
  return `${part.toLocaleString('en')} of ${whole.toLocaleString('en')}`;
}

function section(title: string, terms: string[]): string[] {
  if (terms.length === 0) return [];
  const rest = terms.length - TERMS_SHOWN;
  const more = rest > 0 ? [`and ${rest.toLocaleString('en')} more (--out FILE has them all)`] : [];
  return ['', title, ...[...terms.slice(0, TERMS_SHOWN), ...more].map((line) => `  ${printable(line)}`)];
}

/** The report for a person to read. */
export function describeAdequacy({ measures, statistics, unused = [], missing = [] }: Report): string {
  const { words, terms, usefulPart, decomposedUsefulPart } = statistics;
  const readings: Record<keyof AdequacyMeasures, string> = {
    contribution: `${share(usefulPart.vocabulary, terms.vocabulary)} terms are used`,
    excess: 'the rest are not',
    recognition: `${share(decomposedUsefulPart.vocabulary, words.vocabulary)} different words occur in a term`,
    ignorance: 'the rest do not',
    coverage: `${share(usefulPart.frequencyLength, words.size)} running words lie under a term`,
    density: 'above 1, the words of terms recur more than others',
  };
  const names = Object.keys(readings) as (keyof AdequacyMeasures)[];
  const lines = [
    ...names.map((name) => `${name.padEnd(14)}${measures[name].toFixed(4)}  ${readings[name]}`),
    ...section('Terms that the corpus does not use', unused),
    ...section(
      'The best terms that the list lacks',
      missing.map(({ term, frequency }) => `${term} (${frequency})`),
    ),
  ];
  return `${lines.join('\n')}\n`;
}
