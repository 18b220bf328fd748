// Glossaries for machine translation: each source term once, with the one translation that an engine must use.
import { type Entry, isPermitted, primaryOf, termsIn } from '../../../core/termbases/entry.ts';
import { titleOf } from '../../../core/termbases/stored.ts';
import { gather } from '../../exports/gather.ts';
import { packageManifest } from '../../io/package-path.ts';
import { escapeAttribute, escapeXml } from '../../io/xml/escape.ts';
import { delimitedLine, type Writing, type Written } from './writing.ts';

export interface EngineLimits {
  termBytes?: number;
  fileBytes?: number;
  targets?: number;
  hasHeader?: boolean;
  /** The only tags with a region that it knows. */
  regions?: string[];
}

/** The header and the end of TMX. */
const FRAME_BYTES = 1000;

function tmxUnit(languages: string[], row: string[]): string {
  const variants = row.map((text, i) =>
    text
      ? `      <tuv xml:lang="${escapeAttribute(languages[i])}"><seg>${escapeXml(text)}</seg></tuv>\n`
      : '',
  );
  return `    <tu>\n${variants.join('')}    </tu>\n`;
}

function tmxHead(source: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<tmx version="1.4">
  <header creationtool="termloom" creationtoolversion="${packageManifest().version}" o-tmf="termloom termbase" datatype="plaintext" segtype="phrase" adminlang="en" srclang="${escapeAttribute(source)}"/>
  <body>\n`;
}

function codesOf({ languages, omissions }: Writing, { regions, targets = Infinity }: EngineLimits): string[] {
  const codes = new Set(languages.map((tag) => (!regions || regions.includes(tag) ? tag : primaryOf(tag))));
  for (const code of [...codes].slice(1 + targets))
    omissions.add(`target languages beyond the first ${targets}`, code);
  return [...codes].slice(0, 1 + targets);
}

function rowsOf(
  entry: Entry,
  codes: string[],
  { omissions }: Writing,
  { termBytes = Infinity }: EngineLimits,
): string[][] {
  // A plain code serves only the regions that have no column of their own.
  const [sources, ...targets] = codes.map((code) => {
    const sections = entry.sections.filter(({ language }) => language === code || !codes.includes(language));
    const usable = termsIn({ sections }, code).filter((term) => {
      const isTooLong = Buffer.byteLength(term.text) > termBytes;
      if (!isPermitted(term)) omissions.add('forbidden terms', term.text);
      else if (isTooLong)
        omissions.add(`terms of more than ${termBytes.toLocaleString('en')} bytes`, term.text);
      return isPermitted(term) && !isTooLong;
    });
    return [...new Set(usable.map(({ text }) => text))];
  });
  if (sources.length === 0 || !(entry.doNotTranslate || targets.some(({ length }) => length > 0))) {
    omissions.add('entries that lack a term or its translation', titleOf(entry));
    return [];
  }
  if (entry.doNotTranslate) return sources.map((source) => codes.map(() => source));
  for (const text of targets.flatMap((terms) => terms.slice(1)))
    omissions.add('further translations of a term', text);
  return sources.map((source) => [source, ...targets.map(([first = '']) => first)]);
}

export function writeForEngine(writing: Writing, limits: EngineLimits): Written {
  const { format, entries, omissions } = writing;
  const codes = codesOf(writing, limits);
  const lines =
    format === 'tmx' ? [tmxHead(codes[0])] : limits.hasHeader ? [delimitedLine(format, codes)] : [];
  const seen = new Map<string, string>();
  const written = new Set<Entry>();
  let room = (limits.fileBytes ?? Infinity) - FRAME_BYTES;
  for (const entry of entries) {
    for (const row of rowsOf(entry, codes, writing, limits)) {
      const line = format === 'tmx' ? tmxUnit(codes, row) : delimitedLine(format, row);
      if (seen.has(row[0])) {
        if (seen.get(row[0]) !== line) omissions.add('later entries for the same source term', row[0]);
        continue;
      }
      seen.set(row[0], line);
      room -= Buffer.byteLength(line);
      if (room < 0) omissions.add('terms beyond the largest file that it takes', row[0]);
      else if (lines.push(line)) written.add(entry);
    }
  }
  if (format === 'tmx') lines.push('  </body>\n</tmx>\n');
  omissions.addFields([...written], ['status', 'doNotTranslate']);
  return { entries: written.size, chunks: () => gather(lines) };
}
