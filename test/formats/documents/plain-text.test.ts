import { expect, test } from 'vitest';
import { wrap } from '../../support/file-builders.ts';
import { linesOf, readContent } from '../../support/reading.ts';
import { PARAGRAPHS } from '../../support/saved-forms.ts';

test.each([30, 45, 72, 100])('joins lines wrapped at column %i, and keeps a heading apart', async (width) => {
  const text = `Wind power\n${PARAGRAPHS.map((paragraph) => wrap(paragraph, width).join('\n')).join('\n\n')}`;
  expect(await linesOf(text)).toEqual(['Wind power', ...PARAGRAPHS]);
});

test('joins a word broken at the end of a line, and keeps a hyphen that belongs to the word', async () => {
  const text = [
    'A three-phase generator sits behind each turbine. The tur-',
    'bine feeds the grid through a cable that carries the three-',
    'phase current to the shore, and is checked before the on-',
    'and offshore parts are joined by a specialised trans\u00ad',
    'former, as is required for installations under the anti-',
    'EMC rules.',
  ];
  expect(await linesOf(text.join('\n'))).toEqual([
    'A three-phase generator sits behind each turbine. The turbine feeds the grid through a cable that carries the three-phase current to the shore, and is checked before the on- and offshore parts are joined by a specialised transformer, as is required for installations under the anti-EMC rules.',
  ]);
});

test.each([
  [
    'lower-case sentences',
    [
      'the house resumed consideration of the motion',
      'oral question period',
      'mr. speaker , i thank the member for her question about the wheat board and its future .',
      'government orders',
      'canadian wheat board act',
    ],
  ],
  [
    'unpunctuated lines of one length',
    [
      'the rotor blade of the wind turbine',
      'the gear box of the first wind turbine',
      'the power curve of the wind farm',
    ],
  ],
  ['a list of terms', ['wind turbine', 'rotor blade', 'gear box', 'power curve']],
  [
    'a list under a sentence',
    [
      'Check these before the ride begins.',
      'the girth is tight enough for the first few minutes of walking',
      'the stirrups are level',
      'Then mount.',
    ],
  ],
  ['prose with commas', ['First, check the oil.', 'Then, start the engine.', 'Finally, drive away.']],
  ['prose with a comma in a number on each line', Array(5).fill('The turbine has 1,000 parts.')],
  ['names of JavaScript properties', ['__proto__', 'constructor toString']],
])('keeps the lines of %s', async (_, lines) => {
  expect(await linesOf(lines.join('\n'))).toEqual(lines);
});

test('list items and table cells never run together', async () => {
  const text = `The yearly inspection of every turbine covers these parts of the
machine, in this order:

- the rotor blade and the bearing that joins the blade to the hub
  casting
- gear box

| Part        | Interval     |
|-------------|--------------|
| yaw drive   | six months   |

brake disc      oil filter
`;
  expect(await linesOf(text)).toEqual([
    'The yearly inspection of every turbine covers these parts of the machine, in this order:',
    'the rotor blade and the bearing that joins the blade to the hub casting',
    ...['gear box', 'Part', 'Interval', 'yaw drive', 'six months', 'brake disc', 'oil filter'],
  ]);
});

test.each([
  ['form feeds', '\f'],
  ['page numbers alone', '\n'],
])('drops running headers between pages that end in %s', async (_, pageEnd) => {
  const lines = wrap(PARAGRAPHS.join(' '), 60);
  const pages = [0, 1, 2].map(
    (page) => `Annual report\n\n${lines.slice(4 * page, 4 * page + 4).join('\n')}\n\n- ${page + 1} -\n`,
  );
  const read = await linesOf(pages.join(pageEnd));
  expect(read.join(' ')).toBe(PARAGRAPHS.join(' '));
  expect(read.filter((line) => !line.endsWith('.'))).toEqual([]);
});

test('joins wrapped Chinese without spaces', async () => {
  const paragraph =
    '风力发电机把风的动能转换成电能，它的叶片固定在轮毂上，并且通过齿轮箱带动发电机旋转，从而向电网输送电力。';
  expect(
    await linesOf(
      paragraph
        .repeat(2)
        .match(/.{1,30}/g)
        .join('\n'),
    ),
  ).toEqual([paragraph.repeat(2)]);
});

test('cuts a megabyte with no sentence end between words, and loses none', async () => {
  const { lines } = await readContent('rotor blade '.repeat(100_000));
  expect(lines.join(' ')).toBe('rotor blade '.repeat(100_000).trim());
  expect(lines.every((line) => line.length <= 1 << 15)).toBe(true);
});
