import {
  type Anchor,
  isMaximalNounPhrase,
  type Occurrence,
  type SyntacticAnalysis,
  type TermCandidate,
} from '../../../core/terms/yatea/candidate.ts';
import { escapeAttribute, escapeXml } from '../../io/xml/escape.ts';
import { YATEA_PROLOGUE, YATEA_ROOT } from './elements.ts';

export type Candidates = Iterable<TermCandidate> | AsyncIterable<TermCandidate>;

function leaf(depth: number, name: string, value: string | number | undefined, attributes = ''): string {
  if (value === undefined) return '';
  const text = typeof value === 'number' ? value : escapeXml(value);
  return `${'  '.repeat(depth)}<${name}${attributes}>${text}</${name}>\n`;
}

/** The DTD allows no empty list, so an element without children is left out. */
function branch(depth: number, name: string, children: string[]): string {
  const indent = '  '.repeat(depth);
  return children.length === 0 ? '' : `${indent}<${name}>\n${children.join('')}${indent}</${name}>\n`;
}

function occurrenceXml(occurrence: Occurrence, serial: number): string {
  return branch(4, 'OCCURRENCE', [
    leaf(5, 'ID', `occ${serial}`),
    leaf(5, 'MNP', Number(occurrence.isMaximal)),
    leaf(5, 'DOC', occurrence.document),
    leaf(5, 'SENTENCE', occurrence.sentence),
    leaf(5, 'START_POSITION', occurrence.start),
    leaf(5, 'END_POSITION', occurrence.end),
  ]);
}

function anchorXml({ id, form, origin }: Anchor): string {
  return branch(4, 'RELIABLE_ANCHOR', [leaf(5, 'ID', id), leaf(5, 'FORM', form), leaf(5, 'ORIGIN', origin)]);
}

/** In the order of YaTeA's real output, which is not that of its DTD. */
function analysisXml(analysis: SyntacticAnalysis): string {
  return branch(3, 'SYNTACTIC_ANALYSIS', [
    leaf(4, 'HEAD', analysis.head),
    leaf(4, 'MODIFIER', analysis.modifier, ` POSITION="${analysis.position.toUpperCase()}"`),
    leaf(4, 'PREP', analysis.preposition),
    leaf(4, 'DETERMINER', analysis.determiner),
  ]);
}

function* candidateXml(candidate: TermCandidate, firstSerial: number): Generator<string> {
  const dismissed = candidate.isTerm ? '' : ' DISMISSED="TRUE"';
  yield [
    `    <TERM_CANDIDATE${dismissed} MNP_STATUS="${Number(isMaximalNounPhrase(candidate))}">\n`,
    leaf(3, 'ID', candidate.id),
    leaf(3, 'FORM', candidate.form),
    leaf(3, 'LEMMA', candidate.lemma),
    branch(3, 'MORPHOSYNTACTIC_FEATURES', [leaf(4, 'SYNTACTIC_CATEGORY', candidate.category)]),
    leaf(3, 'HEAD', candidate.head),
    leaf(3, 'NUMBER_OCCURRENCES', candidate.frequency),
    '      <LIST_OCCURRENCES>\n',
  ].join('');
  for (const [i, occurrence] of candidate.occurrences.entries())
    yield occurrenceXml(occurrence, firstSerial + i);
  const weights = [...candidate.weights].map(([name, weight]) =>
    leaf(4, 'WEIGHT', weight, ` name="${escapeAttribute(name)}"`),
  );
  yield [
    '      </LIST_OCCURRENCES>\n',
    leaf(3, 'TERM_CONFIDENCE', candidate.reliability),
    branch(3, 'TERM_WEIGHTS', weights),
    branch(3, 'LIST_RELIABLE_ANCHORS', candidate.anchors.map(anchorXml)),
    leaf(3, 'LOG_INFORMATION', 'termloom'),
    candidate.analysis ? analysisXml(candidate.analysis) : '',
    '    </TERM_CANDIDATE>\n',
  ].join('');
}

/** YaTeA's XML, as a stream. Occurrences are numbered as they are written. */
export async function* writeYatea(candidates: Candidates): AsyncGenerator<string> {
  yield `${YATEA_PROLOGUE}<${YATEA_ROOT}>\n  <LIST_TERM_CANDIDATES>\n`;
  let serial = 0;
  for await (const candidate of candidates) {
    yield* candidateXml(candidate, serial);
    serial += candidate.occurrences.length;
  }
  yield `  </LIST_TERM_CANDIDATES>\n</${YATEA_ROOT}>\n`;
}
