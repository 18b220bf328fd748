import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolder, termloom } from '../support/command.ts';

const row = (...columns) => `${[...columns, ...Array(10 - columns.length).fill('_')].join('\t')}\n`;
const columnsOf = (conllu, ...wanted) =>
  conllu
    .split('\n')
    .filter((line) => /^\d/.test(line))
    .map((line) => wanted.map((column) => line.split('\t')[column]).join('/'))
    .join(' ');

const FRENCH = `# sent_id = a\n${[
  row('1', 'Pales', 'x', 'X', 'old', '_', '0', 'root'),
  row('2-3', 'du'),
  row('2', 'de', 'x', 'X', 'old', '_', '4', 'case'),
  row('3', 'le', 'x', 'X', 'old', '_', '4', 'det'),
  row('4', 'rotor', 'x', 'X', 'old', '_', '1', 'nmod'),
].join('')}\n`;
const TREEBANK = ['pal', 'rot', 'turbin', 'ruot']
  .map(
    (stem) =>
      `${row('1', 'le', 'il', 'DET')}${row('2', `${stem}e`, `${stem}a`, 'NOUN', '_', 'Number=Plur')}\n`,
  )
  .join('');

const cwd = scratchFolder({
  'fr.conllu': FRENCH,
  'treebank/it.conllu': TREEBANK,
  'treebank/README.md': 'Not a treebank.',
  'untagged.conllu': `${row('1', 'le')}\n`,
  'texts/a.txt': 'The blades of the turbine are turning in the wind.',
  'texts/b.bin': Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0, 0]),
  'texts/c.txt': 'Les pales de la turbine tournent dans le vent.',
});

test('writes raw text as CoNLL-U', async () => {
  const { stdout, status } = await termloom(['tag', '-', '--lang', 'en'], {
    input: 'The blades turned. Why?',
  });
  expect(status).toBe(0);
  expect(stdout).toContain('# sent_id = 1\n# text = The blades turned.\n');
  expect(stdout).toContain(
    row('3', 'turned', 'turn', 'VERB', '_', 'VerbForm=Fin', '_', '_', '_', 'SpaceAfter=No'),
  );
  expect(stdout).toContain('# sent_id = 2\n# text = Why?\n');
});

test('detects the language of each document, and goes on past a bad one', async () => {
  const { stdout, stderr, status } = await termloom(['tag', 'texts'], { cwd });
  expect(status).toBe(0);
  expect(columnsOf(stdout, 2)).toMatch(/^the blade .* le pale de le turbine tourner/);
  expect(stderr).toMatch(/warning: texts.b\.bin: /);
});

test('--retag replaces lemmas and tags, and keeps words, contractions, comments and syntax', async () => {
  const { stdout } = await termloom(['tag', 'fr.conllu', '--lang', 'fr', '--retag'], { cwd });
  expect(stdout).toMatch(/^# sent_id = a\n/);
  expect(columnsOf(stdout, 0, 2, 3, 4, 6)).toBe(
    '1/pale/NOUN/_/0 2-3/_/_/_/_ 2/de/ADP/_/4 3/le/DET/_/4 4/rotor/NOUN/_/1',
  );
});

test('without --retag, tagged input is kept and the user is told', async () => {
  const { stdout, stderr } = await termloom(['tag', 'fr.conllu', '--lang', 'fr'], { cwd });
  expect(stdout).toBe(FRENCH);
  expect(stderr).toContain('add --retag');
});

test('writes NAF', async () => {
  const { stdout } = await termloom(['tag', 'texts/a.txt', '--lang', 'en', '--format', 'naf'], { cwd });
  expect(stdout).toContain('lemma="blade" pos="NOUN"');
});

test('a trained model is scored, and tags new text', async () => {
  const training = await termloom(
    ['tagger', 'train', 'treebank', '--lang', 'it', '--test', 'fr.conllu', '--out', 'it.tagger'],
    { cwd },
  );
  expect(training.stderr).toContain('fr.conllu: 4 words, UPOS 0.00%');
  const { stdout, stderr } = await termloom(['tag', '-', '--model', 'it.tagger'], {
    cwd,
    input: 'le valvole',
  });
  expect([columnsOf(stdout, 2, 3), stderr]).toEqual(['il/DET valvola/NOUN', '']);
  const mismatch = await termloom(['tag', 'texts', '--model', 'it.tagger', '--lang', 'en'], { cwd });
  expect(mismatch).toMatchObject({ status: 2, stderr: expect.stringContaining('a model for "it"') });
});

test.each([
  [['tag', 'missing.txt', '--lang', 'en'], 1, 'missing.txt: no such file'],
  [['tag', 'texts/b.bin', '--lang', 'en'], 1, 'b.bin: '],
  [['tag', 'texts', '--lang', 'klingonese'], 2, 'not a language code'],
  [['tag', 'texts', '--model', 'fr.conllu'], 1, 'fr.conllu: not a tagger model'],
  [
    ['tagger', 'train', 'untagged.conllu', '--lang', 'it'],
    1,
    'untagged.conllu: has no sentence with universal',
  ],
])('%j fails in one line and writes nothing', async (args, expected, message) => {
  const { status, stderr } = await termloom([...args, '--out', 'out.conllu'], { cwd });
  expect([status, stderr.trim().split('\n').length]).toEqual([expected, 1]);
  expect(stderr).toContain(message);
  expect(existsSync(`${cwd}/out.conllu`)).toBe(false);
});
