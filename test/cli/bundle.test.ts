// Other tests read files with the source. These show that the libraries work as well once they are bundled.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../formats/io/package-path.ts';
import { ipadicFolder } from '../../formats/tagging/models/kuromoji.ts';
import { scratchFolder, termloom } from '../support/command.ts';
import { SAVED_FORMS } from '../support/saved-forms.ts';

test('the built command reads every form of a document', async () => {
  const forms = Object.values(SAVED_FORMS);
  const folder = scratchFolder(Object.fromEntries(forms.map((bytes, i) => [`form-${i}`, bytes])));
  const { status, stdout } = await termloom(['extract', folder, '--lang', 'en']);
  expect(status).toBe(0);
  const documents = stdout.split('\n')[1].split('\t')[3];
  expect(Number(documents)).toBe(new Set(forms.map((form) => Buffer.from(form).toString('hex'))).size);
});

test('the built command reads the formats that bring a parser of their own', async () => {
  const folder = scratchFolder({
    'a.adoc': '= Title\n:toc:\n\n== Part\n\nThe *valve* opens.\n',
    'b.tex': '\\documentclass{article}\\begin{document}The \\emph{rotor} turns.\\end{document}',
    'c.yml': 'en:\n  open: Open the door\n  close: Close the door\n',
    'd.eml': 'From: a@example.org\nTo: b@example.org\nSubject: News\nMIME-Version: 1.0\n\nThe fan stops.\n',
    'e.md': '# Title\n\nThe **caf&eacute;** is [open](here).\n',
  });
  const { stdout } = await termloom(['tag', folder, '--lang', 'en']);
  const texts = [
    'The valve opens.',
    'The rotor turns.',
    'Open the door',
    'The fan stops.',
    'The café is open.',
  ];
  for (const text of texts) expect(stdout).toContain(`# text = ${text}\n`);
});

test.each([
  ['fr', 'Les éoliennes tournent. Une éolienne tourne.', 'éolienne'],
  ['zh', '發電機很大。发电机很小。', '發電機|发电机'],
])('the built command finds the libraries that only some languages need: %s', async (lang, input, term) => {
  const { stdout } = await termloom(['extract', '-', '--lang', lang, '--all'], { input });
  expect(stdout).toMatch(new RegExp(`^(${term})\\t[^\\t]+\\t2\\t`, 'm'));
});

test('the licences of bundled libraries ship with them', () => {
  const licences = readFileSync(packagePath('dist', 'LICENCES.txt'), 'utf8');
  for (const name of ['bullmq', 'fastify', 'kuromoji', 'preact', '@bull-board/ui'])
    expect(licences).toMatch(new RegExp(`^${name} \\d`, 'm'));
  for (const text of ['Permission is hereby granted', 'Apache License', 'Nara Institute of Science'])
    expect(licences).toContain(text);
});

test("the installed Japanese dictionary is kuromoji's own", () => {
  const original = packagePath('node_modules', 'kuromoji', 'dict');
  expect(readdirSync(ipadicFolder())).toEqual(readdirSync(original));
  for (const name of readdirSync(original))
    expect(readFileSync(join(ipadicFolder(), name)).equals(readFileSync(join(original, name)))).toBe(true);
});
