import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lineOf } from '../../../formats/documents/pdf/line.ts';
import { pdfOf } from '../../support/file-builders.ts';
import { linesOf, readContent } from '../../support/reading.ts';

const column = (x, top, texts) => texts.map((text, i) => ({ text, x, y: top - 12 * i }));

test('joins lines and broken words, within a column and from one column to the next', async () => {
  const page = [
    { text: 'Design of the main bearing and shaft', y: 760, font: 'bold' },
    ...column(72, 748, [
      'Every large machine of this kind has a tur-',
      'bine shaft that rests in a main bearing and',
      'carries the whole weight of the heavy rotor',
    ]),
    ...column(320, 760, ['blade assembly through every storm.']),
  ];
  const filler = column(72, 712, Array(8).fill('and so on through the rest of the long rotor'));
  const lines = await linesOf(pdfOf([[...page.slice(0, 4), ...filler, page[4]]]));
  expect(lines).toHaveLength(2);
  expect(lines[0]).toBe('Design of the main bearing and shaft');
  expect(lines[1]).toMatch(/^Every .* a turbine shaft .* long rotor blade assembly through every storm\.$/);
});

test('keeps cells and items apart, and drops contents, listings and footnote marks', async () => {
  const page = [
    { text: 'Maintenance . . . . . . . . . . 12', y: 780 },
    ...column(72, 760, ['oil filter', 'brake disc']).flatMap((cell) => [
      cell,
      { ...cell, text: 'six months', x: 200 },
    ]),
    ...column(72, 720, ['\x95 yaw drive', '\x95 pitch system']),
    { text: 'make install', y: 680, font: 'code' },
    { text: 'rotor', y: 660 },
    { text: '3', x: 93, y: 664, size: 6 },
    { text: 'blade', x: 99, y: 660 },
  ];
  expect(await linesOf(pdfOf([page]))).toEqual([
    'oil filter',
    'brake disc',
    'six months',
    'six months',
    'yaw drive',
    'pitch system',
    'rotor blade',
  ]);
});

test('drops a header that changes with the chapter but carries the page number', async () => {
  const pages = ['Blades', 'Towers', 'Cables'].map((chapter, i) => [
    { text: `Text on ${chapter}.`, y: 700 },
    { text: `${chapter} ${i + 17}`, y: 800 },
  ]);
  expect(await linesOf(pdfOf(pages))).toEqual(['Text on Blades.', 'Text on Towers.', 'Text on Cables.']);
});

test('reports a scanned, an encrypted and a damaged file as such', async () => {
  const key = `<${'ab'.repeat(32)}>`;
  const locked = `/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O ${key} /U ${key} >> /ID [<01> <01>]`;
  await expect(linesOf(pdfOf([[], []]))).rejects.toThrow('probably scanned');
  await expect(linesOf(pdfOf([[]], locked))).rejects.toThrow('is an encrypted PDF');
  await expect(linesOf(pdfOf([[]]).subarray(0, 60))).rejects.toThrow('is a damaged PDF');
});

test('warns when only some pages have text', async () => {
  const { warnings } = await readContent(pdfOf([[{ text: 'Cover', y: 700 }], [], []]));
  expect(warnings).toEqual(['has no text on pages 2–3 of 3; if scanned, run OCR on it first']);
});

const LEFT = [
  'The yaw drive turns the nacelle into the',
  'wind whenever the wind vane reports a',
  'change that lasts for half a minute.',
];
const RIGHT = [
  'Each pitch motor has a battery of its own,',
  'so that it can feather its rotor blade even',
  'when the grid connection is lost.',
];

test('reads columns by where they stand, in whatever order their lines are drawn', async () => {
  const lines = [...column(72, 700, LEFT), ...column(300, 700, RIGHT)];
  const whole = [LEFT.join(' '), RIGHT.join(' ')];
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(lines, { minLength: lines.length }), async (drawn) => {
      expect((await linesOf(pdfOf([drawn]))).toSorted()).toEqual(whole.toSorted());
    }),
    { seed: 19, numRuns: 20 },
  );
});

