import { basename, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { exportRows } from '../../formats/exports/rows.ts';
import { fileOf } from '../../formats/io/input-file.ts';
import { findDocuments } from '../../formats/own-outputs/find-documents.ts';
import { ownOutputKind } from '../../formats/own-outputs/recognise.ts';
import { scratchFolder } from '../support/command.ts';
import { collect } from '../support/reading.ts';
import { SAVED_FORMS } from '../support/saved-forms.ts';

const TERMS =
  'term\tscore\tfrequency\tdocuments\tvariants\tisName\tcontext\nvalve\t1\t2\t1\t\tfalse\tA valve.\n';
const GLOSSARY = 'source\ttarget\tscore\tprobability\tfrequency\tinconsistent\talternatives\n';
const TAGGED = '# newdoc id = d/a.txt\n# sent_id = 1\n# text = Hi\n1\tHi\thi\tINTJ\t_\t_\t_\t_\t_\t_\n\n';
const kindOf = (content) => ownOutputKind(fileOf('file', content), new Set());

test.each(
  Object.entries({
    ...SAVED_FORMS,
    'a term list': 'term\nvalve\n',
    'a scored list': 'term\tscore\tfrequency\tdocuments\nvalve\t1\t2\t1\n',
    'a glossary': 'source\ttarget\tnote\nvalve\tválvula\t50%\n',
    'a table with like headings': 'text,frequency,documents\nCheck the valve,weekly,manual\n',
    'a table of measures': 'measure\tvalue\nlength\t3\n',
    'JSON Lines': '{"term":"valve","score":1}\n',
    'a recipe': '500 g flour\n200 g sugar\n2 apples\n2 eggs\n1 lemon\n',
    'a list of years': '2019-2020\n2020-2021\n',
    'a tagged corpus': 'The\tDT\tthe\nvalve\tNN\tvalve\nopens\tVVZ\topen\n.\tSENT\t.\n'.repeat(20),
    'tagged text whose source is elsewhere': TAGGED,
    'a broken workbook': 'PK\x03\x04 xl/',
    'an empty file': '',
  }),
)("%s is the user's own", async (_, content) => {
  expect(await kindOf(await content)).toBeUndefined();
});

test('a table stays ours when it is compressed or saved again, but not with other headings', async () => {
  expect(await kindOf(gzipSync(TERMS))).toBe('a term list');
  expect(await kindOf(TERMS.replaceAll('\t', ';').replaceAll('\n', '\r\n'))).toBe('a term list');
  expect(
    await kindOf(await buffer(exportRows('xlsx', ['id', 'text'], [{ id: 1, text: 'Hi' }]))),
  ).toBeUndefined();
});

test.each([
  [{ 'a.txt': 'Hi', 'g.tsv': GLOSSARY, 't.conllu': TAGGED, 't.tsv': TERMS }, {}, ['a.txt']],
  [{ 'a.txt': 'Hi', 't.conllu': TAGGED }, { wanted: 'tagged text' }, ['a.txt', 't.conllu']],
  [{ README: 'Hi', 't.conllu': TAGGED }, {}, ['README', 't.conllu']],
  [{ 'g.tsv': GLOSSARY, 't.tsv': TERMS }, {}, ['g.tsv']],
])('each file of a folder is read or reported (%#)', async (files, options, read) => {
  const folder = scratchFolder(files);
  const warnings = [];
  const found = await collect(findDocuments([folder], { ...options, warn: (text) => warnings.push(text) }));
  expect(found.map(({ name }) => basename(name))).toEqual(read);
  const rest = Object.keys(files).filter((name) => !read.includes(name));
  expect(warnings).toEqual(rest.map((name) => expect.stringContaining(`${join(folder, name)}: skipped`)));
});
