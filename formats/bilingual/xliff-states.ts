import type { XmlElement } from '../io/xml/elements.ts';
import type { UnitState } from './unit.ts';

type Attributes = XmlElement['attributes'];

const MEMOQ_STATES = new Map<string | undefined, UnitState>([
  ['ManuallyConfirmed', 'approved'],
  ['Reviewer1Confirmed', 'approved'],
  ['Reviewer2Confirmed', 'approved'],
  ['Proofread', 'approved'],
  ['MachineTranslated', 'machine'],
  ['AssembledFromFragments', 'machine'],
  ['Rejected', 'rejected'],
]);

const isPartialMatch = (percent?: string): boolean => Number(percent) > 0 && Number(percent) < 100;

function memoqState({ 'mq:status': status, 'mq:percent': percent }: Attributes): UnitState {
  const isFuzzy = status === 'PreTranslated' && isPartialMatch(percent);
  return MEMOQ_STATES.get(status) ?? (isFuzzy ? 'fuzzy' : 'unconfirmed');
}

/** From a segment's `sdl:seg`. Trados changes the origin to "interactive" once a person edits it. */
function tradosState({ conf = '', origin = '', percent }: Attributes): UnitState {
  if (/^(Translated|Approved)/.test(conf)) return 'approved';
  if (conf.startsWith('Rejected')) return 'rejected';
  if (/^(n?mt|amt|adaptive-mt|automatic-translation)$/.test(origin)) return 'machine';
  return origin === 'tm' && isPartialMatch(percent) ? 'fuzzy' : 'unconfirmed';
}

/** `target` is XLIFF 1.2's target, or XLIFF 2's segment. Phrase marks the unit with its own attributes. */
function standardState(unit: Attributes, target: Attributes): UnitState {
  const detail = target['state-qualifier'] ?? target.subState ?? unit['m:trans-origin'] ?? '';
  const isSigned = /^(final|signed-off|reviewed)$/.test(target.state ?? '') && unit.approved !== 'no';
  if (isSigned || unit.approved === 'yes' || Number(unit['m:confirmed']) > 0) return 'approved';
  if (detail.startsWith('rejected')) return 'rejected';
  // The qualifier tells where a text came from, and stays after a person has worked on it.
  if (target.state === 'translated' && detail !== 'mt-suggestion') return 'unconfirmed';
  if (/\bmt\b/.test(detail)) return 'machine';
  return detail === 'fuzzy-match' ? 'fuzzy' : 'unconfirmed';
}

export function stateOf(unit: Attributes, target: Attributes, tradosSegment?: Attributes): UnitState {
  if (tradosSegment) return tradosState(tradosSegment);
  return unit['mq:status'] === undefined ? standardState(unit, target) : memoqState(unit);
}

export function isLocked(unit: Attributes, tradosSegment?: Attributes): boolean {
  const marks = [tradosSegment?.locked, unit['mq:locked'], unit['m:locked']];
  return unit.translate === 'no' || marks.some((mark) => mark === 'true' || mark === 'locked');
}
