import { decodeHTMLStrict } from 'entities';
import { normaliseLine } from '../text/normalise.ts';
import { withoutObviousAccessKeys } from './access-keys.ts';

/** Stands where an inline code or a placeholder was. It is a symbol, so no term runs across it. */
export const CODE_MARK = '▯';

const MAY_HOLD_MARKUP = /[<&_~]/;
const TAG =
  /(?<!%)<\/?([a-z][\w:.-]{0,30}|\d{1,3})(?:\s+[\w:-]+=(?:"[^"<>]*"|'[^'<>]*'|[^\s"'<>]+))*\s*\/?>/gi;
const FORMATTING_TAG = /^(?:[abgisu]|em|strong|span|font|big|small|su[bp]|tt|code|mark|[a-z]?\d+)$/i;

const MAY_HOLD_PLACEHOLDER = /[%{$-]/;
const PLACEHOLDER = new RegExp(
  [
    /%[A-Z][A-Z\d_]{1,40}%/, // %PRODUCT%
    /[%$#]?\{\{?[^{}]{0,60}\}\}?/, // {0} {{name}} %{name} ${name}
    /(?<!\d)%(?:\d+\$|\(\w+\))?[-+#0']{0,3}[\d*]{0,4}(?:\.[\d*]+)?(?:<\w+>|(?:hh|ll|[hlLjzt])?[a-zA-Z@])/, // printf
    /(?<!\d)%\d{1,2}/, // %1
    /\$\(\w+\)|\$[A-Za-z_]\w+\$?/, // $(name) $NAME
    /(?<![^\s[(,'"|])--?[A-Za-z][A-Za-z\d-]*/, // an option of a command
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

const COLUMN_GAP = /\s{2,}|\t/;

/** One side of a translation unit, on one line. */
export interface Segment {
  /** As a person reads it: without tags, but with its placeholders. */
  text: string;
  /** The same at the same offsets, with placeholders blanked out behind a `CODE_MARK` and columns on lines of their own. */
  masked: string;
}

export function segmentOf(raw: string): Segment {
  const cells = cellsOf(MAY_HOLD_MARKUP.test(raw) ? withoutMarkup(raw) : raw);
  return { text: cells.join(' '), masked: maskPlaceholders(cells.join('\n')) };
}

function maskPlaceholders(text: string): string {
  return MAY_HOLD_PLACEHOLDER.test(text)
    ? text.replace(PLACEHOLDER, (code) => CODE_MARK.padEnd(code.length))
    : text;
}

/** Blanks out tags and placeholders, and keeps every offset. Soft hyphens let a word run on across formatting. */
export function maskInPlace(text: string): string {
  const blank = (tag: string, name: string): string =>
    FORMATTING_TAG.test(name) ? '\u00ad'.repeat(tag.length) : CODE_MARK.padEnd(tag.length);
  return maskPlaceholders(text.replace(TAG, blank));
}

/** A line break mostly just wraps text. A wide gap starts a column, and a line that has one starts a row. */
function cellsOf(text: string): string[] {
  if (!text.includes('  ') && !text.includes('\t')) return [normaliseLine(text)];
  const rows = text.split('\n').map((line) => line.trim().split(COLUMN_GAP));
  const cells = rows
    .map((row) => (row.length > 1 ? `\t${row.join('\t')}` : row[0]))
    .join(' ')
    .split('\t');
  return cells.map(normaliseLine).filter((cell) => cell !== '');
}

function withoutMarkup(text: string): string {
  const untagged = text.replace(TAG, (_, name) => (FORMATTING_TAG.test(name) ? '' : CODE_MARK));
  return withoutObviousAccessKeys(decodeHTMLStrict(untagged));
}
