import { TermloomError } from '../../core/errors.ts';
import type { Upos } from '../../core/text/token.ts';
import { escapeAttribute, escapeXml } from '../io/xml/escape.ts';
import type { EntryTerm, LanguageSection, TermbaseHeader, TermEntries } from './term-entry.ts';

/** The two editions of ISO 30042 differ in little but names. */
const EDITIONS = {
  2008: {
    prologue: '<!DOCTYPE martif SYSTEM "TBXcoreStructV02.dtd">\n<martif type="TBX-Basic"',
    encoding: '    <encodingDesc><p type="XCSURI">TBXBasicXCSV02.xcs</p></encodingDesc>\n',
    root: 'martif',
    entry: 'termEntry',
    language: 'langSet',
    term: 'tig',
    properNoun: 'properNoun',
  },
  2019: {
    prologue: '<tbx xmlns="urn:iso:std:iso:30042:ed-2" type="TBX-Basic" style="dca"',
    encoding: '',
    root: 'tbx',
    entry: 'conceptEntry',
    language: 'langSec',
    term: 'termSec',
    properNoun: 'noun',
  },
};

type Edition = (typeof EDITIONS)[keyof typeof EDITIONS];

const PARTS_OF_SPEECH: Partial<Record<Upos, string>> = {
  NOUN: 'noun',
  VERB: 'verb',
  ADJ: 'adjective',
  ADV: 'adverb',
};

function field(name: string, type: string | undefined, value: string | undefined): string[] {
  return value ? [`<${name}${type ? ` type="${type}"` : ''}>${escapeXml(value)}</${name}>`] : [];
}

function group(name: string, attributes: string, lines: string[]): string[] {
  return [`<${name}${attributes}>`, ...lines.map((line) => `  ${line}`), `</${name}>`];
}

function termLines(
  edition: Edition,
  { text, partOfSpeech: tag, context }: EntryTerm,
  isPreferred: boolean,
): string[] {
  const partOfSpeech = tag === 'PROPN' ? edition.properNoun : tag && (PARTS_OF_SPEECH[tag] ?? 'other');
  return group(edition.term, '', [
    `<term>${escapeXml(text)}</term>`,
    ...field('termNote', 'partOfSpeech', partOfSpeech),
    ...field('termNote', 'termType', isPreferred ? undefined : 'variant'),
    ...field('termNote', 'administrativeStatus', `${isPreferred ? 'preferred' : 'admitted'}Term-admn-sts`),
    ...field('descrip', 'context', context),
  ]);
}

function sectionLines(edition: Edition, { language, terms, definition }: LanguageSection): string[] {
  return group(edition.language, ` xml:lang="${escapeAttribute(language)}"`, [
    ...field('descrip', 'definition', definition),
    ...terms.flatMap((term, index) => termLines(edition, term, index === 0)),
  ]);
}

/** TBX-Basic, with data categories as attributes (DCA). */
export async function* writeTbx(
  year: keyof typeof EDITIONS,
  entries: TermEntries,
  header: TermbaseHeader,
): AsyncGenerator<string> {
  const edition = EDITIONS[year];
  yield `<?xml version="1.0" encoding="UTF-8"?>
${edition.prologue} xml:lang="${escapeAttribute(header.language)}">
  <${edition.root}Header>
    <fileDesc>
      <titleStmt><title>${escapeXml(header.title)}</title></titleStmt>
      <sourceDesc><p>Extracted with termloom</p></sourceDesc>
    </fileDesc>
${edition.encoding}  </${edition.root}Header>
  <text>
    <body>
`;
  let count = 0;
  for await (const { sections, note } of entries) {
    const lines = group(edition.entry, ` id="c${++count}"`, [
      ...field('note', undefined, note),
      ...sections.flatMap((section) => sectionLines(edition, section)),
    ]);
    yield lines.map((line) => `      ${line}\n`).join('');
  }
  if (count === 0) throw new TermloomError('there are no terms to write, and a TBX file cannot be empty');
  yield `    </body>\n  </text>\n</${edition.root}>\n`;
}
