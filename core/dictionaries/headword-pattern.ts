import { messageOf, UsageError } from '../errors.ts';

const WORD = '\\p{L}\\p{M}\\p{Nd}_';
const BOUNDARY = `(?:(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`;

/** What can stand inside brackets. */
const CLASSES = new Map([
  ['\\w', WORD],
  ['\\d', '\\p{Nd}'],
  ['\\D', '\\P{Nd}'],
  ['[:word:]', WORD],
  ['[:alpha:]', '\\p{Alphabetic}'],
  ['[:alnum:]', '\\p{Alphabetic}\\p{Nd}'],
  ['[:digit:]', '\\p{Nd}'],
  ['[:xdigit:]', '\\p{ASCII_Hex_Digit}'],
  ['[:upper:]', '\\p{Uppercase}'],
  ['[:lower:]', '\\p{Lowercase}'],
  ['[:punct:]', '\\p{P}$+<=>^`|~'],
  ['[:space:]', '\\s'],
  ['[:ascii:]', '\\p{ASCII}'],
]);

const OUTSIDE_BRACKETS = new Map([
  ['\\A', '^'],
  ['\\z', '$'],
  ['\\Z', '$'],
  ['\\W', `[^${WORD}]`],
  ['\\b', BOUNDARY],
  ['\\B', `(?!${BOUNDARY})`],
  [']', '\\]'],
  ['{', '\\{'],
  ['}', '\\}'],
]);

const BRACKETS = /\[\^?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]/;
const ESCAPE = /\\[pPx]\{[^}]*\}|\\[pP]\w|\\./;
const PART = new RegExp(`${BRACKETS.source}|${ESCAPE.source}|\\{\\d+(?:,\\d*)?\\}|[\\]{}]`, 'gsu');
const MEMBER = new RegExp(`\\[:\\w+:\\]|${ESCAPE.source}|\\]`, 'gsu');

function translateEscape(text: string): string {
  if (/^\\[pP]\w$/.test(text)) return `${text.slice(0, 2)}{${text[2]}}`;
  if (text.startsWith('\\x{')) return `\\u${text.slice(2)}`;
  // Perl lets any punctuation be escaped.
  return /^\\\W/u.test(text) ? `\\u{${text.codePointAt(1)?.toString(16)}}` : text;
}

function translatePart(part: string): string {
  if (part.startsWith('[')) {
    const members = part.slice(1, -1).replace(MEMBER, (member) => {
      return CLASSES.get(member) ?? (member === ']' ? '\\]' : translateEscape(member));
    });
    return `[${members}]`;
  }
  return CLASSES.has(part) ? `[${CLASSES.get(part)}]` : (OUTSIDE_BRACKETS.get(part) ?? translateEscape(part));
}

/** A regular expression as Perl reads it: `(?i)`, `\A`, POSIX classes, and a `\w` that knows accents. */
export function headwordPattern(pattern: string): RegExp {
  const source = pattern.replace(/^\(\?i\)/, '');
  try {
    return new RegExp(source.replace(PART, translatePart), source === pattern ? 'u' : 'iu');
  } catch (error) {
    const reason = messageOf(error).split(': ').at(-1)?.toLowerCase();
    throw new UsageError(`the pattern ${pattern} is not a regular expression that can be used: ${reason}`);
  }
}
