import { type Entry, type Field, type LanguageSection, UNDETERMINED } from '../../core/termbases/entry.ts';
import { typedTerm, typedText } from '../../core/termbases/text.ts';
import { idInXml, VERSION_NOTE } from '../exports/tbx.ts';
import type { InputFile } from '../io/input-file.ts';
import type { DecodeOptions } from '../io/text/decode.ts';
import { childElements, readElements, textOf, type XmlElement } from '../io/xml/elements.ts';
import { statedLanguage } from './language-names.ts';

// TBX and MultiTerm's XML descend from one format, and differ in little but names.
const ENTRY = /^(termEntry|conceptEntry|entry|conceptGrp)$/;
const SECTION = /^(lang(Set|Sec|Group)|languageGrp)$/;
const TERM = /^(n?tig|termSec|termGrp|termGroup)$/;
const STRUCTURE = /^(term|concept|language|system)$/;

type TextReader = (element: XmlElement) => string;

/** A line break before an indent is the file's layout, and any other is the author's. */
const unwrapped: TextReader = (element) => typedText(textOf(element)).replace(/ ?\n(\t| {2})[ \t]*/g, ' ');
const verbatim: TextReader = (element) => typedText(textOf(element));

/** A data category is a `type` attribute in the DCA style, and an element's own name in the DCT style. */
function categoryOf({ name, attributes }: XmlElement): string {
  return typedTerm(attributes.type ?? '') || name;
}

/** "origination": "2010-04-17, Tommy". */
function transactionField(group: XmlElement): Field {
  const [transaction, ...details] = childElements(group);
  const isDate = ({ name }: XmlElement): number => Number(name === 'date');
  const kind = transaction?.attributes.type ?? '';
  return {
    name:
      (/^(origination|modification)$/.test(kind) ? kind : transaction && unwrapped(transaction)) ||
      'transaction',
    value: details
      .sort((a, b) => isDate(b) - isDate(a))
      .map(unwrapped)
      .filter(Boolean)
      .join(', '),
  };
}

/** What is grouped with a field is named after it, as in "definition source". */
function fieldsOf(element: XmlElement, read: TextReader): Field[] {
  if (SECTION.test(element.name) || TERM.test(element.name) || STRUCTURE.test(element.name)) return [];
  if (element.name === 'transacGrp') return [transactionField(element)];
  if (/(Grp|List)$/.test(element.name)) {
    const [head, ...rest] = childElements(element).flatMap((child) => fieldsOf(child, read));
    if (!head) return [];
    return [
      head,
      ...rest.map(({ name, value }) => ({
        name: `${head.name} ${name.replace(/^Source$/, 'source')}`,
        value,
      })),
    ];
  }
  const text = read(element);
  const target = /^x?ref$|^xGraphic$|[cC]rossReference$/.test(element.name) && element.attributes.target;
  return [{ name: categoryOf(element), value: target ? `${text} <${typedTerm(target)}>`.trim() : text }];
}

function sectionOf(section: XmlElement, read: TextReader): LanguageSection {
  const children = childElements(section);
  const { attributes } = children.find(({ name }) => name === 'language') ?? section;
  const names = [attributes['xml:lang'], attributes.lang, attributes.type];
  const terms = children
    .filter(({ name }) => TERM.test(name))
    .flatMap((group) => {
      // An ntig has its term in a termGrp.
      const parts = childElements(group).flatMap((part) =>
        part.name === 'termGrp' ? childElements(part) : part,
      );
      const fields = parts.flatMap((part) => fieldsOf(part, read));
      return parts
        .filter(({ name }) => name === 'term')
        .map((term) => ({ text: typedTerm(textOf(term)), fields }));
    });
  return {
    language: names.map((name) => name && statedLanguage(name)).find(Boolean) ?? UNDETERMINED,
    terms,
    fields: children.flatMap((child) => fieldsOf(child, read)),
  };
}

function versionIn(element: XmlElement): number | undefined {
  const note = element.name === 'transacGrp' ? childElements(element, 'note').map(textOf)[0] : undefined;
  return note?.startsWith(VERSION_NOTE) ? Number(note.slice(VERSION_NOTE.length)) || undefined : undefined;
}

/** The entries of TBX 2008 or 2019, in any dialect and either style, or of MultiTerm's XML, with unplaced fields. */
export async function* readXmlEntries(file: InputFile, options: DecodeOptions): AsyncGenerator<Entry> {
  for await (const entry of readElements(file, (name) => ENTRY.test(name), options)) {
    const children = childElements(entry);
    const version = children.map(versionIn).find(Boolean);
    const read = version ? verbatim : unwrapped;
    const id = typedTerm(entry.attributes.id ?? childElements(entry, 'concept').map(textOf)[0] ?? '');
    yield {
      id: version ? typedTerm(idInXml(id)) : id,
      version,
      sections: children.filter(({ name }) => SECTION.test(name)).map((section) => sectionOf(section, read)),
      fields: children.flatMap((child) => (versionIn(child) ? [] : fieldsOf(child, read))),
    };
  }
}
