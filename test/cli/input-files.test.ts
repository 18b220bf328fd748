import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/command.ts';
import { pdfOf, tarOf, zipOf } from '../support/file-builders.ts';
import { SAVED_FORMS } from '../support/saved-forms.ts';
import { startServer } from '../support/server.ts';

const server = await startServer();
const TEXT = SAVED_FORMS['UTF-8'];
let corpusCount = 0;

/** Every candidate of one file, best first, as "term frequency". */
async function termsOf(content, language = 'en') {
  const corpus = `input-${++corpusCount}`;
  await server.addCorpus(corpus, { 'input.dat': content }, language);
  expect(await server.runJob({ type: 'extract', corpus })).toMatchObject({ status: 'completed' });
  const terms = await server.list(`/v1/corpora/${corpus}/terms?select=all`);
  return terms.map(({ term, frequency }) => `${term} ${frequency}`);
}

const reference = await termsOf(TEXT);

test('the plain text has the terms that the others are compared with', () => {
  expect(reference.slice(0, 10)).toEqual(expect.arrayContaining(['wind turbine 3', 'gear box 3']));
});

// The readers' own tests show that every saved form gives the same sentences. These go the whole way.
test.each(['UTF-16BE', 'typeset', 'hard-wrapped', 'DOCX', 'PDF', 'CSV'])(
  '%s gives the same terms',
  async (form) => {
    expect(await termsOf(SAVED_FORMS[form])).toEqual(reference);
  },
);

test('a folder with three broken files among good ones finishes, and names the three', async () => {
  const folder = scratchFolder({
    'cut.docx': SAVED_FORMS.DOCX.subarray(0, 300),
    'scan.pdf': pdfOf([[]]),
    'more/notes.zip': await zipOf({
      'good.odt': SAVED_FORMS.ODT,
      'cut.gz': gzipSync(TEXT).subarray(0, 99),
      '__MACOSX/x': '\0',
    }),
    'good.txt': TEXT,
    '.DS_Store': '\0\0\0\x01Bud1',
    '~$cut.docx': '\0',
  });
  const { status, stdout, stderr } = await server.termloom(['extract', '.', '--all'], { cwd: folder });
  const warnings = stderr.split('\n').filter((line) => line.startsWith('warning'));
  expect(warnings.sort()).toEqual([
    expect.stringMatching(/cut\.docx: .*damaged/),
    expect.stringMatching(/notes\.zip\/cut\.gz: .*damaged/),
    expect.stringMatching(/scan\.pdf: .*scanned/),
  ]);
  expect(stdout).toMatch(/^wind turbine\t[\d.]+\t6\t2\b/m);
  expect(status).toBe(0);
});

test('an archive on standard input is read, and a guessed encoding is reported', async () => {
  const input = gzipSync(await tarOf({ 'old.txt': SAVED_FORMS['Windows-1252'] }));
  const { stdout, stderr } = await server.termloom(['extract', '-', '--all'], { input });
  expect(stdout).toMatch(/^façade\t/m);
  expect(stderr).toContain('standard input/old.txt: read as windows-1252');
});

test('--encoding overrides the guess', async () => {
  const file = join(scratchFolder({ 'a.txt': SAVED_FORMS['Windows-1252'] }), 'a.txt');
  const { stdout, stderr } = await server.termloom(['extract', file, '--all', '--encoding', 'windows-1257']);
  expect(stdout).toMatch(/^faēade\t/m);
  expect(stderr).not.toContain('guess');
});

const unit = (language, text) =>
  `<tu><tuv xml:lang="${language}"><seg>${text}</seg></tuv><tuv xml:lang="fr"><seg>La pale tourne.</seg></tuv></tu>`;
const MEMORY = `<?xml version="1.0" encoding="UTF-16"?><tmx version="1.4"><header srclang="en"/><body>
${unit('EN-us', 'The wind turbine stops.')}${unit('en_GB', 'Check oil & water in the wind turbine.\x0b')}${unit('en', '')}</body></tmx>`;

test.each([
  ['one short sentence', 'The wind turbine stops.', 'wind turbine 1'],
  [
    'unbalanced brackets and regex characters',
    'The wind turbine has a (rotor[ and c++* a?b \\d{2 parts$. The wind turbine ) stops.',
    'wind turbine 2',
  ],
  [
    'a line of many thousands of numbers',
    `${Array.from({ length: 10_000 }, (_, i) => i).join(' ')}\nThe wind turbine stops.`,
    'wind turbine 1',
  ],
  [
    'a megabyte with no sentence end',
    `${'electrification '.repeat(66_000)}\n\nThe wind turbine stops.`,
    'wind turbine 1',
  ],
  [
    'names of JavaScript properties',
    'The constructor calls toString on __proto__. The prototype has a constructor.',
    'constructor 2',
  ],
  ['NUL and a lone surrogate', '{"text":"The wind\\u0000 turbine stops \\ud83d."}', 'wind turbine 1'],
  ['an untidy memory in UTF-16', iconv.encode(MEMORY, 'utf-16le', { addBOM: true }), 'wind turbine 2'],
  [
    '||| with no spaces, and an empty side',
    'The wind turbine stops.|||Elle tourne.\n|||Rien.\nA wind turbine turns.|||\nIt is a wind turbine.|||Oui.\n',
    'wind turbine 3',
  ],
])('extracts from %s', async (_, content, expected) => {
  const terms = await termsOf(content);
  expect(terms).toContain(expected);
  expect(terms.join()).not.toMatch(/pale|tourne|\|/);
});

test.each([
  ['zh', '风力发电机把风能转换成电能。风力发电机的叶片很长。我们检查了风力发电机。', '发电'],
  ['th', 'กังหันลมผลิตไฟฟ้า กังหันลมมีใบพัดยาว เราตรวจสอบกังหันลมทุกปี', 'กังหัน'],
])('finds words in %s, which has no spaces', async (language, text, word) => {
  expect((await termsOf(text, language)).filter((term) => term.includes(word))).not.toEqual([]);
});
