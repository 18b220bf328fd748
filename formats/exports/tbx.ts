import { TermloomError } from '../../core/errors.ts';
import { categoryNamed } from '../../core/termbases/categories.ts';
import type { Entries, Entry, Field, LanguageSection, Term } from '../../core/termbases/entry.ts';
import { escapeAttribute, escapeXml } from '../io/xml/escape.ts';
import { element, group } from '../io/xml/lines.ts';

export interface TermbaseHeader {
  title: string;
  /** The main, or source, language. */
  language: string;
}

/** How an export marks an entry's version, in a way that TBX-Basic allows. */
export const VERSION_NOTE = 'termloom version ';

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

const STATUSES = { preferred: 'preferredTerm', admitted: 'admittedTerm', forbidden: 'deprecatedTerm' };
const ADMINISTRATIVE = /^(source|customerSubset|projectSubset)$/;
const ABOUT_TERM = /^(geographicalUsage|termLocation|grammaticalNumber|register|processStatus)$/;

/** An id in XML starts with a letter, and holds few signs. Any other is spelled out after an underscore. */
function xmlId(id: string): string {
  if (/^[a-z][\w.-]*$/i.test(id)) return id;
  return `_${id.replace(/[^a-z\d.-]/giu, (sign) => `_${sign.codePointAt(0)?.toString(16)}_`)}`;
}

export function idInXml(id: string): string {
  if (!id.startsWith('_')) return id;
  return id.slice(1).replace(/_([\da-f]{1,5})_/g, (_, code) => String.fromCodePoint(Number(`0x${code}`)));
}

/** What was kept by name goes back into the element that TBX has for it, or else into a description. */
function fieldLines({ name, value }: Field): string[] {
  const [, date, person] = /^(\d{4}-\d\d-\d\d[^\s,]*)(?:, (\S.*))?$/.exec(value) ?? [];
  if (date && /^(origination|modification)$/.test(name)) {
    return group('transacGrp', {}, [
      ...element('transac', name, 'transactionType'),
      ...element('date', date),
      ...element('transacNote', person, 'responsibility'),
    ]);
  }
  const [, text = '', target] = /^(?:(\S|\S.*\S) )?<([^<>\s]+)>$/.exec(value) ?? [];
  if (target && /^(xGraphic|externalCrossReference)$/.test(name))
    return [`<xref type="${name}" target="${escapeAttribute(target)}">${escapeXml(text)}</xref>`];
  if (name === 'note') return element('note', value);
  return element(ADMINISTRATIVE.test(name) ? 'admin' : 'descrip', value, name);
}

function sourced(type: string, text: string | undefined, source: string | undefined): string[] {
  if (!source) return element('descrip', text, type);
  if (!text) return element('admin', source, `${type}Source`);
  return group('descripGrp', {}, [...element('descrip', text, type), ...element('admin', source, 'source')]);
}

function termLines(edition: Edition, term: Term): string[] {
  const { status, partOfSpeech, usageNote, fields = [] } = term;
  const isTermNote = ({ name }: Field): boolean =>
    ABOUT_TERM.test(name) || /^(status|type|partOfSpeech|gender)$/.test(categoryNamed(name) ?? '');
  const hasOtherNotes = fields.some(({ name }) => /^(note|usageNote)$/.test(categoryNamed(name) ?? ''));
  return group(edition.term, {}, [
    `<term>${escapeXml(term.text)}</term>`,
    ...element('termNote', partOfSpeech === 'properNoun' ? edition.properNoun : partOfSpeech, 'partOfSpeech'),
    ...element('termNote', term.type, 'termType'),
    ...element('termNote', term.gender, 'grammaticalGender'),
    ...element('termNote', status && `${STATUSES[status]}-admn-sts`, 'administrativeStatus'),
    ...element('termNote', term.caseSensitive ? 'yes' : undefined, 'caseSensitive'),
    ...element('termNote', hasOtherNotes ? usageNote : undefined, 'usageNote'),
    ...fields.filter(isTermNote).flatMap(({ name, value }) => element('termNote', value, name)),
    ...element('note', hasOtherNotes ? undefined : usageNote),
    ...sourced('context', term.context, term.contextSource),
    ...fields.filter((field) => !isTermNote(field)).flatMap(fieldLines),
  ]);
}

function sectionLines(edition: Edition, section: LanguageSection): string[] {
  // TBX wants a term in every language, even in one that has only its definition so far.
  const terms = section.terms.length > 0 ? section.terms : [{ text: '' }];
  return group(edition.language, { 'xml:lang': section.language }, [
    ...sourced('definition', section.definition, section.definitionSource),
    ...(section.fields ?? []).flatMap(fieldLines),
    ...terms.flatMap((term) => termLines(edition, term)),
  ]);
}

function entryLines(usual: Edition, entry: Entry, number: number): string[] {
  const { id, version } = entry;
  // What a person has stated is kept, even where the later edition has no word for it.
  const edition = version ? { ...usual, properNoun: 'properNoun' } : usual;
  const mark = [
    ...element('transac', 'modification', 'transactionType'),
    ...element('note', VERSION_NOTE + version),
  ];
  return group(edition.entry, { id: xmlId(id ?? `c${number}`) }, [
    ...element('descrip', entry.subject, 'subjectField'),
    ...element('descrip', entry.doNotTranslate ? 'No' : undefined, 'Translation needed'),
    ...element('note', entry.note),
    ...(entry.fields ?? []).flatMap(fieldLines),
    ...(version ? group('transacGrp', {}, mark) : []),
    ...entry.sections.flatMap((section) => sectionLines(edition, section)),
  ]);
}

/** TBX-Basic, with data categories as attributes (DCA). */
export async function* writeTbx(
  year: keyof typeof EDITIONS,
  entries: Entries,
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
  for await (const entry of entries)
    yield entryLines(edition, entry, ++count)
      .map((line) => `      ${line}\n`)
      .join('');
  if (count === 0) throw new TermloomError('there are no terms to write, and a TBX file cannot be empty');
  yield `    </body>\n  </text>\n</${edition.root}>\n`;
}
