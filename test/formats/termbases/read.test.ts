import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sqlite from 'node-sqlite3-wasm';
import { expect, test } from 'vitest';
import { fileOf } from '../../../formats/io/input-file.ts';
import { readTermbase } from '../../../formats/termbases/read.ts';
import { readTermList } from '../../../formats/terms/lists/read.ts';
import { scratchFolder } from '../../support/command.ts';

const PAIRS = [
  ['oil filter', 'filtre à huile'],
  ['fuel tank', 'réservoir de carburant'],
  ['spark plug', 'bougie'],
];
const lines = (head, row) => head + PAIRS.map(([en, fr], i) => `${row(en, fr, i)}\n`).join('');
const concept = (en, fr, i) =>
  `<cG><c>${i}</c><lG><l type="English" lang="EN-US"/><tG><t>${en}</t></tG></lG><lG><l type="French" lang="FR"/><tG><t>${fr}</t></tG></lG></cG>`;

function sdltb() {
  const path = join(scratchFolder(), 'client.sdltb');
  const database = new sqlite.Database(path);
  database.exec('create table mtConcepts (ConceptId integer primary key, Text text)');
  for (const [i, [en, fr]] of PAIRS.entries())
    database.run('insert into mtConcepts values (?, ?)', [i, concept(en, fr, i)]);
  database.close();
  return readFileSync(path);
}

const FILES = {
  memoQ: lines(
    'Entry_ID,English_Def,English,Term_Info,French_Def,French,Term_Info\n',
    (en, fr, i) => `${i},A part,${en},CasePermissive;HalfPrefix,,${fr},CasePermissive;HalfPrefix`,
  ),
  IATE: lines(
    'E_ID|E_DOMAINS|L_CODE|T_TERM|T_TYPE\n',
    (en, fr, i) => `${i}|engines|en|${en}|Term\n${i}|engines|fr|${fr}|Term`,
  ),
  OmegaT: lines(
    '# Glossary in tab-separated format\n',
    (en, fr, i) => `${en}\t${fr}${i === 1 ? '\tclient term' : ''}`,
  ),
  DeepL: lines('', (en, fr) => `${en},${fr},en,fr`),
  PO: lines('msgid ""\nmsgstr "Language: fr\\n"\n\n', (en, fr) => `msgid "${en}"\nmsgstr "${fr}"\n`),
  'our glossary': lines('source,target,score\n', (en, fr) => `${en},${fr},0.5`),
  'a table with its languages in every row': lines(
    'id,sourceLang,targetLang,sourceString,targetString\n',
    (en, fr, i) => `${i},en,fr_XX,${en},${fr}`,
  ),
  MultiTerm: `${lines('<mtf>', (en, fr) => `<conceptGrp><languageGrp><language type="English"/><termGrp><term>${en}</term></termGrp></languageGrp><languageGrp><language lang="FR-FR"/><termGrp><term>${fr}</term></termGrp></languageGrp></conceptGrp>`)}</mtf>`,
  'Trados in SQLite': sdltb(),
};

test.each(Object.keys(FILES))('reads either language of %s', async (kind) => {
  for (const [side, language] of ['en', 'fr'].entries())
    expect(await readTermList(fileOf('terms', FILES[kind]), { language })).toEqual(
      PAIRS.map((pair) => pair[side]),
    );
});

test('reads synonyms in one cell, and statuses however they are spelled', async () => {
  const table =
    'English,French,Status\nfuel tank|petrol tank,réservoir,Preferred\nspark plug; plug,chandelle,notRecommended\n';
  expect((await readTermbase(fileOf('terms', table))).entries).toMatchObject([
    {
      sections: [
        { terms: [{ text: 'fuel tank' }, { text: 'petrol tank' }] },
        { terms: [{ status: 'preferred' }] },
      ],
    },
    { sections: [{ terms: [{}, { text: 'plug' }] }, { terms: [{ status: 'forbidden' }] }] },
  ]);
});

test('says what to do with a Trados termbase that is not SQLite', async () => {
  await expect(readTermbase(fileOf('a.sdltb', '\0\x01\0\0Standard Jet DB\0'))).rejects.toThrow(
    'export it from MultiTerm as XML',
  );
});
