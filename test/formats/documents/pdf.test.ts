import { expect, test } from 'vitest';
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
    'six months',
    'brake disc',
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
  expect(warnings).toEqual(['2 of its 3 pages have no readable text, and may be scanned or damaged']);
});
