import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { kindOfFile } from '../../formats/file-kinds/recognise.ts';
import { fileOf } from '../../formats/io/input-file.ts';

const SENTENCES =
  'en\tfr\nCheck the heat pump every year.\tVérifiez la pompe chaque année.\nThe valve is noisy.\tLa vanne est bruyante.\n';
const po = (source, target) =>
  `msgid ""\nmsgstr "Language: fr\\n"\n\nmsgid "${source}"\nmsgstr "${target}"\n`;

test.each([
  ['prose', 'a.txt', 'A heat pump moves heat, and it is quiet.\nIt needs little care.\n', 'document'],
  ['an empty file', 'a.csv', '', 'document'],
  ['records', 'a.csv', 'id,text\n1,heat pump\n2,valve\n', 'document'],
  ['a broken workbook', 'a.xlsx', 'PK\x03\x04broken', 'document'],
  ['the start of a TMX', 'a', readFileSync('examples/memory.tmx').subarray(0, 900), 'memory'],
  ['a table of sentences', 'a.tsv', SENTENCES, 'memory'],
  ['messages', 'a.po', po('The file cannot be read.', 'Le fichier est illisible.'), 'memory'],
  ['a glossary in PO', 'a.po', po('heat pump', 'pompe à chaleur'), 'termbase'],
  ['the start of a TBX', 'a.xml', '<?xml version="1.0"?><martif type="TBX"><text><body>', 'termbase'],
  ['MultiTerm XML', 'a.xml', '<mtf><conceptGrp>', 'termbase'],
  ['a table of terms', 'a.csv', 'English;German\nheat pump;Wärmepumpe\nvalve;Ventil\n', 'termbase'],
  ["OmegaT's glossary", 'a.txt', 'heat pump\tpompe à chaleur\nvalve\tvanne\n', 'termbase'],
])('tells what %s is for', async (_, name, content, kind) => {
  expect(await kindOfFile(fileOf(name, content))).toBe(kind);
});
