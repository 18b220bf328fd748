import type { BothSides } from '../alignment/bitext.ts';
import { checkedText } from './checked-text.ts';
import type { Checker, Choice } from './checker.ts';
import type { Fault } from './finding.ts';
import type { Lack } from './substitutes.ts';
import type { CheckCounts } from './summary.ts';

export interface SegmentReport {
  /** Without their tags. The marks refer to these. */
  texts: BothSides<string>;
  faults: { fault: Fault; lack?: Lack }[];
  choices: Choice[];
}

/** Checks a segment as a file has it, and adds to the counts. */
export function checkSegment(
  checker: Checker,
  raw: BothSides<string>,
  counts: CheckCounts,
): SegmentReport | undefined {
  const [source, target] = raw.map(checkedText);
  if (source.text === '' && target.text === '') return undefined;
  if (checker.isBilingual && target.text === '') {
    counts.emptyTargets++;
    return undefined;
  }
  const masked: BothSides<string> = [source.masked, target.masked];
  const { faults, choices, terms, explained, unexplained } = checker.check(masked);
  counts.segments++;
  counts.terms += terms;
  counts.placeholders += source.placeholders + target.placeholders;
  counts.code += source.code + target.code;
  const lackOf = ({ kind, marks, expected }: Fault): Lack | undefined =>
    kind === 'missing' || kind === 'translated'
      ? { texts: masked, term: marks[0][0], expected, explained, unexplained }
      : undefined;
  return {
    texts: [source.text, target.text],
    faults: faults.map((fault) => ({ fault, lack: lackOf(fault) })),
    choices,
  };
}
