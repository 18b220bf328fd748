// Pairs of sentences, written as each tool writes them, and read back.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { escapeUTF8 as xml } from 'entities';
import sqlite from 'node-sqlite3-wasm';
import { stringify } from 'yaml';
import { InputError } from '../../core/errors.ts';
import { countedTexts, readUnits, settleLanguages } from '../../formats/bilingual/read.ts';
import { findSources } from '../../formats/bilingual/sources.ts';
import { fileOf } from '../../formats/io/input-file.ts';
import { docxWithBody } from './file-builders.ts';
import { tmx } from './parallel-text.ts';

/** The pairs of some files as "source|target", with their units, languages and warnings. */
export async function readParallel(files, { approval = 'human', ...options } = {}) {
  const [warnings, pairs, units] = [[], [], []];
  const warn = (message) => warnings.push(message);
  const inputs = Object.entries(files).map(([name, content]) => ({
    file: fileOf(name, content),
    options: { ...options, warn },
  }));
  let languages = [options.source, options.target];
  for (const source of await findSources(inputs)) {
    if (source instanceof InputError) throw source;
    languages = await settleLanguages(source, languages);
    for await (const unit of readUnits(source, languages)) {
      units.push(unit);
      pairs.push(
        countedTexts(unit, approval)
          .map((text) => text.trim())
          .join('|'),
      );
    }
  }
  return { pairs, units, languages, warnings };
}

const each = (items, write) => items.map(write).join('\n');
const quoted = (text) => JSON.stringify(text);
const cell = (text) => `"${text.replaceAll('"', '""')}"`;
const HEADER = 'Language: fr\nX-Source-Language: en\nContent-Type: text/plain; charset=UTF-8\n';

export function moOf(messages, { isBigEndian = false, encoding = 'utf8' } = {}) {
  const strings = [0, 1].flatMap((side) => messages.map((pair) => Buffer.from(`${pair[side]}\0`, encoding)));
  const numbers = [0x950412de, 0, messages.length, 28, 28 + 8 * messages.length, 0, 0];
  let offset = 28 + 8 * strings.length;
  for (const { length } of strings) {
    numbers.push(length - 1, offset);
    offset += length;
  }
  const head = Buffer.from(Uint32Array.from(numbers).buffer);
  return Buffer.concat([isBigEndian ? head.swap32() : head, ...strings]);
}