test('joins the lines of a cell, and keeps its rows apart', async () => {
  const page = [
    ...column(72, 700, ['Main shaft', 'bearing', 'Brake disc']),
    ...column(160, 700, ['Grease it twice', 'a year.', 'Check for cracks.']),
  ].sort((a, b) => b.y - a.y);
  expect(await linesOf(pdfOf([page]))).toEqual([
    'Main shaft bearing',
    'Brake disc',
    'Grease it twice a year.',
    'Check for cracks.',
  ]);
});

test.each([
  ['left', 50],
  ['right', 300],
])('drops line numbers in the %s margin', async (_, x) => {
  const page = column(72, 700, [...LEFT, ...RIGHT]).flatMap((line, i) => [
    { ...line, text: `${i + 8}`, x, size: 6 },
    line,
  ]);
  expect((await linesOf(pdfOf([page]))).join(' ')).toBe([...LEFT, ...RIGHT].join(' '));
});

test('a sentence goes on after the footnote and the page break that interrupt it', async () => {
  const first = [
    ...column(72, 120, [RIGHT[0], 'so that it can feather even its heavy ro-']),
    { text: '1', y: 83, size: 5 },
    { text: 'Older ones have springs.', x: 76, y: 80, size: 8 },
  ];
  expect(await linesOf(pdfOf([first, column(72, 760, ['tor blade when the grid is lost.'])]))).toEqual([
    `${RIGHT[0]} so that it can feather even its heavy rotor blade when the grid is lost.`,
    'Older ones have springs.',
  ]);
});

test('composes loose accents, and reads overstruck and letter-spaced words once and whole', async () => {
  const spaced = [...'NOTE ON ROTORS'].map((text, i) => ({ text, x: 72 + 7.6 * i, y: 660, font: 'code' }));
  const page = [
    { text: 'syste', y: 700 },
    { text: '`', x: 91.5, y: 700 },
    { text: 'me', x: 95.4, y: 700 },
    ...[0, 0.3].map((shift) => ({ text: 'Full stall', x: 72 + shift, y: 680 })),
  ];
  expect(await linesOf(pdfOf([page]))).toEqual(['système', 'Full stall']);
  expect(await linesOf(pdfOf([spaced.filter(({ text }) => text !== ' ')]))).toEqual(['NOTE ON ROTORS']);
});

test('keeps prose in fixed-width type, and says when it leaves out much code', async () => {
  const typed = (top, texts) => column(72, top, texts).map((line) => ({ ...line, font: 'code' }));
  const page = [
    ...column(72, 760, [...LEFT, ...RIGHT]),
    ...typed(600, LEFT),
    ...typed(500, Array(9).fill('yaw = vane.read(period=30) * gain + offset')),
  ];
  const { lines, warnings } = await readContent(pdfOf([page]));
  expect(lines.at(-1)).toBe(LEFT.join(' '));
  expect(warnings).toEqual([
    expect.stringMatching(/^5\d% of it looks like code, and was not read; --all-text/),
  ]);
  expect((await linesOf(pdfOf([page]), { allText: true })).at(-1)).toContain('vane.read');
});

test('puts a right-to-left line in the order it was written, with its Latin words and its ligatures', () => {
  const glyph = (text, place) => ({
    text,
    left: 5 * place,
    right: 5 * place + 5,
    baseline: 0,
    size: 10,
    font: { name: '' },
  });
  // From the left: the letters of a word, with lam-alef in one box, then a Latin name, then a word.
  const drawn = [...['م', 'ال', 'س', ' '], ...'GX 3 ', ...'ءام'].flatMap((text, place) =>
    [...text].map((letter) => glyph(letter, place)),
  );
  expect(lineOf(drawn).text).toBe('ماء GX 3 سلام');
});
