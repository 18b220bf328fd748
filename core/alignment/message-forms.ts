import { withoutAccessKey } from './access-keys.ts';
import type { BothSides } from './bitext.ts';
import { segmentOf } from './segment.ts';

const CHOICE = /\{\s*([\w.-]+)\s*,\s*(plural|selectordinal|select)\s*,\s*(?:offset:\s*\d+\s*)?/;
const CASE = /\s*(=?[\p{L}\p{N}_-]+)\s*\{/uy;
const MOST_FORMS = 8;
const MOST_CHOICES = 20;
const SAME_CASE = new Map(Object.entries({ one: '=1', '=1': 'one', zero: '=0', '=0': 'zero' }));

/** An ICU message's `{count, plural, one {…} other {…}}`, or its `select`. */
interface Choice {
  start: number;
  end: number;
  cases: Map<string, string>;
}

function closingBrace(text: string, from: number): number {
  for (let depth = 1, at = from; at < text.length; at++) {
    if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth === 0) return at;
  }
  return -1;
}

/** ICU's own parsers refuse a whole message for a stray apostrophe or brace, which translations often have. */
function firstChoice(text: string): Choice | undefined {
  const opening = CHOICE.exec(text);
  if (!opening) return undefined;
  const [head, name, kind] = opening;
  const end = closingBrace(text, opening.index + head.length);
  if (end < 0) return undefined;
  const cases = new Map<string, string>();
  CASE.lastIndex = opening.index + head.length;
  for (let label = CASE.exec(text); label; label = CASE.exec(text)) {
    const close = closingBrace(text, CASE.lastIndex);
    const body = text.slice(CASE.lastIndex, close);
    cases.set(label[1], kind === 'select' ? body : body.replaceAll('#', `{${name}}`));
    CASE.lastIndex = close + 1;
  }
  return cases.size > 0 ? { start: opening.index, end: end + 1, cases } : undefined;
}

/** The message as it reads in one case, and the labels of the cases that were met on the way. */
function inCase(message: string, label: string): { text: string; labels: string[] } {
  let text = message;
  const labels: string[] = [];
  for (let n = 0, choice = firstChoice(text); choice && n < MOST_CHOICES; n++, choice = firstChoice(text)) {
    const { start, end, cases } = choice;
    labels.push(...cases.keys());
    const body = cases.get(label) ?? cases.get(SAME_CASE.get(label) ?? '') ?? cases.get('other');
    text = text.slice(0, start) + (body ?? [...cases.values()][0]) + text.slice(end);
  }
  return { text: labels.length > 0 ? text.replaceAll("''", "'") : text, labels };
}

/** A message and its translation as a user would see them, once for each case of the source. The last is the general one. */
export function messageForms([source, target]: BothSides<string>): BothSides<string>[] {
  if (!CHOICE.test(source) && !CHOICE.test(target)) return [[source, target]];
  const labels = [...new Set(inCase(source, 'other').labels)].filter((label) => label !== 'other');
  return [...labels.slice(0, MOST_FORMS - 1), 'other'].map((label) => [
    inCase(source, label).text,
    inCase(target, label).text,
  ]);
}

/** The text of a message in a document of one language: its general case, without an access key. */
export function shownText(message: string, translation = ''): string {
  return segmentOf(withoutAccessKey(inCase(message, 'other').text, translation)).masked;
}