export function sqliteOf(fill) {
  const folder = mkdtempSync(join(tmpdir(), 'termloom-test-'));
  try {
    const database = new sqlite.Database(join(folder, 'file'));
    fill(database);
    database.close();
    return readFileSync(join(folder, 'file'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function sdltmOf(pairs) {
  const segment = (text, language) =>
    `<Segment><Elements><Text><Value>${xml(text)}</Value></Text></Elements><CultureName>${language}</CultureName></Segment>`;
  return sqliteOf((database) => {
    database.exec(
      'create table translation_units (id integer primary key, source_segment text, target_segment text)',
    );
    for (const [a, b] of pairs)
      database.run('insert into translation_units values (null, ?, ?)', [segment(a, 'en'), segment(b, 'fr')]);
  });
}

export function wordTableOf(rows) {
  const cellOf = (text) => `<w:tc><w:p><w:r><w:t>${xml(text)}</w:t></w:r></w:p></w:tc>`;
  return docxWithBody(`<w:tbl>${each(rows, (row) => `<w:tr>${each(row, cellOf)}</w:tr>`)}</w:tbl>`);
}

/** A file for each language. The translation has its keys in another order. */
const byKey = (names, write) => (pairs) => {
  const entries = [0, 1].map((side) => pairs.map((pair, index) => [`menu_${index}`, pair[side]]));
  return { [names[1]]: write(entries[1].reverse(), 'fr'), [names[0]]: write(entries[0], 'en') };
};

const stringUnit = (value) => ({ stringUnit: { state: 'translated', value } });
const plistEntry = (key, text) => `<key>${key}</key><string>${xml(text)}</string>`;

/** From English and French pairs to the files that hold them, by the name of the format. */
export const WRITERS = {
  TMX: (pairs) => ({ file: tmx(pairs.map(([en, fr]) => ({ en: xml(en), fr: xml(fr) }))) }),
  XLIFF: (pairs) => ({
    file: `<xliff version="1.2"><file source-language="en" target-language="fr"><body>${each(pairs, ([a, b]) => `<trans-unit><source>${xml(a)}</source><target>${xml(b)}</target></trans-unit>`)}</body></file></xliff>`,
  }),
  'Qt .ts': (pairs) => ({
    file: `<!DOCTYPE TS><TS sourcelanguage="en" language="fr"><context>${each(pairs, ([a, b]) => `<message><source>${xml(a)}</source><translation>${xml(b)}</translation></message>`)}</context></TS>`,
  }),
  PO: (pairs) => ({
    file: each([['', HEADER], ...pairs], ([a, b]) => `msgid ${quoted(a)}\nmsgstr ${quoted(b)}\n`),
  }),
  MO: (pairs) => ({ file: moOf([['', HEADER], ...pairs]) }),
  'Trados .sdltm': (pairs) => ({ file: sdltmOf(pairs) }),
  Wordfast: (pairs) => ({
    file: `%20240105~101500\t%User ID\t%TU=2\t%EN\t%Wordfast TM v.546\t%FR\t%---\n${each(pairs, ([a, b]) => `20240105~101500\tAB\t0\tEN\t${a}\tFR-01\t${b}`)}`,
  }),
  'source ||| target': (pairs) => ({ file: each(pairs, (pair) => pair.join(' ||| ')) }),
  DeepL: (pairs) => ({ 'a.csv': each(pairs, (pair) => [...pair, 'EN', 'FR'].map(cell).join()) }),
  'Word table': async (pairs) => ({ file: await wordTableOf([['English', 'French'], ...pairs]) }),
  JSON: byKey(['en.json', 'fr.json'], (entries) =>
    JSON.stringify({ menu: Object.fromEntries(entries) }, null, 1),
  ),
  YAML: byKey(['en.yml', 'fr.yml'], (entries, language) =>
    stringify({ [language]: Object.fromEntries(entries) }),
  ),
  'Java .properties': byKey(['ui_en.properties', 'ui_fr.properties'], (entries) =>
    each(entries, ([key, text]) => `${key} = ${text.replaceAll('\\', '\\\\').replaceAll('é', '\\u00e9')}`),
  ),
  Android: byKey(
    ['res/values/strings.xml', 'res/values-fr/strings.xml'],
    (entries) =>
      `<resources>${each(entries, ([key, text]) => `<string name="${key}">${xml(text.replace(/['"\\]/g, '\\$&'))}</string>`)}</resources>`,
  ),
  RESX: byKey(
    ['Form.resx', 'Form.fr.resx'],
    (entries) =>
      `<root>${each(entries, ([key, text]) => `<data name="${key}"><value>${xml(text)}</value></data>`)}</root>`,
  ),
  'Apple .strings': byKey(['en.lproj/Main.strings', 'fr.lproj/Main.strings'], (entries) =>
    each(entries, ([key, text]) => `/* A comment */\n"${key}" = ${quoted(text)};`),
  ),
  'Apple .stringsdict': byKey(
    ['en.lproj/Main.stringsdict', 'fr.lproj/Main.stringsdict'],
    (entries) =>
      `<plist><dict>${each(entries, ([key, text]) => `<key>${key}</key><dict>${plistEntry('NSStringLocalizedFormatKey', '%#@n@')}<key>n</key><dict>${plistEntry('other', text)}</dict></dict>`)}</dict></plist>`,
  ),
  'Apple .xcstrings': (pairs) => ({
    file: JSON.stringify({
      sourceLanguage: 'en',
      strings: Object.fromEntries(pairs.map(([a, b]) => [a, { localizations: { fr: stringUnit(b) } }])),
    }),
  }),
};
